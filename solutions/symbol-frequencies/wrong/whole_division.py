# verdict: WA
# hint: Dividing one integer by another drops the fraction. Divide as floating point.

from collections import Counter


def symbol_frequencies(text):
    return {symbol: 100 * count // len(text) for symbol, count in Counter(text).items()}
