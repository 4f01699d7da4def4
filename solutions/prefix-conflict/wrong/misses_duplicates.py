# verdict: WA
# hint: Two equal words are a conflict too: each is a prefix of the other.


def prefix_conflict(codewords):
    order = sorted(range(len(codewords)), key=codewords.__getitem__)
    for prefix, word in zip(order, order[1:]):
        if codewords[word] != codewords[prefix] and codewords[word].startswith(codewords[prefix]):
            return prefix, word
    return None
