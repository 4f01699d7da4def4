# verdict: WA
# hint: Entropy is only a lower bound on the cost, because a codeword cannot have a fraction of a bit. Work
# hint: out the cost of a real code, with Huffman's algorithm.

import math


def least_cost(weights):
    if len(weights) == 1:
        return weights[0]
    total = sum(weights)
    return math.ceil(sum(weight * math.log2(total / weight) for weight in weights))


def is_prefix_free(codewords):
    ordered = sorted(codewords)
    return not any(map(str.startswith, ordered[1:], ordered))


def is_optimal(weights, codewords):
    cost = sum(weight * len(codeword) for weight, codeword in zip(weights, codewords))
    return is_prefix_free(codewords) and cost == least_cost(weights)
