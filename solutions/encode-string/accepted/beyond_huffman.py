"""An optimal code that Huffman's algorithm need not be able to produce.

It keeps only Huffman's lengths, and deals out the codewords of each length so that the two rarest symbols are
not siblings where that can be helped. For aabbcccddd it gives a=00 c=01 b=10 d=11.
"""

import heapq
from collections import Counter


def huffman_lengths(counts: Counter[str]) -> Counter[str]:
    lengths = Counter(counts.keys() if len(counts) == 1 else "")
    heap = sorted((count, symbol) for symbol, count in counts.items())
    while len(heap) > 1:
        (left_weight, left), (right_weight, right) = heapq.heappop(heap), heapq.heappop(heap)
        lengths.update(left + right)
        heapq.heappush(heap, (left_weight + right_weight, left + right))
    return lengths


def encode_string(text: str) -> tuple[dict[str, str], str]:
    counts = Counter(text)
    lengths = huffman_lengths(counts)
    rarest_first = sorted(counts, key=lambda symbol: (counts[symbol], symbol))
    codes = {}
    number = 0
    for length in range(1, len(counts) + 1):
        level = [symbol for symbol in rarest_first if lengths[symbol] == length]
        for symbol in level[::2] + level[1::2]:
            codes[symbol] = f"{number:0{length}b}"
            number += 1
        number *= 2
    return codes, "".join(codes[symbol] for symbol in text)
