# verdict: WA
# hint: A prefix code may leave bit patterns unused. The answer is none only when the lengths ask for too
# hint: many.


def canonical_code(lengths):
    codewords = [""] * len(lengths)
    number = length = 0
    for symbol in sorted(range(len(lengths)), key=lengths.__getitem__):
        number <<= lengths[symbol] - length
        length = lengths[symbol]
        if number >= 1 << length:
            return None
        codewords[symbol] = f"{number:0{length}b}"
        number += 1
    return codewords if number == 1 << length else None
