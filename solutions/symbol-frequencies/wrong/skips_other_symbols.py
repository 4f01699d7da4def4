# verdict: WA
# hint: Symbols are not only the letters a to z: capitals, digits, punctuation and the space all count.

from collections import Counter


def symbol_frequencies(text):
    return {symbol: 100 * count / len(text) for symbol, count in Counter(text).items() if symbol.isalpha()}
