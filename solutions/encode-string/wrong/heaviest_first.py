# verdict: WA
# hint: Huffman's algorithm merges the two lightest nodes, not the two heaviest. Check which way round your
# hint: heap or sort is: C++'s priority_queue gives the largest first.

from collections import Counter


def build_tree(weights):
    nodes = sorted(range(len(weights)), key=weights.__getitem__)
    merges = []
    for node in range(len(weights), 2 * len(weights) - 1):
        merges.append((nodes.pop(), nodes.pop()))
        nodes.append(node)
    return merges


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
