# verdict: WA
# hint: The best code for the message alone may not give the least total. The table holds each codeword
# hint: once more, so let that count when you choose the code.

from collections import Counter, deque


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


def message_size(text):
    counts = Counter(text)
    width = max(1, (len(counts) - 1).bit_length())
    fixed = width * len(text) + (8 + width) * len(counts)
    weights = list(counts.values())
    huffman = sum((count + 1) * len(codeword) + 8 for count, codeword in zip(weights, build_code(weights)))
    return 8 * len(text), fixed, huffman
