# verdict: RE
# hint: Symbols are not only the letters a to z: capitals, digits, punctuation and the space all count.

import heapq


def count_symbols(text):
    counts = dict.fromkeys("abcdefghijklmnopqrstuvwxyz", 0)
    for symbol in text:
        counts[symbol] += 1
    return {symbol: count for symbol, count in counts.items() if count > 0}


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
    counts = count_symbols(text)
    width = max(1, (len(counts) - 1).bit_length())
    fixed = width * len(text) + (8 + width) * len(counts)
    huffman = least_cost([count + 1 for count in counts.values()]) + 8 * len(counts)
    return 8 * len(text), fixed, huffman
