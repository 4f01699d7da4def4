# verdict: WA
# hint: The frequencies need not add up to 100. Divide by 100, not by their sum.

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
    frequencies = [frequency for _, frequency in symbols]
    return least_cost(frequencies) / (sum(frequencies) or 1)
