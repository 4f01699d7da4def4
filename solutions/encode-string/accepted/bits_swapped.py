"""The lighter child gets the 1, and so does a lone symbol."""

import heapq
from collections import Counter


def encode_string(text: str) -> tuple[dict[str, str], str]:
    counts = Counter(text)
    codes = dict.fromkeys(counts, "1" if len(counts) == 1 else "")
    heap = sorted((count, symbol) for symbol, count in counts.items())
    while len(heap) > 1:
        left_weight, left = heapq.heappop(heap)
        right_weight, right = heapq.heappop(heap)
        for bit, symbols in ("1", left), ("0", right):
            for symbol in symbols:
                codes[symbol] = bit + codes[symbol]
        heapq.heappush(heap, (left_weight + right_weight, left + right))
    return codes, "".join(codes[symbol] for symbol in text)
