# verdict: WA
# hint: A lone symbol still needs one bit. With only one symbol nothing is merged, so that case needs
# hint: handling of its own.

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
    width = max(1, (len(counts) - 1).bit_length())
    fixed = width * len(text) + (8 + width) * len(counts)
    huffman = least_cost([count + 1 for count in counts.values()]) + 8 * len(counts)
    return 8 * len(text), fixed, huffman
