# verdict: WA
# hint: A lone symbol still needs one digit. With only one symbol nothing is merged, so that case needs
# hint: handling of its own.

from collections import deque


def k_ary_code(weights, k):
    padding = (1 - len(weights)) % (k - 1)
    leaves = deque((weight, 0) for weight in [0] * padding + sorted(weights))
    merged = deque()
    cost = 0
    while len(leaves) + len(merged) > 1:
        total = tallest = 0
        for _ in range(k):
            queue = leaves if leaves and (not merged or leaves[0] < merged[0]) else merged
            weight, height = queue.popleft()
            total += weight
            tallest = max(tallest, height)
        cost += total
        merged.append((total, tallest + 1))
    return cost, (merged or leaves)[-1][1]
