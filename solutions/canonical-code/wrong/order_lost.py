# verdict: WA
# hint: The answer must be in the order of the input. Remember each symbol's index when you sort.


def canonical_code(lengths):
    lengths = sorted(lengths)
    codewords = [""] * len(lengths)
    number = length = 0
    for symbol in range(len(lengths)):
        number <<= lengths[symbol] - length
        length = lengths[symbol]
        if number >= 1 << length:
            return None
        codewords[symbol] = f"{number:0{length}b}"
        number += 1
    return codewords
