# verdict: WA
# hint: The empty string has exactly one decoding, the one with no pieces.

MODULUS = 1_000_000_007


def count_decodings(codewords, bits):
    if not bits:
        return 0
    known = set(codewords)
    lengths = sorted({len(codeword) for codeword in codewords})
    ways = [1]
    for end in range(1, len(bits) + 1):
        ways.append(sum([ways[end - n] for n in lengths if n <= end and bits[end - n:end] in known]) % MODULUS)
    return ways[-1]
