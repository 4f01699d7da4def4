# verdict: WA
# hint: A word can be far longer than a 32-bit or 64-bit integer holds. Compare words as strings.

WIDTH = 32


def prefix_conflict(codewords):
    codewords = [codeword[:WIDTH] for codeword in codewords]
    order = sorted(range(len(codewords)), key=codewords.__getitem__)
    for prefix, word in zip(order, order[1:]):
        if codewords[word].startswith(codewords[prefix]):
            return prefix, word
    return None
