# verdict: WA
# hint: A codeword has exactly its given length. Keep the leading zeros when you write a number in binary.


def canonical_code(lengths):
    codewords = [""] * len(lengths)
    number = length = 0
    for symbol in sorted(range(len(lengths)), key=lengths.__getitem__):
        number <<= lengths[symbol] - length
        length = lengths[symbol]
        if number >= 1 << length:
            return None
        codewords[symbol] = f"{number:b}"
        number += 1
    return codewords
