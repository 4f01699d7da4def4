# verdict: WA
# hint: Lengths taken from log2 of each symbol's share give a prefix code, but seldom an optimal one. Use
# hint: Huffman's algorithm.


def build_code(weights):
    total = sum(weights)
    codewords = [""] * len(weights)
    before = 0
    for symbol in sorted(range(len(weights)), key=weights.__getitem__, reverse=True):
        length = max(1, ((total - 1) // weights[symbol]).bit_length())
        codewords[symbol] = f"{(before << length) // total:0{length}b}"
        before += weights[symbol]
    return codewords
