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


def is_prefix_free(codewords):
    ordered = sorted(codewords)
    return not any(map(str.startswith, ordered[1:], ordered))


def is_optimal(weights, codewords):
    cost = sum(weight * len(codeword) for weight, codeword in zip(weights, codewords))
    return is_prefix_free(codewords) and cost == least_cost(weights)
