# verdict: WA
# hint: A lone symbol still needs one bit. With only one symbol nothing is merged, so that case needs
# hint: handling of its own.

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
    return least_cost([frequency for _, frequency in symbols]) / 100
