import heapq
from collections import Counter


def encode_string(text):
    heap = [(count, symbol) for symbol, count in Counter(text).items()]
    heapq.heapify(heap)
    codes = {symbol: "" if len(heap) > 1 else "0" for _, symbol in heap}
    while len(heap) > 1:
        lighter, heavier = heapq.heappop(heap), heapq.heappop(heap)
        for bit, (_, symbols) in zip("01", (lighter, heavier)):
            for symbol in symbols:
                codes[symbol] = bit + codes[symbol]
        heapq.heappush(heap, (lighter[0] + heavier[0], lighter[1] + heavier[1]))
    return codes, "".join(codes[symbol] for symbol in text)
