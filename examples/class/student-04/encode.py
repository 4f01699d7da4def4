class Node:
    def __init__(self, weight, symbol=None, left=None, right=None):
        self.weight = weight
        self.symbol = symbol
        self.left = left
        self.right = right


def count_symbols(text):
    counts = {}
    for symbol in text:
        if symbol not in counts:
            counts[symbol] = 0
        counts[symbol] += 1
    return counts


def take_lightest(nodes):
    best = 0
    for i in range(1, len(nodes)):
        if nodes[i].weight < nodes[best].weight:
            best = i
    return nodes.pop(best)


def assign_codes(node, prefix, codes):
    if node.symbol is not None:
        codes[node.symbol] = prefix
        return
    assign_codes(node.left, prefix + "0", codes)
    assign_codes(node.right, prefix + "1", codes)


def encode_string(text):
    nodes = [Node(count, symbol) for symbol, count in count_symbols(text).items()]
    while len(nodes) > 1:
        left = take_lightest(nodes)
        right = take_lightest(nodes)
        nodes.append(Node(left.weight + right.weight, None, left, right))
    codes = {}
    assign_codes(nodes[0], "", codes)
    return codes, "".join([codes[symbol] for symbol in text])
