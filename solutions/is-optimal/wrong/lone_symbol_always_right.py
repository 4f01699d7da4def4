# verdict: WA
# hint: A lone symbol needs exactly one bit. A longer codeword is not optimal.

import heapq


def least_cost(weights):
    heap = sorted(weights)
    cost = 0
    while len(heap) > 1:
        merged = heapq.heappop(heap) + heapq.heappop(heap)
        cost += merged
        heapq.heappush(heap, merged)
    return cost


def is_prefix_free(codewords):
    ordered = sorted(codewords)
    return not any(map(str.startswith, ordered[1:], ordered))


def is_optimal(weights, codewords):
    if len(weights) == 1:
        return True
    cost = sum(weight * len(codeword) for weight, codeword in zip(weights, codewords))
    return is_prefix_free(codewords) and cost == least_cost(weights)
