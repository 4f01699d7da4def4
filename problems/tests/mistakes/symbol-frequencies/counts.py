# like: nothing
def symbol_frequencies(text):
    return {symbol: float(text.count(symbol)) for symbol in set(text)}
