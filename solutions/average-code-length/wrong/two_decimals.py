# verdict: WA
# hint: The answer has too few digits to be within 10^-6. Do not round it, and print at least seven digits
# hint: after the point.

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
    return round(least_cost([frequency for _, frequency in symbols]) / 100, 2)
