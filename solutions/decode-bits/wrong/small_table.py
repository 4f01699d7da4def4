# verdict: RE
# hint: A tree that is not full can have far more than 2n nodes: 95 codewords of 100 bits need thousands.
# hint: Check the sizes of your arrays.

MAX_NODES = 512


def build_tree(codes):
    pool = [{} for _ in range(MAX_NODES)]
    root = pool.pop()
    for symbol, codeword in codes.items():
        node = root
        for bit in codeword:
            if bit not in node:
                node[bit] = pool.pop()
            node = node[bit]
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
    return "".join(text) if node is root else None
