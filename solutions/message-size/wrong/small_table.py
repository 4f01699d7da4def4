# verdict: RE
# hint: There can be 95 different symbols, and their tree then has 189 nodes. Check the sizes of your
# hint: arrays.

import heapq
from collections import Counter

MAX_NODES = 100


def least_cost(weights):
    if len(weights) == 1:
        return weights[0]
    nodes = [0] * MAX_NODES
    heap = sorted(weights)
    cost = 0
    for node in range(len(weights), 2 * len(weights) - 1):
        nodes[node] = heapq.heappop(heap) + heapq.heappop(heap)
        cost += nodes[node]
        heapq.heappush(heap, nodes[node])
    return cost


def message_size(text):
    counts = Counter(text)
    width = max(1, (len(counts) - 1).bit_length())
    fixed = width * len(text) + (8 + width) * len(counts)
    huffman = least_cost([count + 1 for count in counts.values()]) + 8 * len(counts)
    return 8 * len(text), fixed, huffman
