# like: reversed_codewords
def encode_string(text):
    codes = {symbol: "" for symbol in text}
    groups = [(text.count(symbol), symbol) for symbol in codes]
    while len(groups) > 1:
        groups.sort(reverse=True)
        (a, light), (b, heavy) = groups.pop(), groups.pop()
        for symbol in light + heavy:
            codes[symbol] += "1" if symbol in light else "0"
        groups.append((a + b, heavy + light))
    codes = {symbol: word or "0" for symbol, word in codes.items()}
    return codes, text.translate(str.maketrans(codes))
