# verdict: WA
# hint: Splitting the symbols into halves of about equal weight (Shannon-Fano coding) is not always
# hint: optimal. Build the tree from the bottom, by merging the two lightest nodes.

from bisect import bisect_left
from itertools import accumulate


def even_cut(totals, first, end):
    middle = (totals[first] + totals[end]) / 2
    cut = bisect_left(totals, middle, first + 1, end - 1)
    return cut - 1 if cut - 1 > first and middle - totals[cut - 1] <= totals[cut] - middle else cut


def build_tree(weights):
    order = sorted(range(len(weights)), key=weights.__getitem__, reverse=True)
    totals = [0, *accumulate(weights[leaf] for leaf in order)]
    splits = []
    runs = [(0, len(weights))]
    for first, end in runs:
        if end - first > 1:
            cut = even_cut(totals, first, end)
            splits.append((totals[end] - totals[first], first, cut, end))
            runs += (first, cut), (cut, end)

    node_at = list(order)  # the newest node whose run starts here
    merges = []
    for node, (_, first, cut, _) in enumerate(sorted(splits), len(weights)):
        merges.append((node_at[first], node_at[cut]))
        node_at[first] = node
    return merges
