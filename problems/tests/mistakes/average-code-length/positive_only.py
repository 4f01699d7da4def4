# like: drops_zero_frequencies
import bisect

lines = open(0).read().split("\n")
shares = sorted(f for f in (float(line[2:]) for line in lines[1:1 + int(lines[0])]) if f)
total = sum(shares) if len(shares) == 1 else 0
while shares[1:]:
    merged = shares.pop(0) + shares.pop(0)
    total += merged
    bisect.insort_left(shares, merged)
print(total / 100)
