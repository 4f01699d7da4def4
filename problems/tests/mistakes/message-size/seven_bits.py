# like: nothing
def message_size(text):
    weights = [text.count(c) + 1 for c in set(text)]
    kinds = len(weights)
    best = weights[0] if kinds == 1 else 0
    while len(weights) > 1:
        a, b, *weights = sorted(weights)
        weights.append(a + b)
        best += a + b
    return 7 * len(text), max(1, (kinds - 1).bit_length()) * (len(text) + kinds) + 7 * kinds, best + 7 * kinds
