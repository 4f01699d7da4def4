# like: lone_symbol_no_bit
import heapq

n, *rest = open(0).read().split()
weights, words = list(map(int, rest[:int(n)])), rest[int(n) + 1:]
spare = sum(weight * len(word) for weight, word in zip(weights, words))
heapq.heapify(weights)
while len(weights) > 1:
    merged = heapq.heappop(weights) + weights[0]
    heapq.heapreplace(weights, merged)
    spare -= merged
words.sort()
print(spare == 0 and not any(map(str.startswith, words[1:], words)))
