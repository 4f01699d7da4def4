"""No tree: gather bits until they are a codeword, or too many to become one."""


def decode_bits(codes: dict[str, str], bits: str) -> str | None:
    symbol_of = {codeword: symbol for symbol, codeword in codes.items()}
    longest = max(map(len, symbol_of), default=0)
    text = []
    buffer = ""
    for bit in bits:
        buffer += bit
        if buffer in symbol_of:
            text.append(symbol_of[buffer])
            buffer = ""
        elif len(buffer) >= longest:
            return None
    return None if buffer else "".join(text)
