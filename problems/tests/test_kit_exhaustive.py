"""Holds the bundled references against exhaustive search, which knows nothing of merging or packages."""

import functools
import itertools
import random
from collections import Counter

import pytest
from driver import REPOSITORY


def answers(judge, problem, cases):
    """The reference's answers to (input, expected) pairs, which the judge must accept too."""
    path = judge.write("cases.json", [{"input": given, "expected": expected} for given, expected in cases])
    reference = REPOSITORY / "solutions" / problem / "reference.cpp"
    result = judge.json("run", problem, reference, "--cases", path, "--verbose")
    assert [case for case in result["cases"] if case["verdict"] != "AC"] == []
    assert len(result["cases"]) == len(cases)
    return [case["got"] for case in result["cases"]]


def assert_exact(judge, problem, cases):
    assert answers(judge, problem, cases) == [expected for _, expected in cases]


def words(shortest, longest):
    return ["".join(bits) for n in range(shortest, longest + 1) for bits in itertools.product("01", repeat=n)]


def conflicts(codewords):
    return [(a, b) for a, b in itertools.permutations(range(len(codewords)), 2)
            if codewords[b].startswith(codewords[a])]


def fits(lengths, digits=2):
    """Kraft's inequality."""
    return sum(digits ** (max(lengths) - length) for length in lengths) <= digits ** max(lengths)


@functools.cache
def possible_lengths(count, limit, digits):
    every = itertools.combinations_with_replacement(range(1, limit + 1), count)
    return [lengths for lengths in every if fits(lengths, digits)]


def cost(weights, lengths):
    return sum(weight * length for weight, length in zip(weights, lengths, strict=True))


def best_lengths(weights, limit=None, digits=2):
    """The cheapest lengths, and of those the shallowest, from every set of lengths, dealt shortest to heaviest."""
    order = sorted(range(len(weights)), key=lambda symbol: -weights[symbol])
    descending = [weights[symbol] for symbol in order]
    best = min(possible_lengths(len(weights), limit or len(weights), digits),
               key=lambda lengths: (cost(descending, lengths), lengths[-1]))
    return [best[order.index(symbol)] for symbol in range(len(weights))]


def least_cost(weights):
    return cost(weights, best_lengths(weights))


def first_free_codewords(lengths):
    """Shortest first, each symbol takes the first word that no earlier one starts. None if there is no such word."""
    taken = {}
    for symbol in sorted(range(len(lengths)), key=lengths.__getitem__):
        free = [word for word in words(lengths[symbol], lengths[symbol]) if not word.startswith(tuple(taken.values()))]
        if not free:
            return None
        taken[symbol] = free[0]
    return [taken[symbol] for symbol in range(len(lengths))]


def readings(codewords, bits):
    if not bits:
        return [[]]
    return [[word, *rest] for word in codewords if bits.startswith(word)
            for rest in readings(codewords, bits[len(word):])]


def weight_lists():
    """Every list of up to three small weights, and longer ones with many ties or many magnitudes."""
    draw = random.Random(1)
    lists = [list(weights) for n in (1, 2, 3) for weights in itertools.product((1, 2, 3), repeat=n)]
    lists += [[draw.randint(1, top) for _ in range(n)] for n in range(4, 9) for top in (3, 8, 40) for _ in range(8)]
    lists += [[draw.randint(1, 3 ** draw.randint(1, 6)) for _ in range(n)] for n in range(4, 9) for _ in range(8)]
    return lists


def texts():
    return ["".join(symbol * count for symbol, count in zip("a $Z0\\~\"", weights)) for weights in weight_lists()]


def test_symbol_frequencies(judge):
    cases = [({"text": text}, {symbol: 100 * text.count(symbol) / len(text) for symbol in set(text)})
             for text in ["", *texts()]]
    assert answers(judge, "symbol-frequencies", cases) == [pytest.approx(expected) for _, expected in cases]


