"""Counter does the counting."""

from collections import Counter


def symbol_frequencies(text: str) -> dict[str, float]:
    return {symbol: 100 * count / len(text) for symbol, count in Counter(text).items()}
