# verdict: WA
# hint: Only the start of a word counts. A word that occurs further inside another is no conflict.


def prefix_conflict(codewords):
    order = sorted(range(len(codewords)), key=codewords.__getitem__)
    for prefix, word in zip(order, order[1:]):
        if codewords[prefix] in codewords[word]:
            return prefix, word
    return None
