"""Sorts the words, and reports the last pair of neighbours in conflict rather than the first."""


def prefix_conflict(codewords: list[str]) -> tuple[int, int] | None:
    order = sorted(range(len(codewords)), key=codewords.__getitem__, reverse=True)
    for word, prefix in zip(order, order[1:]):
        if codewords[word].startswith(codewords[prefix]):
            return prefix, word
    return None
