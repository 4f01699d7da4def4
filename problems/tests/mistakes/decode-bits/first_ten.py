# like: nothing
def decode_bits(codes, bits):
    symbols = {word: symbol for symbol, word in codes.items()}
    text, start = [], 0
    for end in range(1, len(bits) + 1):
        if end - start > 100:
            return None
        if bits[start:end] in symbols:
            text.append(symbols[bits[start:end]])
            start = end
    return "".join(text[:10]) if start == len(bits) else None
