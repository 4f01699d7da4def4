# verdict: RE
# hint: The input can be far longer than the examples, and a tree over n leaves has 2n - 1 nodes. Size your
# hint: arrays from the input.

from collections import deque

MAX_NODES = 512


def build_tree(weights):
    leaves = deque(sorted(zip(weights, range(len(weights)))))
    merged = deque()

    def take_lightest():
        return leaves.popleft() if leaves and (not merged or leaves[0] < merged[0]) else merged.popleft()

    children = [None] * MAX_NODES
    for node in range(len(weights), 2 * len(weights) - 1):
        (left_weight, left), (right_weight, right) = take_lightest(), take_lightest()
        children[node] = left, right
        merged.append((left_weight + right_weight, node))
    return [merge for merge in children if merge]
