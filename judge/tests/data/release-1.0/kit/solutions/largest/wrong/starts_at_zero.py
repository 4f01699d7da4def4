# verdict: WA
# hint: All the values may be negative.
def largest(values):
    return values.index(max(values)) if max(values) > 0 else 0
