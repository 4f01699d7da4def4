def decode_bits(codes, bits):
    root = {}
    for symbol in codes:
        place = root
        for bit in codes[symbol][:-1]:
            place = place.setdefault(bit, {})
        place[codes[symbol][-1]] = symbol
    found = []
    place = root
    for bit in bits:
        place = place.get(bit)
        if place is None:
            return None
        if isinstance(place, str):
            found.append(place)
            place = root
    return "".join(found)
