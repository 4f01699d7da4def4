"""Among equal weights, the shallowest subtree goes first."""

import heapq
from collections import Counter


def encode_string(text: str) -> tuple[dict[str, str], str]:
    counts = Counter(text)
    codes = dict.fromkeys(counts, "0" if len(counts) == 1 else "")
    heap = sorted((count, 0, symbol) for symbol, count in counts.items())
    while len(heap) > 1:
        left_weight, left_height, left = heapq.heappop(heap)
        right_weight, right_height, right = heapq.heappop(heap)
        for bit, symbols in ("0", left), ("1", right):
            for symbol in symbols:
                codes[symbol] = bit + codes[symbol]
        heapq.heappush(heap, (left_weight + right_weight, max(left_height, right_height) + 1, left + right))
    return codes, "".join(codes[symbol] for symbol in text)
