"""Counts the readings of each prefix by the length of their last piece, which is looked up in a set."""

MODULUS = 1_000_000_007


def count_decodings(codewords: list[str], bits: str) -> int:
    known = set(codewords)
    lengths = {len(codeword) for codeword in codewords}
    ways = [1]
    for end in range(1, len(bits) + 1):
        total = 0
        for length in lengths:
            if length <= end and bits[end - length:end] in known:
                total += ways[end - length]
        ways.append(total % MODULUS)
    return ways[-1]
