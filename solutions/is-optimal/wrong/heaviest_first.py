# verdict: WA
# hint: Huffman's algorithm merges the two lightest nodes, not the two heaviest. Check which way round your
# hint: heap or sort is: C++'s priority_queue gives the largest first.

import heapq


def least_cost(weights):
    if len(weights) == 1:
        return weights[0]
    heap = sorted(-weight for weight in weights)
    cost = 0
    while len(heap) > 1:
        merged = heapq.heappop(heap) + heapq.heappop(heap)
        cost -= merged
        heapq.heappush(heap, merged)
    return cost


def is_prefix_free(codewords):
    ordered = sorted(codewords)
    return not any(map(str.startswith, ordered[1:], ordered))


def is_optimal(weights, codewords):
    cost = sum(weight * len(codeword) for weight, codeword in zip(weights, codewords))
    return is_prefix_free(codewords) and cost == least_cost(weights)
