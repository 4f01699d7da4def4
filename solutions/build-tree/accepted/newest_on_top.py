"""A heap in which the newest node wins a tie, with the heavier child on the left."""

import heapq


def build_tree(weights: list[int]) -> list[tuple[int, int]]:
    heap = [(weight, -leaf) for leaf, weight in enumerate(weights)]
    heapq.heapify(heap)
    merges = []
    for node in range(len(weights), 2 * len(weights) - 1):
        right_weight, right = heapq.heappop(heap)
        left_weight, left = heap[0]
        heapq.heapreplace(heap, (left_weight + right_weight, -node))
        merges.append((-left, -right))
    return merges
