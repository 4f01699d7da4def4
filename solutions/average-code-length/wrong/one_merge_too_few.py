# verdict: WA
# hint: The merging stops one step early. It must go on until a single node is left, and the last merge
# hint: counts too.

import heapq


def least_cost(weights):
    if len(weights) == 1:
        return weights[0]
    heap = sorted(weights)
    cost = 0
    while len(heap) > 2:
        merged = heapq.heappop(heap) + heapq.heappop(heap)
        cost += merged
        heapq.heappush(heap, merged)
    return cost


def average_code_length(symbols):
    return least_cost([frequency for _, frequency in symbols]) / 100
