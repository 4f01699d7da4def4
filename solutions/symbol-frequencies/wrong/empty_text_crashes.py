# verdict: RE
# hint: The text may be empty. Its length is then 0, so do not divide by it, and there is no first
# hint: character to look at.

from collections import Counter


def symbol_frequencies(text):
    each = 100 / len(text)
    return {symbol: count * each for symbol, count in Counter(text).items()}
