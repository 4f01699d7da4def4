"""Each checker accepts exactly the right answers, as found by exhaustive search."""

import itertools
import random
from collections import Counter

import pytest

import model

WORDS = ["".join(bits) for length in range(4) for bits in itertools.product("01", repeat=length)]


def optimal_codes(weights):
    """Every code of words up to three bits, and whether it is an optimal prefix code."""
    codes = list(itertools.product(WORDS, repeat=len(weights)))
    costs = {code: model.cost(weights, map(len, code)) for code in codes if all(code) and not model.conflicts(code)}
    best = min(costs.values())
    # Of four words, the invalid codes are too many to send: a sample stands for them.
    invalid = [code for code in codes if code not in costs]
    chosen = [*costs, *random.Random(1).sample(invalid, min(len(invalid), 3400))]
    return [(code, costs.get(code) == best) for code in chosen]


def test_only_problems_with_many_answers_have_a_checker(juries):
    assert {problem for problem, jury in juries.items() if "check" in jury.hello["ops"]} == {
        "encode-string", "prefix-conflict", "build-tree", "build-code", "length-limited-code"}


@pytest.mark.parametrize("text", ["", "a", "aa", "a b", "aab", "abcc", "abccdd", "aabbcccddd"])
def test_encode_string(juries, text):
    counts = Counter(text)
    for code, right in optimal_codes(list(counts.values())):
        codes = dict(zip(counts, code))
        got = {"codes": codes, "bits": "".join(codes[symbol] for symbol in text)}
        assert juries["encode-string"].accepts({"text": text}, got) == right, got


def test_encode_string_takes_only_the_bits_of_the_text(juries):
    codes = {"a": "0", "b": "10", "c": "11"}
    every = ["".join(bits) for length in range(9) for bits in itertools.product("01", repeat=length)]
    assert [bits for bits in every
            if juries["encode-string"].accepts({"text": "abac"}, {"codes": codes, "bits": bits})] == ["010011"]


@pytest.mark.parametrize("weights", [[7], [1, 1], [1, 1, 2], [1, 2, 4, 8], [1, 1, 2, 2], [10**9] * 3 + [10**9 - 1]])
def test_build_code(juries, weights):
    for code, right in optimal_codes(weights):
        assert juries["build-code"].accepts({"weights": weights}, code) == right, code


def huffman_runs(roots, made):
    """Every list of merges that Huffman's algorithm may make from these {node: weight}."""
    if len(roots) == 1:
        yield ()
    for pair in itertools.permutations(roots, 2):
        if sorted(roots[node] for node in pair) == sorted(roots.values())[:2]:
            rest = {node: weight for node, weight in roots.items() if node not in pair}
            for run in huffman_runs({**rest, made: roots[pair[0]] + roots[pair[1]]}, made + 1):
                yield (pair, *run)


@pytest.mark.parametrize("weights", [[3], [1, 1], [2, 1, 1], [1, 1, 1], [2, 1, 2, 1], [1, 1, 1, 1], [5, 1, 3, 2]])
def test_build_tree(juries, weights):
    count = len(weights)
    right = set(huffman_runs(dict(enumerate(weights)), count))
    nodes = [range(-1, 2 * count - 1) if count < 4 else range(count + merge) for merge in range(count - 1)]
    for run in itertools.product(*(itertools.product(choices, repeat=2) for choices in nodes)):
        got = [{"left": left, "right": other} for left, other in run]
        assert juries["build-tree"].accepts({"weights": weights}, got) == (run in right), run


def test_prefix_conflict(juries):
    for words in (words for count in range(4) for words in itertools.product(WORDS[1:7], repeat=count)):
        right = [(i, j) for i, j in itertools.permutations(range(len(words)), 2) if words[j].startswith(words[i])]
        assert juries["prefix-conflict"].accepts({"codewords": words}, None) == (not right), words
        for pair in itertools.product(range(-1, len(words) + 1), repeat=2):
            got = {"prefix": pair[0], "word": pair[1]}
            assert juries["prefix-conflict"].accepts({"codewords": words}, got) == (pair in right), (words, got)


@pytest.mark.parametrize("weights, limit", [
    ([5], 1), ([5], 3), ([1, 9], 1), ([1, 1, 2], 2), ([1, 2, 4, 8], 2), ([2, 1, 2, 1], 3), ([1, 1, 2, 4, 8], 3),
    ([3, 1, 1, 2, 5], 3), ([10**9, 1, 1, 10**9, 10**9], 3)])
def test_length_limited_code(juries, weights, limit):
    every = list(itertools.product(range(limit + 2), repeat=len(weights)))
    costs = {lengths: model.cost(weights, lengths) for lengths in every
             if 1 <= min(lengths) and max(lengths) <= limit and model.spare_room(lengths) >= 0}
    best = min(costs.values())
    assert model.package_merge(weights, limit) == best
    for lengths in every:
        accepted = juries["length-limited-code"].accepts({"weights": weights, "limit": limit}, lengths)
        assert accepted == (costs.get(lengths) == best), lengths


def test_length_limited_optimum_agrees_with_package_merge(juries):
    jury = juries["length-limited-code"]
    for profile in jury.hello["profiles"]:
        for size in [*range(1, 40), 64, 65, 300, 1024, 5000]:
            given = jury.generate(profile, size, size)
            flat = [given["limit"]] * len(given["weights"])
            cost, best = model.cost(given["weights"], flat), model.package_merge(**given)
            verb = "is" if best == 1 else "are"
            message = None if cost == best else f"these lengths cost {cost} bits, but {best} {verb} enough"
            assert jury.check(given, flat).get("message") == message, (profile, size)


def test_the_optimum_of_the_largest_inputs_agrees_with_a_heap(juries):
    for profile in ["uniform", "heavy", "fibonacci"]:
        given = juries["build-code"].generate(profile, 100_000, 1)
        reply = juries["build-code"].check(given, [f"{index:018b}" for index in range(100_000)])
        assert reply["message"].endswith(f"but {model.least_cost(given['weights'])} are enough")
