# verdict: WA
# hint: A code with one symbol is read like any other: its codeword may have several bits, and the bits may
# hint: not match it.


def build_tree(codes):
    root = {}
    for symbol, codeword in codes.items():
        node = root
        for bit in codeword:
            node = node.setdefault(bit, {})
        node["symbol"] = symbol
    return root


def decode_bits(codes, bits):
    if len(codes) == 1:
        return "".join(codes) * len(bits)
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
