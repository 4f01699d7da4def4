# verdict: RE
# hint: Two nodes can weigh the same. When they do, a heap or a sort goes on to compare what comes after
# hint: the weight, so put something comparable there, such as a counter.

import heapq


def number_of(subtree):
    return subtree[0] if isinstance(subtree, tuple) else subtree


def build_tree(weights):
    heap = [(weight, leaf) for leaf, weight in enumerate(weights)]
    heapq.heapify(heap)
    merges = []
    for number in range(len(weights), 2 * len(weights) - 1):
        left_weight, left = heapq.heappop(heap)
        right_weight, right = heapq.heappop(heap)
        merges.append((number_of(left), number_of(right)))
        heapq.heappush(heap, (left_weight + right_weight, (number, left, right)))
    return merges
