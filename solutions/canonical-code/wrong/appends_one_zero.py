# verdict: WA
# hint: The length can grow by more than 1 from one symbol to the next. Append as many zeros as it grew.


def canonical_code(lengths):
    codewords = [""] * len(lengths)
    number = length = 0
    for symbol in sorted(range(len(lengths)), key=lengths.__getitem__):
        number <<= min(1, lengths[symbol] - length)
        length = lengths[symbol]
        if number >= 1 << length:
            return None
        codewords[symbol] = f"{number:0{length}b}"
        number += 1
    return codewords
