"""Holds counterexamples against exhaustive search. JUDGE_TEST_ALL=1 takes every bundled wrong solution."""

import os
import re
from itertools import combinations, combinations_with_replacement, product

import pytest
from driver import REPOSITORY

pytestmark = pytest.mark.usefixtures("unhurried")

SLACK = 2
WEIGHTS = (1, 2, 3, 5, 10**9)
WORDS = ["".join(bits) for length in (1, 2, 3) for bits in product("01", repeat=length)]
QUICK = {"build-code/splits_in_halves.py", "message-size/sorted_once.py", "is-optimal/no_prefix_test.py",
         "decode-bits/cut_off_unnoticed.py", "length-limited-code/cuts_and_repairs.py"}


def elements(value):
    """Items and characters. A record's fields, such as the parameters, are not elements of their own."""
    if isinstance(value, str):
        return len(value)
    if isinstance(value, list):
        return sum(1 + (0 if isinstance(item, (dict, int)) else elements(item)) for item in value)
    return sum(1 + len(word) for word in value.values()) if isinstance(value, dict) else 0


def size_of(given):
    return sum(map(elements, given.values()))


def multisets(values, longest):
    """Each in both directions."""
    for length in range(1, longest + 1):
        for chosen in combinations_with_replacement(values, length):
            yield from map(list, sorted({chosen, chosen[::-1]}))


def sequences(values, longest):
    return [list(chosen) for length in range(longest + 1) for chosen in product(values, repeat=length)]


def texts():
    plain = ["".join(chosen) for chosen in multisets("abcde", 6)]
    return [{"text": text} for text in plain + ["".join(chosen) for chosen in sequences("aA0 $", 2) if chosen]]


def is_prefix_free(words):
    return not any(a.startswith(b) or b.startswith(a) for a, b in combinations(words, 2))


def small_inputs(problem):
    """Every input up to some size, over a few telling values."""
    bits = ["".join(chosen) for chosen in sequences("01", 3)]
    word_sets = [list(words) for count in (0, 1, 2) for words in combinations(WORDS, count)]
    if problem in ("encode-string", "symbol-frequencies", "message-size"):
        return texts() + [{"text": ""}] * (problem != "message-size")
    if problem == "average-code-length":
        return [{"symbols": [{"symbol": s, "frequency": f} for s, f in zip(first + "bcde", shares)]}
                for shares in multisets((0, 0.125, 1, 2, 33.333), 4) for first in "a $"]
    if problem == "k-ary-code":
        return [{"weights": weights, "k": k} for weights in multisets(WEIGHTS, 4) for k in (2, 3, 4)]
    if problem == "length-limited-code":
        return [{"weights": weights, "limit": limit} for weights in multisets(WEIGHTS, 5)
                for limit in (1, 2, 3) if len(weights) <= 2**limit]
    if problem == "canonical-code":
        return [{"lengths": lengths} for lengths in multisets((1, 2, 3, 4, 50), 5)]
    if problem == "prefix-conflict":
        return [{"codewords": words} for words in sequences(WORDS, 2) + sequences(WORDS[:6], 3)]
    if problem == "count-decodings":
        return [{"codewords": words, "bits": each} for words in word_sets if words for each in bits]
    if problem == "decode-bits":
        return [{"codes": dict(zip(first + "b", words)), "bits": each}
                for words in word_sets if is_prefix_free(words) for each in bits for first in "a $"]
    if problem == "is-optimal":
        return [{"weights": weights, "codewords": list(words)} for weights in multisets((1, 2, 10**9), 3)
                for words in product(WORDS[:6], repeat=len(weights))]
    return [{"weights": weights} for weights in multisets(WEIGHTS, 6)]


def wrong_solutions():
    for path in sorted(REPOSITORY.glob("solutions/*/wrong/*.*")):
        name = f"{path.parts[-3]}/{path.name}"
        if re.search("verdict: (WA|RE)", path.read_text()) and (name in QUICK or os.environ.get("JUDGE_TEST_ALL")):
            yield pytest.param(path.parts[-3], path, id=name)


@pytest.mark.parametrize("problem, path", wrong_solutions())
def test_no_input_much_smaller_than_the_counterexample_fails(judge, problem, path):
    found = judge.json("run", problem, path, status=1)["counterexample"]
    size = size_of(found["input"])
    smaller = [given for given in small_inputs(problem) if size_of(given) < min(size - SLACK, 9)]
    cases = judge.write("cases.json", [{"input": given} for given in [found["input"], *smaller]])
    again, *others = judge.json("run", problem, path, "--cases", cases, "--no-shrink", status=1)["cases"]
    assert again["verdict"] == found["verdict"]
    assert [given for given, case in zip(smaller, others) if case["verdict"] == found["verdict"]][:3] == [], size
