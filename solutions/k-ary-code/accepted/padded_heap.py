"""A heap of weights and heights, padded so that every merge is full."""

import heapq

# A subtree is weight * HEIGHTS + height, which the heap compares much faster than a tuple.
HEIGHTS = 128


def k_ary_code(weights: list[int], k: int) -> tuple[int, int]:
    if len(weights) == 1:
        return weights[0], 1

    padding = (1 - len(weights)) % (k - 1)
    heap = [0] * padding + sorted(weight * HEIGHTS for weight in weights)
    cost = 0
    while len(heap) > 1:
        merged = tallest = 0
        for _ in range(k):
            weight, height = divmod(heapq.heappop(heap), HEIGHTS)
            merged += weight
            tallest = max(tallest, height)
        cost += merged
        heapq.heappush(heap, merged * HEIGHTS + tallest + 1)
    return cost, heap[0] % HEIGHTS
