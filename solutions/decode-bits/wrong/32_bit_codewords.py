# verdict: WA
# hint: A codeword can have 100 bits, which is more than a 32-bit or 64-bit integer holds. Use strings or a
# hint: tree.

MASK = 2**32 - 1


def decode_bits(codes, bits):
    symbol_of = {(len(codeword), int(codeword, 2) & MASK): symbol for symbol, codeword in codes.items()}
    text = []
    length = number = 0
    for bit in bits:
        length += 1
        number = (2 * number + (bit == "1")) & MASK
        if (length, number) in symbol_of:
            text.append(symbol_of[length, number])
            length = number = 0
    return None if length else "".join(text)
