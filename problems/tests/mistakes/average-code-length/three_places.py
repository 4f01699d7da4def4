# like: two_decimals
# says: too few digits
n = int(input())
weights = [float(input()[2:]) for _ in range(n)]
total = weights[0] if n == 1 else 0
for _ in range(n - 1):
    weights.sort()
    weights[:2] = [weights[0] + weights[1]]
    total += weights[0]
print("%.3f" % (total / 100))
