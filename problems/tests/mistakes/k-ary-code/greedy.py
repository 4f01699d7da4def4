# like: no_padding
from heapq import heapify, heappop, heappush


def k_ary_code(weights, k):
    heap = [(weight, 0) for weight in weights]
    heapify(heap)
    cost = 0
    while len(heap) > 1 or cost == 0:
        sums, heights = zip(*(heappop(heap) for _ in range(min(k, len(heap)))))
        cost += sum(sums)
        heappush(heap, (sum(sums), max(heights) + 1))
    return {"cost": cost, "longest": heap[0][1]}
