# verdict: RE
# hint: A single leaf is a tree already, and needs no merges: do not take two nodes before checking that
# hint: there are two.

from collections import deque


def build_tree(weights):
    leaves = deque(sorted(zip(weights, range(len(weights)))))
    merged = deque()

    def take_lightest():
        return leaves.popleft() if leaves and (not merged or leaves[0] < merged[0]) else merged.popleft()

    merges = []
    while True:
        (left_weight, left), (right_weight, right) = take_lightest(), take_lightest()
        merges.append((left, right))
        if not leaves and not merged:
            return merges
        merged.append((left_weight + right_weight, len(weights) + len(merges) - 1))
