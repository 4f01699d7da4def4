# verdict: WA
# hint: Splitting the symbols into parts of about equal weight (Shannon-Fano coding) is not always optimal.
# hint: Build the tree from the bottom, by merging the lightest nodes.

from bisect import bisect_left
from itertools import accumulate


def k_ary_code(weights, k):
    totals = [0, *accumulate(sorted(weights, reverse=True))]

    def split(first, end):
        weight = totals[end] - totals[first]
        cost = height = 0
        for parts in range(min(k, end - first), 0, -1):
            share = totals[first] + (totals[end] - totals[first] + parts - 1) // parts
            cut = bisect_left(totals, share, first + 1, end - parts + 1)
            if cut - first > 1:
                part_cost, part_height = split(first, cut)
                cost += part_cost
                height = max(height, part_height)
            first = cut
        return cost + weight, height + 1

    return split(0, len(weights))
