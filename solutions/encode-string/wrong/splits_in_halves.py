# verdict: WA
# hint: Splitting the symbols into halves of about equal weight (Shannon-Fano coding) is not always
# hint: optimal. Build the tree from the bottom, by merging the two lightest nodes.

from bisect import bisect_left
from collections import Counter
from itertools import accumulate


def even_cut(totals, first, end):
    middle = (totals[first] + totals[end]) / 2
    cut = bisect_left(totals, middle, first + 1, end - 1)
    return cut - 1 if cut - 1 > first and middle - totals[cut - 1] <= totals[cut] - middle else cut


def build_code(weights):
    order = sorted(range(len(weights)), key=weights.__getitem__, reverse=True)
    totals = [0, *accumulate(weights[symbol] for symbol in order)]
    codewords = [""] * len(weights)

    def split(first, end, path):
        if end - first == 1:
            codewords[order[first]] = path or "0"
        elif end > first:
            cut = even_cut(totals, first, end)
            split(first, cut, path + "0")
            split(cut, end, path + "1")

    split(0, len(weights), "")
    return codewords


def encode_string(text):
    counts = Counter(text)
    codes = dict(zip(counts, build_code(list(counts.values()))))
    return codes, "".join(codes[symbol] for symbol in text)
