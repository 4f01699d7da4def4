# verdict: WA
# hint: The last codeword of l bits is 2^l - 1. A count that has reached 2^l has already run out.


def canonical_code(lengths):
    codewords = [""] * len(lengths)
    number = length = 0
    for symbol in sorted(range(len(lengths)), key=lengths.__getitem__):
        number <<= lengths[symbol] - length
        length = lengths[symbol]
        if number > 1 << length:
            return None
        codewords[symbol] = f"{number:0{length}b}"
        number += 1
    return codewords
