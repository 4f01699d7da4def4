# verdict: RE
# hint: The code's tree need not be full, so a bit can lead to a child that is not there. The answer is
# hint: then none.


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
        node = node[bit]
        if "symbol" in node:
            text.append(node["symbol"])
            node = root
    return "".join(text) if node is root else None
