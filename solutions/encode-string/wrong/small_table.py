# verdict: RE
# hint: There can be 95 different symbols, and their tree then has 189 nodes. Check the sizes of your
# hint: arrays.

from collections import Counter, deque

MAX_NODES = 100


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


def build_code(weights):
    if len(weights) == 1:
        return ["0"]
    codewords = [""] * (2 * len(weights))
    for node, (left, right) in reversed(list(enumerate(build_tree(weights), len(weights)))):
        codewords[left] = codewords[node] + "0"
        codewords[right] = codewords[node] + "1"
    return codewords[:len(weights)]


def encode_string(text):
    counts = Counter(text)
    codes = dict(zip(counts, build_code(list(counts.values()))))
    return codes, "".join(codes[symbol] for symbol in text)
