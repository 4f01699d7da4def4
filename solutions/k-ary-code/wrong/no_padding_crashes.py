# verdict: RE
# hint: Merging k nodes at a time can leave the root short of children, where places are worth the most.
# hint: Add weightless leaves first, until n - 1 is a multiple of k - 1.

from collections import deque


def k_ary_code(weights, k):
    if len(weights) == 1:
        return weights[0], 1
    leaves = deque((weight, 0) for weight in sorted(weights))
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
    return cost, merged[-1][1]
