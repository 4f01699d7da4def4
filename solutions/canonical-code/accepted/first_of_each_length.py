"""No sort: the number of symbols of each length gives the first codeword of each length."""

from collections import Counter


def canonical_code(lengths: list[int]) -> list[str] | None:
    counts = Counter(lengths)
    longest = max(lengths)
    next_free = [0]
    for length in range(longest):
        next_free.append(2 * (next_free[length] + counts[length]))
    if next_free[longest] + counts[longest] > 2**longest:
        return None

    codewords = []
    for length in lengths:
        codewords.append(f"{next_free[length]:0{length}b}")
        next_free[length] += 1
    return codewords
