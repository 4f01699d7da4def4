# verdict: WA
# hint: Two nodes can weigh the same. In a set, or a map keyed by weight, one of them replaces the other.

import heapq
from collections import Counter


def least_cost(weights):
    if len(weights) == 1:
        return weights[0]
    waiting = set(weights)
    heap = sorted(waiting)
    cost = 0
    while len(heap) > 1:
        merged = heapq.heappop(heap) + heapq.heappop(heap)
        cost += merged
        if merged not in waiting:
            waiting.add(merged)
            heapq.heappush(heap, merged)
    return cost


def message_size(text):
    counts = Counter(text)
    width = max(1, (len(counts) - 1).bit_length())
    fixed = width * len(text) + (8 + width) * len(counts)
    huffman = least_cost([count + 1 for count in counts.values()]) + 8 * len(counts)
    return 8 * len(text), fixed, huffman
