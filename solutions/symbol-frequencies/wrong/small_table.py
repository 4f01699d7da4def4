# verdict: RE
# hint: There can be 95 different symbols, with character codes up to 126. Check the sizes of your arrays.

MAX_SYMBOLS = 64


def symbol_frequencies(text):
    slots = {}
    counts = [0] * MAX_SYMBOLS
    for symbol in text:
        counts[slots.setdefault(symbol, len(slots))] += 1
    return {symbol: 100 * counts[slot] / len(text) for symbol, slot in slots.items()}
