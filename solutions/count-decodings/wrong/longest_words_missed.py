# verdict: WA
# hint: A codeword can have as many as 20 bits. Check the bound of your loop over lengths.

MODULUS = 1_000_000_007
LONGEST = 20


def count_decodings(codewords, bits):
    known = set(codewords)
    lengths = sorted({len(codeword) for codeword in codewords} & set(range(LONGEST)))
    ways = [1]
    for end in range(1, len(bits) + 1):
        ways.append(sum([ways[end - n] for n in lengths if n <= end and bits[end - n:end] in known]) % MODULUS)
    return ways[-1]
