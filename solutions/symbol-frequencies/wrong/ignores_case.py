# verdict: WA
# hint: A capital and its small letter are different symbols.

from collections import Counter


def symbol_frequencies(text):
    return {symbol: 100 * count / len(text) for symbol, count in Counter(text.lower()).items()}
