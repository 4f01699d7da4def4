# verdict: WA
# hint: The cost is right, but a lower tree has the same cost. Among equal weights, merge the shallowest
# hint: subtree first.

from collections import deque


def k_ary_code(weights, k):
    if len(weights) == 1:
        return weights[0], 1
    padding = (1 - len(weights)) % (k - 1)
    leaves = deque((weight, 0) for weight in [0] * padding + sorted(weights))
    merged = deque()
    cost = 0
    while len(leaves) + len(merged) > 1:
        total = tallest = 0
        for _ in range(k):
            queue = leaves if leaves and (not merged or leaves[0][0] < merged[0][0]) else merged
            weight, height = queue.popleft()
            total += weight
            tallest = max(tallest, height)
        cost += total
        merged.append((total, tallest + 1))
    return cost, merged[-1][1]
