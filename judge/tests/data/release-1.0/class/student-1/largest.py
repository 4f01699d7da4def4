def largest(values):
    return max(range(len(values)), key=lambda i: (values[i], i))
