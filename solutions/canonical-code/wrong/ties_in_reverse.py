# verdict: WA
# hint: Symbols of equal length take their codewords in order of index. Use a stable sort, or sort by
# hint: length and then index.


def canonical_code(lengths):
    codewords = [""] * len(lengths)
    number = length = 0
    for symbol in sorted(reversed(range(len(lengths))), key=lengths.__getitem__):
        number <<= lengths[symbol] - length
        length = lengths[symbol]
        if number >= 1 << length:
            return None
        codewords[symbol] = f"{number:0{length}b}"
        number += 1
    return codewords
