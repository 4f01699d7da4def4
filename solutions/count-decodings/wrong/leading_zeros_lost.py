# verdict: WA
# hint: As numbers, 1, 01 and 001 are the same, but they are different codewords. A codeword's length is
# hint: part of it.

MODULUS = 1_000_000_007


def count_decodings(codewords, bits):
    known = {int(codeword, 2) for codeword in codewords}
    lengths = sorted({len(codeword) for codeword in codewords})
    ways = [1]
    for end in range(1, len(bits) + 1):
        ways.append(sum([ways[end - n] for n in lengths if n <= end and int(bits[end - n:end], 2) in known]) % MODULUS)
    return ways[-1]
