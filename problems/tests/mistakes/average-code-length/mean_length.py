# like: nothing
def average_code_length(symbols):
    groups = [(each.frequency, 1) for each in symbols]
    bits = 1 if len(groups) == 1 else 0
    while len(groups) > 1:
        (a, m), (b, n), *groups = sorted(groups)
        groups.append((a + b, m + n))
        bits += m + n
    return bits / len(symbols)
