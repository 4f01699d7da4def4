# verdict: WA
# hint: The space is a symbol like any other. Reading with >>, or splitting into words, drops it.

from collections import Counter


def symbol_frequencies(text):
    text = "".join(text.split())
    return {symbol: 100 * count / len(text) for symbol, count in Counter(text).items()}
