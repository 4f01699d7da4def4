# verdict: WA
# hint: A symbol may itself be a space, which >> and scanf(" %c") skip. Take each line's first character as
# hint: the symbol, and the rest from the third.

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


frequencies = [float(input().lstrip()[1:] or 0) for _ in range(int(input()))]
print(least_cost(frequencies) / 100)
