# verdict: RE
# hint: There may be no bits at all. They spell the empty text.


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
    if bits[0] not in root:
        return None
    text = []
    for bit in bits:
        if bit not in node:
            return None
        node = node[bit]
        if "symbol" in node:
            text.append(node["symbol"])
            node = root
    return "".join(text) if node is root else None
