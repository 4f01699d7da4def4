def decode_bits(codes, bits):
    symbols = {word: symbol for symbol, word in codes.items()}
    text, word = [], ""
    for bit in bits:
        word += bit
        if word in symbols:
            text.append(symbols[word])
            word = ""
        elif len(word) > 100:
            return None
    return None if word else "".join(text)
