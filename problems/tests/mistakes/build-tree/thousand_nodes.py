# like: small_table
from heapq import heapify, heappop, heappush

n = int(input())
weight = [0] * 2000
for i, word in enumerate(input().split()):
    weight[i] = int(word)
heap = [(weight[i], -i) for i in range(n)]
heapify(heap)
print(n - 1)
for node in range(n, 2 * n - 1):
    a, b = -heappop(heap)[1], -heappop(heap)[1]
    weight[node] = weight[a] + weight[b]
    heappush(heap, (weight[node], -node))
    print(a, b)
