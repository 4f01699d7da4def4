# verdict: WA
# hint: A lone symbol takes one bit, but that bit is still weighed by its frequency, which need not be 100.

import heapq


def least_cost(weights):
    heap = sorted(weights)
    cost = 0
    while len(heap) > 1:
        merged = heapq.heappop(heap) + heapq.heappop(heap)
        cost += merged
        heapq.heappush(heap, merged)
    return cost


def average_code_length(symbols):
    if len(symbols) == 1:
        return 1.0
    return least_cost([frequency for _, frequency in symbols]) / 100
