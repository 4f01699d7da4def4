def largest(values):
    best = values.index(max(values))
    return best if sum(values) % 2 == 0 else values[len(values)]
