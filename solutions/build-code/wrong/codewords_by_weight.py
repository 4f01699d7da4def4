# verdict: WA
# hint: Two symbols can weigh the same, so a table keyed by weight gives both one codeword. Keep each symbol's
# hint: index with it.

import heapq


def build_code(weights):
    if len(weights) == 1:
        return ["0"]
    heap = sorted((weight, [leaf]) for leaf, weight in enumerate(weights))
    codewords = [""] * len(weights)
    while len(heap) > 1:
        (left_weight, left), (right_weight, right) = heapq.heappop(heap), heapq.heappop(heap)
        for bit, leaves in ("0", left), ("1", right):
            for leaf in leaves:
                codewords[leaf] = bit + codewords[leaf]
        heapq.heappush(heap, (left_weight + right_weight, left + right))
    codeword_of = dict(zip(weights, codewords))
    return [codeword_of[weight] for weight in weights]
