# verdict: WA
# hint: A symbol whose frequency is 0 still needs a codeword, and making room for it lengthens another.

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
    return least_cost([frequency for _, frequency in symbols if frequency > 0]) / 100
