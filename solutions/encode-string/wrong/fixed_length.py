# verdict: WA
# hint: Codewords of one length make a prefix code, but seldom an optimal one. Common symbols should get
# hint: shorter codewords.


def encode_string(text):
    symbols = sorted(set(text))
    width = (len(symbols) - 1).bit_length()
    codes = {symbol: f"{number:0{width}b}" for number, symbol in enumerate(symbols)}
    return codes, "".join(codes[symbol] for symbol in text)
