# verdict: WA
# hint: A length is above the limit. Huffman's algorithm alone knows nothing of the limit; and in
# hint: package-merge, a limit of L means L levels, and so L - 1 rounds of packaging.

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


def huffman_lengths(weights):
    depths = [0] * (2 * len(weights))
    for node, (left, right) in reversed(list(enumerate(build_tree(weights), len(weights)))):
        depths[left] = depths[right] = depths[node] + 1
    return [max(depth, 1) for depth in depths[:len(weights)]]


def length_limited_code(weights, limit):
    return huffman_lengths(weights)
