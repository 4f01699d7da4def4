# verdict: WA
# hint: Entropy is only a lower bound on the cost, because a codeword cannot have a fraction of a digit.
# hint: Work out the cost of a real code, by merging.

import math
from collections import deque


def k_ary_code(weights, k):
    if len(weights) == 1:
        return weights[0], 1
    padding = (1 - len(weights)) % (k - 1)
    leaves = deque((weight, 0) for weight in [0] * padding + sorted(weights))
    merged = deque()
    while len(leaves) + len(merged) > 1:
        total = tallest = 0
        for _ in range(k):
            queue = leaves if leaves and (not merged or leaves[0] < merged[0]) else merged
            weight, height = queue.popleft()
            total += weight
            tallest = max(tallest, height)
        merged.append((total, tallest + 1))
    cost = round(sum(weight * math.log(total / weight, k) for weight in weights))
    return cost, merged[-1][1]
