# verdict: RE
# hint: A symbol may itself be a space, so splitting its line into words loses it. Take the line's first
# hint: character as the symbol, and the rest from the third.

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


frequencies = [float(input().split()[1]) for _ in range(int(input()))]
print(least_cost(frequencies) / 100)
