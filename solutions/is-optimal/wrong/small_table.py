# verdict: RE
# hint: The input can be far longer than the examples, and a tree over n leaves has 2n - 1 nodes. Size your
# hint: arrays from the input.

import heapq

MAX_NODES = 512


def least_cost(weights):
    if len(weights) == 1:
        return weights[0]
    nodes = [0] * MAX_NODES
    heap = sorted(weights)
    cost = 0
    for node in range(len(weights), 2 * len(weights) - 1):
        nodes[node] = heapq.heappop(heap) + heapq.heappop(heap)
        cost += nodes[node]
        heapq.heappush(heap, nodes[node])
    return cost


def is_prefix_free(codewords):
    ordered = sorted(codewords)
    return not any(map(str.startswith, ordered[1:], ordered))


def is_optimal(weights, codewords):
    cost = sum(weight * len(codeword) for weight, codeword in zip(weights, codewords))
    return is_prefix_free(codewords) and cost == least_cost(weights)
