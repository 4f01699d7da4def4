# verdict: RE
# hint: Two nodes can weigh the same. When they do, a heap or a sort goes on to compare what comes after
# hint: the weight, so put something comparable there, such as a counter.

import heapq
from collections import Counter


def least_cost(weights):
    if len(weights) == 1:
        return weights[0]
    heap = [(weight, leaf) for leaf, weight in enumerate(weights)]
    heapq.heapify(heap)
    cost = 0
    while len(heap) > 1:
        left_weight, left = heapq.heappop(heap)
        right_weight, right = heapq.heappop(heap)
        cost += left_weight + right_weight
        heapq.heappush(heap, (left_weight + right_weight, (left, right)))
    return cost


def message_size(text):
    counts = Counter(text)
    width = max(1, (len(counts) - 1).bit_length())
    fixed = width * len(text) + (8 + width) * len(counts)
    huffman = least_cost([count + 1 for count in counts.values()]) + 8 * len(counts)
    return 8 * len(text), fixed, huffman
