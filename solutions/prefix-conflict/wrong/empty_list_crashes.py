# verdict: RE
# hint: The list may be empty. It then has no first word, no longest word and no conflict.


def prefix_conflict(codewords):
    order = sorted(range(len(codewords)), key=codewords.__getitem__)
    prefix = order[0]
    for word in order[1:]:
        if codewords[word].startswith(codewords[prefix]):
            return prefix, word
        prefix = word
    return None
