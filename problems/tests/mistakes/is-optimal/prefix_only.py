# like: nothing
def is_optimal(weights, codewords):
    codewords.sort()
    return not any(map(str.startswith, codewords[1:], codewords))
