# verdict: WA
# hint: A width of w bits is enough for exactly 2^w symbols: four symbols need two bits, not three.

import heapq
from collections import Counter


def least_cost(weights):
    if len(weights) == 1:
        return weights[0]
    heap = sorted(weights)
    cost = 0
    while len(heap) > 1:
        merged = heapq.heappop(heap) + heapq.heappop(heap)
        cost += merged
        heapq.heappush(heap, merged)
    return cost


def message_size(text):
    counts = Counter(text)
    width = len(counts).bit_length()
    fixed = width * len(text) + (8 + width) * len(counts)
    huffman = least_cost([count + 1 for count in counts.values()]) + 8 * len(counts)
    return 8 * len(text), fixed, huffman
