# verdict: RE
# hint: Symbols are not only the letters a to z: capitals, digits, punctuation and the space all count.


def count_symbols(text):
    counts = dict.fromkeys("abcdefghijklmnopqrstuvwxyz", 0)
    for symbol in text:
        counts[symbol] += 1
    return {symbol: count for symbol, count in counts.items() if count > 0}


def symbol_frequencies(text):
    return {symbol: 100 * count / len(text) for symbol, count in count_symbols(text).items()}
