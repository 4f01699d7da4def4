# verdict: RE
# hint: With only one symbol there is nothing to pair it with. It needs handling of its own: its length is
# hint: 1.


def length_limited_code(weights, limit):
    order = sorted(range(len(weights)), key=weights.__getitem__)
    coins = [(weights[symbol], True) for symbol in order]
    levels = []
    packages = []
    while len(levels) < limit:
        level = sorted(coins + packages)
        levels.append(level)
        packages = [(level[0][0] + level[1][0], False)]
        packages += [(a[0] + b[0], False) for a, b in zip(level[2::2], level[3::2])]

    lengths = [0] * len(weights)
    wanted = 2 * len(weights) - 2
    for level in reversed(levels):
        bought = sum(is_coin for _, is_coin in level[:wanted])
        for symbol in order[:bought]:
            lengths[symbol] += 1
        wanted = 2 * (wanted - bought)
    return lengths
