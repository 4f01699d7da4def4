# verdict: RE
# hint: A symbol may itself be a space, so splitting its line into words loses it. Take the line's first
# hint: character as the symbol, and the rest from the third.


def build_tree(codes):
    root = {}
    for symbol, codeword in codes.items():
        node = root
        for bit in codeword:
            node = node.setdefault(bit, {})
        node["symbol"] = symbol
    return root


def decode(codes, bits):
    node = root = build_tree(codes)
    text = []
    for bit in bits:
        if bit not in node:
            return None
        node = node[bit]
        if "symbol" in node:
            text.append(node["symbol"])
            node = root
    return "".join(text) if node is root else None


table = dict(input().split() for _ in range(int(input())))
answer = decode(table, input())
print("none" if answer is None else "some\n" + answer)
