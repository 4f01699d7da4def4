# verdict: RE
# hint: Two nodes can weigh the same. When they do, a heap or a sort goes on to compare what comes after
# hint: the weight, so put something comparable there, such as a counter.

import heapq


class Node:
    def __init__(self, *children):
        self.children = children


def k_ary_code(weights, k):
    if len(weights) == 1:
        return weights[0], 1
    padding = (1 - len(weights)) % (k - 1)
    heap = [(weight, 0, Node()) for weight in [0] * padding + list(weights)]
    heapq.heapify(heap)
    cost = 0
    while len(heap) > 1:
        child_weights, heights, children = zip(*(heapq.heappop(heap) for _ in range(k)))
        cost += sum(child_weights)
        heapq.heappush(heap, (sum(child_weights), max(heights) + 1, Node(*children)))
    return cost, heap[0][1]
