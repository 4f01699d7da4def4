# verdict: RE
# hint: Very uneven weights make a very deep tree: a codeword can be dozens of bits long. Check the size of
# hint: whatever holds one.

from collections import deque

MAX_DEPTH = 32


def build_tree(weights):
    leaves = deque(sorted(zip(weights, range(len(weights)))))
    merged = deque()

    def take_lightest():
        return leaves.popleft() if leaves and (not merged or leaves[0] < merged[0]) else merged.popleft()

    merges = []
    for node in range(len(weights), 2 * len(weights) - 1):
        (left_weight, left), (right_weight, right) = take_lightest(), take_lightest()
        merges.append((left, right))
        merged.append((left_weight + right_weight, node))
    return merges


def build_code(weights):
    if len(weights) < 2:
        return ["0"] * len(weights)
    merges = build_tree(weights)
    codewords = [""] * len(weights)
    path = [""] * MAX_DEPTH

    def walk(node, depth):
        if node < len(weights):
            codewords[node] = "".join(path[:depth])
            return
        for bit, child in zip("01", merges[node - len(weights)]):
            path[depth] = bit
            walk(child, depth + 1)

    walk(2 * len(weights) - 2, 0)
    return codewords
