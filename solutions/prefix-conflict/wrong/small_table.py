# verdict: RE
# hint: A trie can need a node for every bit of the input, which is up to two million. Check the sizes of
# hint: your arrays.

MAX_NODES = 10_000


def prefix_conflict(codewords):
    child = [0] * (2 * MAX_NODES)
    maker = [None] * MAX_NODES
    ends_word = [False] * MAX_NODES
    nodes = 1
    for index, codeword in enumerate(codewords):
        node = 0
        for bit in map(int, codeword):
            if ends_word[node]:
                return maker[node], index
            if child[2 * node + bit] == 0:
                child[2 * node + bit] = nodes
                maker[nodes] = index
                nodes += 1
            node = child[2 * node + bit]
        if maker[node] != index:
            return index, maker[node]
        ends_word[node] = True
    return None
