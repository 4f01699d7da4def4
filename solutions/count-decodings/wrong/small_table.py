# verdict: RE
# hint: There can be 100,000 bits, and a count is needed for every place from 0 to the very end. Check the
# hint: sizes of your arrays.

MODULUS = 1_000_000_007
MAX_BITS = 10_000


def count_decodings(codewords, bits):
    known = set(codewords)
    lengths = sorted({len(codeword) for codeword in codewords})
    ways = [1] + [0] * MAX_BITS
    for end in range(1, len(bits) + 1):
        ways[end] = sum([ways[end - n] for n in lengths if n <= end and bits[end - n:end] in known]) % MODULUS
    return ways[len(bits)]
