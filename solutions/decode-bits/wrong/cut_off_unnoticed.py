# verdict: WA
# hint: The bits may run out in the middle of a codeword. If any are left over at the end, the answer is
# hint: none.


def build_tree(codes):
    root = {}
    for symbol, codeword in codes.items():
        node = root
        for bit in codeword:
            node = node.setdefault(bit, {})
        node["symbol"] = symbol
    return root


def decode_bits(codes, bits):
    node = root = build_tree(codes)
    text = []
    for bit in bits:
        if bit not in node:
            return None
        node = node[bit]
        if "symbol" in node:
            text.append(node["symbol"])
            node = root
    return "".join(text)
