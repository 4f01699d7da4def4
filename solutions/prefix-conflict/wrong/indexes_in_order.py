# verdict: WA
# hint: The first index is that of the prefix, even when it is the larger of the two.


def prefix_conflict(codewords):
    order = sorted(range(len(codewords)), key=codewords.__getitem__)
    for prefix, word in zip(order, order[1:]):
        if codewords[word].startswith(codewords[prefix]):
            return min(prefix, word), max(prefix, word)
    return None
