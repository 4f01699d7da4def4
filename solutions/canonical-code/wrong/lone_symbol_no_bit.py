# verdict: WA
# hint: A lone symbol is no special case here: it gets as many zeros as its length says.


def canonical_code(lengths):
    if len(lengths) == 1:
        return [""]
    codewords = [""] * len(lengths)
    number = length = 0
    for symbol in sorted(range(len(lengths)), key=lengths.__getitem__):
        number <<= lengths[symbol] - length
        length = lengths[symbol]
        if number >= 1 << length:
            return None
        codewords[symbol] = f"{number:0{length}b}"
        number += 1
    return codewords
