# like: nothing
def prefix_conflict(codewords):
    ranked = sorted((word, place) for place, word in enumerate(codewords, 1))
    for (short, i), (long, j) in zip(ranked, ranked[1:]):
        if long.startswith(short):
            return i, j
    return None
