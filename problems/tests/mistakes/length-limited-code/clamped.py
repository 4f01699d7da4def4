# like: cuts_at_the_limit
from heapq import heapify, heappop, heappush

n = int(input())
heap = [(int(word), [i]) for i, word in enumerate(input().split())]
limit = int(input())
heapify(heap)
depths = [int(n == 1)] * n
while len(heap) > 1:
    (a, left), (b, right) = heappop(heap), heappop(heap)
    heappush(heap, (a + b, left + right))
    for i in left + right:
        depths[i] = min(limit, depths[i] + 1)
print(n)
print(*depths)
