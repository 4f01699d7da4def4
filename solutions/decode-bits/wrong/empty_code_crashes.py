# verdict: RE
# hint: The code may have no codewords at all. Then no bits spell the empty text, and any others are none.


def decode_bits(codes, bits):
    symbol_of = {codeword: symbol for symbol, codeword in codes.items()}
    longest = max(map(len, symbol_of))
    text = []
    buffer = ""
    for bit in bits:
        buffer += bit
        if buffer in symbol_of:
            text.append(symbol_of[buffer])
            buffer = ""
        elif len(buffer) >= longest:
            return None
    return None if buffer else "".join(text)
