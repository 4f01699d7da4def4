# verdict: WA
# hint: Splitting the symbols into halves of about equal weight (Shannon-Fano coding) is not always
# hint: optimal. Build the tree from the bottom, by merging the two lightest nodes.

from bisect import bisect_left
from itertools import accumulate


def even_cut(totals, first, end):
    middle = (totals[first] + totals[end]) / 2
    cut = bisect_left(totals, middle, first + 1, end - 1)
    return cut - 1 if cut - 1 > first and middle - totals[cut - 1] <= totals[cut] - middle else cut


def least_cost(weights):
    if len(weights) == 1:
        return weights[0]
    totals = [0, *accumulate(sorted(weights, reverse=True))]

    def cost(first, end):
        if end - first == 1:
            return 0
        cut = even_cut(totals, first, end)
        return totals[end] - totals[first] + cost(first, cut) + cost(cut, end)

    return cost(0, len(weights))


def average_code_length(symbols):
    return least_cost([frequency for _, frequency in symbols]) / 100
