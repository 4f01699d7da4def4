# Huffman coding


class Tree:
    def __init__(self, w, ch=None, zero=None, one=None):
        self.w = w
        self.ch = ch
        self.zero = zero
        self.one = one


def walk(t, path, table):
    # a leaf gets the path that led to it
    if t.ch is not None:
        table[t.ch] = path
        return
    walk(t.zero, path + "0", table)
    walk(t.one, path + "1", table)


def smallest(forest):
    k = 0
    for j in range(1, len(forest)):
        if forest[j].w < forest[k].w:
            k = j
    return forest.pop(k)


def frequencies(s):
    f = {}
    for ch in s:
        if ch not in f:
            f[ch] = 0
        f[ch] += 1
    return f


def encode_string(s):
    forest = [Tree(n, ch) for ch, n in frequencies(s).items()]
    while len(forest) > 1:
        a = smallest(forest)
        b = smallest(forest)
        forest.append(Tree(a.w + b.w, None, a, b))
    table = {}
    walk(forest[0], "", table)
    return table, "".join([table[ch] for ch in s])
