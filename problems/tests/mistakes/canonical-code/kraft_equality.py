# like: demands_a_full_tree
def canonical_code(lengths):
    if sum(1 << 50 - length for length in lengths) != 1 << 50:
        return None
    words, used = {}, 0
    for length, i in sorted(zip(lengths, range(len(lengths)))):
        words[i] = format(used, "050b")[:length]
        used += 1 << 50 - length
    return [words[i] for i in range(len(lengths))]
