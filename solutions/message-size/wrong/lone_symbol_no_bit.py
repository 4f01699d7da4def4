# verdict: WA
# hint: A lone symbol still needs one bit, in the fixed-length code and in the prefix code alike.

import heapq
from collections import Counter


def least_cost(weights):
    heap = sorted(weights)
    cost = 0
    while len(heap) > 1:
        merged = heapq.heappop(heap) + heapq.heappop(heap)
        cost += merged
        heapq.heappush(heap, merged)
    return cost


def message_size(text):
    counts = Counter(text)
    width = (len(counts) - 1).bit_length()
    fixed = width * len(text) + (8 + width) * len(counts)
    huffman = least_cost([count + 1 for count in counts.values()]) + 8 * len(counts)
    return 8 * len(text), fixed, huffman
