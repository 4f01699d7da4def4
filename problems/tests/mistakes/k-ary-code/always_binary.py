# like: nothing
from heapq import heapify, heappop, heappush


def k_ary_code(weights, k):
    heap = [(weight, 0) for weight in weights] + [(0, 0)] * (len(weights) == 1)
    heapify(heap)
    cost = 0
    while len(heap) > 1:
        (a, m), (b, n) = heappop(heap), heappop(heap)
        cost += a + b
        heappush(heap, (a + b, max(m, n) + 1))
    return cost, heap[0][1]
