# verdict: WA
# hint: Spaces at the start and the end of the text are symbols too. Remove only the line break.

from collections import Counter


def symbol_frequencies(text):
    text = text.strip()
    return {symbol: 100 * count / len(text) for symbol, count in Counter(text).items()}
