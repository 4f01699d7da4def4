# like: order_lost
from heapq import heappop, heappush


def build_code(weights):
    weights.sort()
    heap = [(weight, i) for i, weight in enumerate(weights)]
    above = {}
    node = len(weights)
    while len(heap) > 1:
        (a, left), (b, right) = heappop(heap), heappop(heap)
        above[left], above[right] = (node, "1"), (node, "0")
        heappush(heap, (a + b, node))
        node += 1
    words = [""] * node
    for child in range(node - 2, -1, -1):
        words[child] = words[above[child][0]] + above[child][1]
    return [word or "1" for word in words[:len(weights)]]
