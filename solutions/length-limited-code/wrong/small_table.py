# verdict: RE
# hint: A level of package-merge can hold nearly 2n items, and n goes up to 5,000. Size your arrays from
# hint: the input.

MAX_SYMBOLS = 288


def length_limited_code(weights, limit):
    if len(weights) == 1:
        return [1]
    order = sorted(range(len(weights)), key=weights.__getitem__)
    coins = [(weights[symbol], True) for symbol in order]
    levels = [coins]
    while len(levels) < limit:
        below = levels[-1]
        levels.append(sorted(coins + [(a[0] + b[0], False) for a, b in zip(below[::2], below[1::2])]))

    lengths = [0] * MAX_SYMBOLS
    wanted = 2 * len(weights) - 2
    for level in reversed(levels):
        bought = sum(is_coin for _, is_coin in level[:wanted])
        for symbol in order[:bought]:
            lengths[symbol] += 1
        wanted = 2 * (wanted - bought)
    return lengths[:len(weights)]
