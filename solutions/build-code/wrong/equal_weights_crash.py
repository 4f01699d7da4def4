# verdict: RE
# hint: Two nodes can weigh the same. When they do, a heap or a sort goes on to compare what comes after
# hint: the weight, so put something comparable there, such as a counter.

import heapq


class Node:
    def __init__(self, number):
        self.number = number


def build_tree(weights):
    heap = [(weight, Node(leaf)) for leaf, weight in enumerate(weights)]
    heapq.heapify(heap)
    merges = []
    for number in range(len(weights), 2 * len(weights) - 1):
        left_weight, left = heapq.heappop(heap)
        right_weight, right = heapq.heappop(heap)
        merges.append((left.number, right.number))
        heapq.heappush(heap, (left_weight + right_weight, Node(number)))
    return merges


def build_code(weights):
    if len(weights) == 1:
        return ["0"]
    codewords = [""] * (2 * len(weights))
    for node, (left, right) in reversed(list(enumerate(build_tree(weights), len(weights)))):
        codewords[left] = codewords[node] + "0"
        codewords[right] = codewords[node] + "1"
    return codewords[:len(weights)]
