# verdict: WA
# hint: The answer has too few digits to be within 10^-6. Do not round it, and print at least seven digits
# hint: after the point.

from collections import Counter


def symbol_frequencies(text):
    return {symbol: round(100 * count / len(text), 2) for symbol, count in Counter(text).items()}
