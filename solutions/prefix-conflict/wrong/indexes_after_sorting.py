# verdict: WA
# hint: The indexes are those of the list as it was given. Remember them when you sort.


def prefix_conflict(codewords):
    codewords = sorted(codewords)
    order = range(len(codewords))
    for prefix, word in zip(order, order[1:]):
        if codewords[word].startswith(codewords[prefix]):
            return prefix, word
    return None
