# verdict: WA
# hint: A length is above the limit. Huffman's algorithm alone knows nothing of the limit; and in
# hint: package-merge, a limit of L means L levels, and so L - 1 rounds of packaging.


def length_limited_code(weights, limit):
    if len(weights) == 1:
        return [1]
    order = sorted(range(len(weights)), key=weights.__getitem__)
    coins = [(weights[symbol], True) for symbol in order]
    levels = [coins]
    while len(levels) <= limit:
        below = levels[-1]
        levels.append(sorted(coins + [(a[0] + b[0], False) for a, b in zip(below[::2], below[1::2])]))

    lengths = [0] * len(weights)
    wanted = 2 * len(weights) - 2
    for level in reversed(levels):
        bought = sum(is_coin for _, is_coin in level[:wanted])
        for symbol in order[:bought]:
            lengths[symbol] += 1
        wanted = 2 * (wanted - bought)
    return lengths
