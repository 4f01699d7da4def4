import re


def decode_bits(codes, bits):
    words = re.findall("|".join(codes.values()) or "2", bits)
    if "".join(words) != bits:
        return None
    back = dict(zip(codes.values(), codes))
    return "".join(back[word] for word in words)
