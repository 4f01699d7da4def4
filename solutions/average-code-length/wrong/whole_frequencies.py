# verdict: WA
# hint: Frequencies have fractions. Keep them as floating point all the way, in the heap too.

import heapq


def least_cost(weights):
    if len(weights) == 1:
        return weights[0]
    heap = sorted(weights)
    cost = 0
    while len(heap) > 1:
        merged = heapq.heappop(heap) + heapq.heappop(heap)
        cost += merged
        heapq.heappush(heap, merged)
    return cost


def average_code_length(symbols):
    return least_cost([int(frequency) for _, frequency in symbols]) / 100
