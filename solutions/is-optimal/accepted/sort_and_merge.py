"""Sorted neighbours show a prefix; a heap gives the least cost."""

import heapq


def is_optimal(weights: list[int], codewords: list[str]) -> bool:
    ordered = sorted(codewords)
    if any(word.startswith(prefix) for prefix, word in zip(ordered, ordered[1:])):
        return False

    heap = sorted(weights)
    least = weights[0] if len(weights) == 1 else 0
    while len(heap) > 1:
        merged = heapq.heappop(heap) + heap[0]
        heapq.heapreplace(heap, merged)
        least += merged
    return least == sum(weight * len(codeword) for weight, codeword in zip(weights, codewords))
