# verdict: WA
# hint: Some lengths fit no prefix code. If the next codeword needs more bits than its length, the answer
# hint: is none.


def canonical_code(lengths):
    codewords = [""] * len(lengths)
    number = length = 0
    for symbol in sorted(range(len(lengths)), key=lengths.__getitem__):
        number <<= lengths[symbol] - length
        length = lengths[symbol]
        codewords[symbol] = f"{number:0{length}b}"
        number += 1
    return codewords
