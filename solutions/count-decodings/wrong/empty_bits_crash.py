# verdict: RE
# hint: There may be no bits at all. The empty string has exactly one decoding.

MODULUS = 1_000_000_007


def count_decodings(codewords, bits):
    known = set(codewords)
    lengths = sorted({len(codeword) for codeword in codewords})
    ways = [1, int(bits[0] in known)]
    for end in range(2, len(bits) + 1):
        ways.append(sum([ways[end - n] for n in lengths if n <= end and bits[end - n:end] in known]) % MODULUS)
    return ways[-1]
