def encode_string(text):
    symbols = sorted(set(text))
    width = max(1, (len(symbols) - 1).bit_length())
    codes = {symbol: format(number, f"0{width}b") for number, symbol in enumerate(symbols)}
    return codes, text.translate(str.maketrans(codes))
