# verdict: WA
# hint: The two indexes must differ. Searching the list for a word finds the same place for both of two
# hint: equal words, so carry the indexes along.


def prefix_conflict(codewords):
    ordered = sorted(codewords)
    for prefix, word in zip(ordered, ordered[1:]):
        if word.startswith(prefix):
            return codewords.index(prefix), codewords.index(word)
    return None
