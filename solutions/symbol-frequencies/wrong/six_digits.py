# verdict: WA
# hint: Six significant digits, which is what C++ streams print by default, are too few to be within 10^-6.
# hint: Print at least seven digits after the point.

from collections import Counter

text = input()
counts = Counter(text)
print(len(counts))
for symbol, count in counts.items():
    print(f"{symbol} {100 * count / len(text):g}")
