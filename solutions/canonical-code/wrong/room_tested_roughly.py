# verdict: WA
# hint: Lengths can ask for too much by as little as 2^-50. Test for room exactly, with integers and no
# hint: tolerance.


def canonical_code(lengths):
    if sum(2.0**-length for length in lengths) > 1 + 1e-9:
        return None
    codewords = [""] * len(lengths)
    number = length = 0
    for symbol in sorted(range(len(lengths)), key=lengths.__getitem__):
        number <<= lengths[symbol] - length
        length = lengths[symbol]
        codewords[symbol] = f"{number:0{length}b}"
        number += 1
    return codewords
