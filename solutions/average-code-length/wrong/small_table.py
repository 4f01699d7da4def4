# verdict: RE
# hint: There can be 95 different symbols, and their tree then has 189 nodes. Check the sizes of your
# hint: arrays.

import heapq

MAX_NODES = 100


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


def average_code_length(symbols):
    return least_cost([frequency for _, frequency in symbols]) / 100
