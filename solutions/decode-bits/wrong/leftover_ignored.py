# verdict: WA
# hint: Bits that match no codeword may be left over at the end, after a cut-off codeword or a dead end. The
# hint: answer is then none.


def decode_bits(codes, bits):
    symbol_of = {codeword: symbol for symbol, codeword in codes.items()}
    longest = max(map(len, symbol_of), default=0)
    text = []
    pending = ""
    for bit in bits:
        pending += bit
        if pending in symbol_of:
            text.append(symbol_of[pending])
            pending = ""
        elif len(pending) > longest:
            break
    return "".join(text)
