def decode_bits(codes, bits):
    text, at = "", 0
    while at < len(bits):
        symbol = [each for each in codes if bits.startswith(codes[each], at)][0]
        text += symbol
        at += len(codes[symbol])
    return text
