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


def average_code_length(symbols):
    return least_cost([frequency for _, frequency in symbols]) / 100
