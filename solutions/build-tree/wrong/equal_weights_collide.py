# verdict: WA
# hint: Two nodes can weigh the same. In a set, or a map keyed by weight, one of them replaces the other.

import heapq


def build_tree(weights):
    node_of = {weight: leaf for leaf, weight in enumerate(weights)}
    heap = sorted(node_of)
    merges = []
    while len(heap) > 1:
        left, right = heapq.heappop(heap), heapq.heappop(heap)
        if left + right not in node_of:
            heapq.heappush(heap, left + right)
        node_of[left + right] = len(weights) + len(merges)
        merges.append((node_of.pop(left), node_of.pop(right)))
    return merges
