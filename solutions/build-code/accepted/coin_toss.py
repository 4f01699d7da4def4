"""A heap in which the oldest node wins a tie, and a seeded coin says which child gets the 0."""

import heapq
import random


def build_code(weights: list[int]) -> list[str]:
    n = len(weights)
    if n == 1:
        return ["1"]

    # Weight and node share one number, which the heap compares much faster than a tuple.
    nodes = 2 * n - 1
    heap = sorted(weight * nodes + leaf for leaf, weight in enumerate(weights))
    merges = []
    for node in range(n, nodes):
        left_weight, left = divmod(heapq.heappop(heap), nodes)
        right_weight, right = divmod(heap[0], nodes)
        heapq.heapreplace(heap, (left_weight + right_weight) * nodes + node)
        merges.append((node, left, right))

    coin = random.Random(n)
    codewords = [""] * nodes
    for node, left, right in reversed(merges):
        if coin.getrandbits(1):
            left, right = right, left
        codewords[left] = codewords[node] + "0"
        codewords[right] = codewords[node] + "1"
    return codewords[:n]
