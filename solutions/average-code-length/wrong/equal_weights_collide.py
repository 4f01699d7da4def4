# verdict: WA
# hint: Two nodes can weigh the same. In a set, or a map keyed by weight, one of them replaces the other.

import heapq


def least_cost(weights):
    if len(weights) == 1:
        return weights[0]
    waiting = set(weights)
    heap = sorted(waiting)
    cost = 0
    while len(heap) > 1:
        merged = heapq.heappop(heap) + heapq.heappop(heap)
        cost += merged
        if merged not in waiting:
            waiting.add(merged)
            heapq.heappush(heap, merged)
    return cost


def average_code_length(symbols):
    return least_cost([frequency for _, frequency in symbols]) / 100
