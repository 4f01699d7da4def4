# verdict: WA
# hint: Optimal codes for the same weights can differ in their codewords, and even in their lengths.
# hint: Compare the cost with the least cost, not the code with your own.

from collections import deque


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
    if len(weights) == 1:
        return ["0"]
    codewords = [""] * (2 * len(weights))
    for node, (left, right) in reversed(list(enumerate(build_tree(weights), len(weights)))):
        codewords[left] = codewords[node] + "0"
        codewords[right] = codewords[node] + "1"
    return codewords[:len(weights)]


def is_prefix_free(codewords):
    ordered = sorted(codewords)
    return not any(map(str.startswith, ordered[1:], ordered))


def is_optimal(weights, codewords):
    return is_prefix_free(codewords) and list(map(len, codewords)) == list(map(len, build_code(weights)))
