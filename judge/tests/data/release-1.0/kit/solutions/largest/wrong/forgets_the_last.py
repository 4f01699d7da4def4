# verdict: WA
# hint: The last value counts too.
def largest(values):
    return values.index(max(values[:-1] or values))
