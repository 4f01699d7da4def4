def encode_string(text):
    groups = {symbol: text.count(symbol) for symbol in sorted(set(text))}
    codes = dict.fromkeys(groups, "")
    for _ in range(len(groups) - 1):
        rarest = sorted(groups, key=groups.get)[:2]
        for bit, group in enumerate(rarest):
            codes.update({symbol: f"{bit}{codes[symbol]}" for symbol in group})
        groups["".join(rarest)] = sum(map(groups.pop, rarest))
    return codes, text.translate(str.maketrans(codes))


def decode_bits(codes, bits):
    starts = {word[:length] for word in codes.values() for length in range(len(word))}
    table = {codes[symbol]: symbol for symbol in codes}
    pending, text = "", []
    for bit in bits:
        pending += bit
        if pending in table:
            text.append(table[pending])
            pending = ""
        elif pending not in starts:
            return None
    return "".join(text)
