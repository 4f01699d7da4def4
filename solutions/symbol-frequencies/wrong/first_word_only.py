# verdict: WA
# hint: The text ends at the end of the line, not at its first space. Read the whole line (in C++, with
# hint: getline rather than >>).

from collections import Counter


def symbol_frequencies(text):
    text = text.lstrip().partition(" ")[0]
    return {symbol: 100 * count / len(text) for symbol, count in Counter(text).items()}
