"""The problems, stated again in plain Python: which inputs are valid, and what the answers are."""

import heapq
from collections import Counter

# The range of `size`, and the parameter whose length it is.
SIZES = {
    "average-code-length": ("symbols", 1, 95),
    "build-code": ("weights", 1, 100_000),
    "build-tree": ("weights", 1, 100_000),
    "canonical-code": ("lengths", 1, 50_000),
    "count-decodings": ("bits", 0, 100_000),
    "decode-bits": ("bits", 0, 1_000_000),
    "encode-string": ("text", 0, 200_000),
    "is-optimal": ("weights", 1, 50_000),
    "k-ary-code": ("weights", 1, 100_000),
    "length-limited-code": ("weights", 1, 5_000),
    "message-size": ("text", 1, 200_000),
    "prefix-conflict": ("codewords", 0, 100_000),
    "symbol-frequencies": ("text", 0, 200_000),
}


def conflicts(words):
    ordered = sorted(words)
    return sum(second.startswith(first) for first, second in zip(ordered, ordered[1:]))


def least_cost(weights):
    heap = sorted(weights)
    cost = heap[0] if len(heap) == 1 else 0
    while len(heap) > 1:
        merged = heapq.heappop(heap) + heapq.heappop(heap)
        heapq.heappush(heap, merged)
        cost += merged
    return cost


def cost(weights, lengths):
    return sum(weight * length for weight, length in zip(weights, lengths))


def spare_room(lengths):
    """Kraft's inequality, in codewords of 100 bits: negative when no prefix code has these lengths."""
    return 2**100 - sum(count << (100 - length) for length, count in Counter(lengths).items())


def package_merge(weights, limit):
    """The least cost with no codeword above the limit."""
    coins = []
    for _ in range(limit):
        coins = sorted(weights + [first + second for first, second in zip(coins[::2], coins[1::2])])
    return sum(coins[:max(1, 2 * len(weights) - 2)])


def decode(codes, bits):
    """How the reading ends ("whole", "cut-off" or "dead-end"), and the text up to there."""
    symbols = {word: symbol for symbol, word in codes.items()}
    stems = {word[:end] for word in symbols for end in range(1, len(word))}
    text, pending = [], ""
    for bit in bits:
        pending += bit
        if pending in symbols:
            text.append(symbols[pending])
            pending = ""
        elif pending not in stems:
            return "dead-end", "".join(text)
    return "cut-off" if pending else "whole", "".join(text)


def count_decodings(codewords, bits):
    ways = [1]
    for end in range(1, len(bits) + 1):
        ways.append(sum(ways[end - len(word)] for word in codewords if bits.endswith(word, 0, end)))
    return ways[-1]


def optimality(weights, codewords):
    """Whether the code is prefix-free, and how much it costs above the optimum."""
    return not conflicts(codewords), cost(weights, map(len, codewords)) - least_cost(weights)


def printable(text):
    return text.isascii() and text.isprintable()


def binary(words, longest):
    lengths = set(map(len, words)) or {1}
    return 1 <= min(lengths) and max(lengths) <= longest and not "".join(words).strip("01")


def assert_valid(problem, given):
    parameter, low, high = SIZES[problem]
    assert low <= len(given[parameter]) <= high
    assert printable(given.get("text", ""))
    assert not given.get("bits", "").strip("01")
    if "weights" in given:
        assert 1 <= min(given["weights"]) and max(given["weights"]) <= 10**9
    if problem == "average-code-length":
        symbols = [entry["symbol"] for entry in given["symbols"]]
        assert printable("".join(symbols)) and sorted(set("".join(symbols))) == sorted(symbols)
        assert all(0 <= entry["frequency"] <= 100 for entry in given["symbols"])
    elif problem == "canonical-code":
        assert 1 <= min(given["lengths"]) and max(given["lengths"]) <= 50
    elif problem == "count-decodings":
        assert 1 <= len(given["codewords"]) == len(set(given["codewords"])) <= 100
        assert binary(given["codewords"], 20)
    elif problem == "decode-bits":
        assert all(len(symbol) == 1 and printable(symbol) for symbol in given["codes"])
        assert binary(given["codes"].values(), 100) and not conflicts(given["codes"].values())
    elif problem == "is-optimal":
        assert len(given["codewords"]) == len(given["weights"]) and binary(given["codewords"], 80)
    elif problem == "k-ary-code":
        assert 2 <= given["k"] <= 10
    elif problem == "length-limited-code":
        assert 1 <= given["limit"] <= 32 and len(given["weights"]) <= 2 ** given["limit"]
    elif problem == "prefix-conflict":
        assert binary(given["codewords"], 2_000_000) and sum(map(len, given["codewords"])) <= 2_000_000
