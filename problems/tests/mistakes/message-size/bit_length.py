# like: width_one_too_many
text = input()
weights = [text.count(c) + 1 for c in set(text)]
kinds = len(weights)
best = weights[0] if kinds == 1 else 0
while len(weights) > 1:
    a, b, *weights = sorted(weights)
    weights.append(a + b)
    best += a + b
print(8 * len(text), kinds.bit_length() * (len(text) + kinds) + 8 * kinds, best + 8 * kinds, sep="\n")
