# verdict: WA
# hint: Huffman's algorithm merges the two lightest nodes, not the two heaviest. Check which way round your
# hint: heap or sort is: C++'s priority_queue gives the largest first.


def build_tree(weights):
    nodes = sorted(range(len(weights)), key=weights.__getitem__)
    merges = []
    for node in range(len(weights), 2 * len(weights) - 1):
        merges.append((nodes.pop(), nodes.pop()))
        nodes.append(node)
    return merges
