# verdict: WA
# hint: Sorting once is not enough. A merged node must take its place by weight among those that are left,
# hint: not go to the back of the line.

from collections import deque


def least_cost(weights):
    if len(weights) == 1:
        return weights[0]
    queue = deque(sorted(weights))
    cost = 0
    while len(queue) > 1:
        merged = queue.popleft() + queue.popleft()
        cost += merged
        queue.append(merged)
    return cost


def is_prefix_free(codewords):
    ordered = sorted(codewords)
    return not any(map(str.startswith, ordered[1:], ordered))


def is_optimal(weights, codewords):
    cost = sum(weight * len(codeword) for weight, codeword in zip(weights, codewords))
    return is_prefix_free(codewords) and cost == least_cost(weights)
