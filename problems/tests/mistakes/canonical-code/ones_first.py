# like: nothing
def canonical_code(lengths):
    if sum(1 << 50 - length for length in lengths) > 1 << 50:
        return None
    words, left = {}, (1 << 50) - 1
    for length, i in sorted(zip(lengths, range(len(lengths)))):
        words[i] = format(left, "050b")[:length]
        left -= 1 << 50 - length
    return [words[i] for i in range(len(lengths))]
