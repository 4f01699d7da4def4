from bisect import insort


def encode_string(text):
    trees = sorted((text.count(symbol), [(symbol, "")]) for symbol in set(text))
    while len(trees) > 1:
        (one, zeros), (other, ones), *trees = trees
        insort(trees, (one + other, [(s, "0" + w) for s, w in zeros] + [(s, "1" + w) for s, w in ones]))
    codes = {symbol: word or "0" for _, leaves in trees for symbol, word in leaves}
    return codes, "".join(map(codes.__getitem__, text))


def decode_bits(codes, bits):
    lengths = sorted({len(word) for word in codes.values()})
    symbols = {word: symbol for symbol, word in codes.items()}
    text, at = [], 0
    while at < len(bits):
        word = next((bits[at:at + n] for n in lengths if bits[at:at + n] in symbols), None)
        if word is None:
            return None
        text.append(symbols[word])
        at += len(word)
    return "".join(text)
