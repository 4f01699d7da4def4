# verdict: RE
# hint: Lengths go up to 50 here, well past DEFLATE's 15. Check the sizes of your arrays.

MAX_LENGTH = 32


def canonical_code(lengths):
    codewords = [""] * len(lengths)
    number = length = 0
    by_length = [[] for _ in range(MAX_LENGTH + 1)]
    for symbol, wanted in enumerate(lengths):
        by_length[wanted].append(symbol)
    for symbol in sum(by_length, []):
        number <<= lengths[symbol] - length
        length = lengths[symbol]
        if number >= 1 << length:
            return None
        codewords[symbol] = f"{number:0{length}b}"
        number += 1
    return codewords
