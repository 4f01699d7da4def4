# like: trims_spaces
import sys

text = sys.stdin.readline().strip()
trees = [(text.count(c), {c: ""}) for c in sorted(set(text), reverse=True)]
while len(trees) > 1:
    trees.sort(key=lambda tree: tree[0])
    (a, left), (b, right) = trees[:2]
    trees[:2] = [(a + b, {c: bit + side[c] for bit, side in zip("10", (left, right)) for c in side})]
codes = {c: word or "1" for _, tree in trees for c, word in tree.items()}
print(len(codes))
for c in codes:
    print(c, codes[c])
print("".join(map(codes.get, text)))
