# verdict: WA
# hint: Sorting once is not enough. A merged node must take its place by weight among those that are left,
# hint: not go to the back of the line.

from collections import deque


def build_tree(weights):
    queue = deque(sorted(range(len(weights)), key=weights.__getitem__))
    merges = []
    for node in range(len(weights), 2 * len(weights) - 1):
        merges.append((queue.popleft(), queue.popleft()))
        queue.append(node)
    return merges
