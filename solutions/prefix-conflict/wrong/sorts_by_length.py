# verdict: WA
# hint: Testing only neighbours is enough in dictionary order, and in no other: not by length, by value, or
# hint: as given.


def prefix_conflict(codewords):
    order = sorted(range(len(codewords)), key=lambda index: (len(codewords[index]), codewords[index]))
    for prefix, word in zip(order, order[1:]):
        if codewords[word].startswith(codewords[prefix]):
            return prefix, word
    return None
