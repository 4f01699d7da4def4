# verdict: WA
# hint: A codeword can have 80 bits, and even an optimal code can pass 32. Compare codewords as strings.

import heapq

WIDTH = 32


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


def is_prefix_free(codewords):
    ordered = sorted(codeword[:WIDTH] for codeword in codewords)
    return not any(map(str.startswith, ordered[1:], ordered))


def is_optimal(weights, codewords):
    cost = sum(weight * len(codeword) for weight, codeword in zip(weights, codewords))
    return is_prefix_free(codewords) and cost == least_cost(weights)
