# verdict: WA
# hint: Entropy is only a lower bound on the cost, because a codeword cannot have a fraction of a bit. Work
# hint: out the cost of a real code, with Huffman's algorithm.

import math
from collections import Counter


def least_cost(weights):
    if len(weights) == 1:
        return weights[0]
    total = sum(weights)
    return math.ceil(sum(weight * math.log2(total / weight) for weight in weights))


def message_size(text):
    counts = Counter(text)
    width = max(1, (len(counts) - 1).bit_length())
    fixed = width * len(text) + (8 + width) * len(counts)
    huffman = least_cost([count + 1 for count in counts.values()]) + 8 * len(counts)
    return 8 * len(text), fixed, huffman
