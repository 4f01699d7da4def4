"""The table's codewords cost as much as one more copy of each symbol in the text."""

import heapq
from collections import Counter


def message_size(text: str) -> tuple[int, int, int]:
    symbols = set(text)
    sent = text + "".join(symbols)
    width = max(1, (len(symbols) - 1).bit_length())

    heap = sorted(Counter(sent).values())
    cost = len(sent) if len(symbols) == 1 else 0
    while len(heap) > 1:
        merged = heapq.heappop(heap) + heapq.heappop(heap)
        cost += merged
        heapq.heappush(heap, merged)
    return 8 * len(text), width * len(sent) + 8 * len(symbols), cost + 8 * len(symbols)
