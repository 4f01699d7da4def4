"""Package-merge, with packages winning ties. It only counts coins: those bought are always the lightest."""


def length_limited_code(weights: list[int], limit: int) -> list[int]:
    if len(weights) == 1:
        return [1]

    order = sorted(range(len(weights)), key=weights.__getitem__)
    coins = [(weights[symbol], 1) for symbol in order]  # price, and 1 for a coin or 0 for a package
    levels = [coins]
    while len(levels) < limit:
        below = levels[-1]
        levels.append(sorted(coins + [(a[0] + b[0], 0) for a, b in zip(below[::2], below[1::2])]))

    lengths = [0] * len(weights)
    wanted = 2 * len(weights) - 2
    for level in reversed(levels):
        bought = sum(is_coin for _, is_coin in level[:wanted])
        for symbol in order[:bought]:
            lengths[symbol] += 1
        wanted = 2 * (wanted - bought)
    return lengths
