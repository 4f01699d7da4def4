"""Among equal weights, the newest node goes first."""

import heapq
import itertools
from collections import Counter


def encode_string(text: str) -> tuple[dict[str, str], str]:
    counts = Counter(text)
    codes = dict.fromkeys(counts, "0" if len(counts) == 1 else "")
    clock = itertools.count()
    heap = sorted((count, -next(clock), symbol) for symbol, count in counts.items())
    while len(heap) > 1:
        left_weight, _, left = heapq.heappop(heap)
        right_weight, _, right = heapq.heappop(heap)
        for bit, symbols in ("0", left), ("1", right):
            for symbol in symbols:
                codes[symbol] = bit + codes[symbol]
        heapq.heappush(heap, (left_weight + right_weight, -next(clock), left + right))
    return codes, "".join(codes[symbol] for symbol in text)
