# like: nothing
from heapq import heapify, heappop, heappush


def k_ary_code(weights, k):
    heap = [(weight, 1) for weight in weights]
    while len(heap) < k or (len(heap) - 1) % (k - 1):
        heap.append((0, 1))
    heapify(heap)
    cost = 0
    while len(heap) > 1:
        sums, heights = zip(*(heappop(heap) for _ in range(k)))
        cost += sum(sums)
        heappush(heap, (sum(sums), max(heights) + 1))
    return cost, heap[0][1]
