# verdict: WA
# hint: Entropy is only a lower bound on the cost, because a codeword cannot have a fraction of a bit. Work
# hint: out the cost of a real code, with Huffman's algorithm.

import math


def least_cost(weights):
    if len(weights) == 1:
        return weights[0]
    total = sum(weights)
    return sum(weight * math.log2(total / weight) for weight in weights if weight > 0)


def average_code_length(symbols):
    return least_cost([frequency for _, frequency in symbols]) / 100
