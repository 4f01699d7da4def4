# verdict: RE
# hint: The text may be empty. There is then no symbol, no tree and no root to look at.

from collections import Counter


def encode_string(text):
    nodes = [(count, symbol, None, None) for symbol, count in Counter(text).items()]
    while len(nodes) > 1:
        nodes.sort(key=lambda node: node[0], reverse=True)
        left, right = nodes.pop(), nodes.pop()
        nodes.append((left[0] + right[0], None, left, right))
    codes = {}

    def walk(node, path):
        if node is None:
            return
        _, symbol, left, right = node
        if symbol is not None:
            codes[symbol] = path or "0"
        walk(left, path + "0")
        walk(right, path + "1")

    walk(nodes[0], "")
    return codes, "".join(codes[symbol] for symbol in text)
