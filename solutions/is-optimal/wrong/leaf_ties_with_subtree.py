# verdict: RE
# hint: Two nodes can weigh the same. When they do, a heap or a sort goes on to compare what comes after
# hint: the weight, so put something comparable there, such as a counter.

import heapq


def least_cost(weights):
    if len(weights) == 1:
        return weights[0]
    heap = [(weight, leaf) for leaf, weight in enumerate(weights)]
    heapq.heapify(heap)
    cost = 0
    while len(heap) > 1:
        left_weight, left = heapq.heappop(heap)
        right_weight, right = heapq.heappop(heap)
        cost += left_weight + right_weight
        heapq.heappush(heap, (left_weight + right_weight, (left, right)))
    return cost


def is_prefix_free(codewords):
    ordered = sorted(codewords)
    return not any(map(str.startswith, ordered[1:], ordered))


def is_optimal(weights, codewords):
    cost = sum(weight * len(codeword) for weight, codeword in zip(weights, codewords))
    return is_prefix_free(codewords) and cost == least_cost(weights)
