# verdict: WA
# hint: Splitting the symbols into halves of about equal weight (Shannon-Fano coding) is not always
# hint: cheapest. This needs an exact method, such as package-merge.

from bisect import bisect_left
from itertools import accumulate


def even_cut(totals, first, end):
    middle = (totals[first] + totals[end]) / 2
    cut = bisect_left(totals, middle, first + 1, end - 1)
    return cut - 1 if cut - 1 > first and middle - totals[cut - 1] <= totals[cut] - middle else cut


def length_limited_code(weights, limit):
    order = sorted(range(len(weights)), key=weights.__getitem__, reverse=True)
    totals = [0, *accumulate(weights[symbol] for symbol in order)]
    lengths = [0] * len(weights)

    def split(first, end, depth):
        if end - first == 1:
            lengths[order[first]] = max(depth, 1)
            return
        room = 2 ** (limit - depth - 1)
        cut = min(max(even_cut(totals, first, end), end - room), first + room)
        split(first, cut, depth + 1)
        split(cut, end, depth + 1)

    split(0, len(weights), 0)
    return lengths
