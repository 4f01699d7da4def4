# verdict: RE
# hint: Two nodes can weigh the same. When they do, a heap or a sort goes on to compare what comes after
# hint: the weight, so put something comparable there, such as a counter.


class Item:
    def __init__(self, is_coin):
        self.is_coin = is_coin


def length_limited_code(weights, limit):
    if len(weights) == 1:
        return [1]
    order = sorted(range(len(weights)), key=weights.__getitem__)
    coins = [(weights[symbol], Item(True)) for symbol in order]
    levels = [coins]
    while len(levels) < limit:
        below = levels[-1]
        levels.append(sorted(coins + [(a[0] + b[0], Item(False)) for a, b in zip(below[::2], below[1::2])]))

    lengths = [0] * len(weights)
    wanted = 2 * len(weights) - 2
    for level in reversed(levels):
        bought = sum(item.is_coin for _, item in level[:wanted])
        for symbol in order[:bought]:
            lengths[symbol] += 1
        wanted = 2 * (wanted - bought)
    return lengths