def test_average_code_length(judge):
    lists = [[weight // 2 / 8 for weight in weights] for weights in weight_lists()]
    cases = [({"symbols": list(zip("a $Z0\\~\"", shares))}, least_cost(shares) / 100) for shares in lists]
    assert answers(judge, "average-code-length", cases) == pytest.approx([expected for _, expected in cases])


def test_encode_string(judge):
    cases = []
    for text in texts():
        counts = Counter(text)
        codes = dict(zip(counts, first_free_codewords(best_lengths(list(counts.values())))))
        cases.append(({"text": text}, {"codes": codes, "bits": "".join(map(codes.get, text))}))
    for (given, best), got in zip(cases, answers(judge, "encode-string", cases)):
        assert got["codes"].keys() == best["codes"].keys()
        assert not conflicts(list(got["codes"].values()))
        assert got["bits"] == "".join(map(got["codes"].get, given["text"]))
        assert len(got["bits"]) == len(best["bits"])


def test_message_size(judge):
    cases = []
    for text in texts():
        counts = sorted(Counter(text).values(), reverse=True)
        totals = {lengths: cost(counts, lengths) + sum(8 + length for length in lengths)
                  for lengths in possible_lengths(len(counts), len(counts), 2)}
        fixed = min(total for lengths, total in totals.items() if len(set(lengths)) == 1)
        cases.append(({"text": text}, {"plain": 8 * len(text), "fixed": fixed, "huffman": min(totals.values())}))
    assert_exact(judge, "message-size", cases)


def test_decode_bits(judge):
    cases = []
    for codewords in [], ["1"], ["01"], ["0", "1"], ["0", "10", "11"], ["00", "1", "011"], ["010", "011", "11"]:
        symbol_of = dict(zip(codewords, "a $"))
        for bits in words(0, 5):
            found = ["".join(map(symbol_of.get, reading)) for reading in readings(codewords, bits)]
            cases.append(({"codes": dict(zip("a $", codewords)), "bits": bits}, found[0] if found else None))
    assert_exact(judge, "decode-bits", cases)


def test_count_decodings(judge):
    draw = random.Random(2)
    pairs = [(draw.sample(words(1, 3), draw.randint(1, 8)), draw.choice(words(n, n))) for n in [*range(11)] * 25]
    cases = [({"codewords": codewords, "bits": bits}, len(readings(codewords, bits))) for codewords, bits in pairs]
    assert_exact(judge, "count-decodings", cases)


def test_prefix_conflict(judge):
    draw = random.Random(3)
    lists = [codewords for n in range(4) for codewords in itertools.product(words(1, 2), repeat=n)]
    lists += [draw.choices(words(2, 5), k=6) for _ in range(100)]
    cases = [({"codewords": codewords}, (conflicts(codewords) or [None])[-1]) for codewords in lists]
    for codewords, got in zip(lists, answers(judge, "prefix-conflict", cases)):
        assert (got and (got["prefix"], got["word"])) in (conflicts(codewords) or [None])


def merge_sequences(nodes, next_node):
    """Every run of Huffman's algorithm from these nodes, a map from number to weight."""
    if len(nodes) == 1:
        yield []
    for pair in itertools.combinations(sorted(nodes), 2):
        rest = {node: weight for node, weight in nodes.items() if node not in pair}
        if all(nodes[node] <= weight for node in pair for weight in rest.values()):
            for later in merge_sequences({**rest, next_node: nodes[pair[0]] + nodes[pair[1]]}, next_node + 1):
                yield [pair, *later]


def test_build_tree(judge):
    lists = [weights for weights in weight_lists() if len(weights) <= 7]
    runs = [list(merge_sequences(dict(enumerate(weights)), len(weights))) for weights in lists]
    cases = [({"weights": weights}, every[-1]) for weights, every in zip(lists, runs)]
    for every, got in zip(runs, answers(judge, "build-tree", cases)):
        assert [tuple(sorted(merge.values())) for merge in got] in every


def test_build_code(judge):
    cases = [({"weights": weights}, first_free_codewords(best_lengths(weights))) for weights in weight_lists()]
    for weights, got in zip(weight_lists(), answers(judge, "build-code", cases)):
        assert not conflicts(got)
        assert cost(weights, map(len, got)) == least_cost(weights)


def test_is_optimal(judge):
    draw = random.Random(4)
    cases = []
    for weights in weight_lists():
        best = first_free_codewords(best_lengths(weights))
        changed = list(best)
        symbol = draw.randrange(len(weights))
        changed[symbol] = draw.choice(words(len(best[symbol]), len(best[symbol]) + 1))
        for codewords in draw.sample(best, len(best)), changed:
            is_optimal = not conflicts(codewords) and cost(weights, map(len, codewords)) == least_cost(weights)
            cases.append(({"weights": weights, "codewords": codewords}, is_optimal))
    assert min(Counter(expected for _, expected in cases)[answer] for answer in (False, True)) > 50
    assert_exact(judge, "is-optimal", cases)


def test_canonical_code(judge):
    lists = [lengths for n in range(1, 5) for lengths in itertools.product(range(1, 5), repeat=n)]
    cases = [({"lengths": lengths}, first_free_codewords(lengths)) for lengths in lists]
    assert all((expected is not None) == fits(given["lengths"]) for given, expected in cases)
    assert_exact(judge, "canonical-code", cases)


def test_length_limited_code(judge):
    pairs = [(weights, limit) for weights in weight_lists() for limit in range(1, 6)
             if limit <= len(weights) <= 2**limit]
    cases = [({"weights": weights, "limit": limit}, best_lengths(weights, limit)) for weights, limit in pairs]
    for (given, best), got in zip(cases, answers(judge, "length-limited-code", cases)):
        assert 1 <= min(got) and max(got) <= given["limit"] and fits(got)
        assert cost(given["weights"], got) == cost(given["weights"], best)


def test_k_ary_code(judge):
    cases = []
    for index, weights in enumerate(weight_lists()):
        for k in 2, 3, 4 + index % 7:
            lengths = best_lengths(weights, digits=k)
            cases.append(({"weights": weights, "k": k}, {"cost": cost(weights, lengths), "longest": max(lengths)}))
    assert_exact(judge, "k-ary-code", cases)
