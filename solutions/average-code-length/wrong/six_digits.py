# verdict: WA
# hint: Six significant digits, which is what C++ streams print by default, are not always within 10^-6.
# hint: Print at least seven digits after the point.

import heapq


def least_cost(weights):
    if len(weights) == 1:
        return weights[0]
    heap = sorted(weights)
    cost = 0
    while len(heap) > 1:
        merged = heapq.heappop(heap) + heapq.heappop(heap)
        cost += merged
        heapq.heappush(heap, merged)
    return cost


frequencies = [float(input()[2:]) for _ in range(int(input()))]
print(f"{least_cost(frequencies) / 100:g}")
