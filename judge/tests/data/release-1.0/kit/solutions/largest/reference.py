def largest(values):
    return values.index(max(values))
