# verdict: WA
# hint: Huffman's algorithm merges the two lightest nodes, not the two heaviest. Check which way round your
# hint: heap or sort is: C++'s priority_queue gives the largest first.

import heapq
from collections import Counter


def least_cost(weights):
    if len(weights) == 1:
        return weights[0]
    heap = sorted(-weight for weight in weights)
    cost = 0
    while len(heap) > 1:
        merged = heapq.heappop(heap) + heapq.heappop(heap)
        cost -= merged
        heapq.heappush(heap, merged)
    return cost


def message_size(text):
    counts = Counter(text)
    width = max(1, (len(counts) - 1).bit_length())
    fixed = width * len(text) + (8 + width) * len(counts)
    huffman = least_cost([count + 1 for count in counts.values()]) + 8 * len(counts)
    return 8 * len(text), fixed, huffman
