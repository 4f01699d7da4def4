# verdict: WA
# hint: Merge the k lightest nodes, not the k heaviest. Check which way round your heap or sort is: C++'s
# hint: priority_queue gives the largest first.

from collections import deque


def k_ary_code(weights, k):
    if len(weights) == 1:
        return weights[0], 1
    padding = (1 - len(weights)) % (k - 1)
    leaves = deque((weight, 0) for weight in sorted(weights, reverse=True) + [0] * padding)
    merged = deque()
    cost = 0
    while len(leaves) + len(merged) > 1:
        total = tallest = 0
        for _ in range(k):
            queue = merged or leaves
            weight, height = queue.popleft()
            total += weight
            tallest = max(tallest, height)
        cost += total
        merged.append((total, tallest + 1))
    return cost, merged[-1][1]
