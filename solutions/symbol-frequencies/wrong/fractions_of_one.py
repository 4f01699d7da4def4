# verdict: WA
# hint: The shares are wanted in percent, so they should add up to 100, not to 1.

from collections import Counter


def symbol_frequencies(text):
    return {symbol: count / len(text) for symbol, count in Counter(text).items()}
