# verdict: WA
# hint: A full tree with heavier symbols higher up can still cost too much. Compare the cost with that of
# hint: Huffman's code.


def is_prefix_free(codewords):
    ordered = sorted(codewords)
    return not any(map(str.startswith, ordered[1:], ordered))


def is_optimal(weights, codewords):
    if len(weights) == 1:
        return len(codewords[0]) == 1
    lengths = [-length for _, length in sorted(zip(weights, (-len(codeword) for codeword in codewords)))]
    is_full = sum(1 << (80 - length) for length in lengths) == 1 << 80
    return is_prefix_free(codewords) and is_full and lengths == sorted(lengths, reverse=True)
