# verdict: WA
# hint: No bits at all spell the empty text, which is not the same as none.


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
    return "".join(text) if text and node is root else None
