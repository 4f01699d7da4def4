# verdict: RE
# hint: The input can be far longer than the examples, and a tree over n leaves has 2n - 1 nodes. Size your
# hint: arrays from the input.

from collections import deque

MAX_NODES = 512


def k_ary_code(weights, k):
    if len(weights) == 1:
        return weights[0], 1
    table = [0] * MAX_NODES
    for leaf, weight in enumerate(weights):
        table[leaf] = weight
    padding = (1 - len(weights)) % (k - 1)
    leaves = deque((weight, 0) for weight in [0] * padding + sorted(table[:len(weights)]))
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
