"""Well-known values that the bundled references must give, and that the bundled cases must hold."""

import json
import string

import pytest
from driver import REPOSITORY

ENGLISH = [8.167, 1.492, 2.782, 4.253, 12.702, 2.228, 2.015, 6.094, 6.966, 0.153, 0.772, 4.025, 2.406, 6.749, 7.507,
           1.929, 0.095, 5.987, 6.327, 9.056, 2.758, 0.978, 2.36, 0.15, 1.974, 0.074]
LETTERS = [{"symbol": symbol, "frequency": share} for symbol, share in zip(string.ascii_lowercase, ENGLISH)]
SIX = [42, 20, 5, 10, 11, 12]
FIBONACCI = [1, 1, 2, 3, 5, 8]


def whole(answer):
    return answer


def bit_count(encoding):
    return len(encoding["bits"])


def new_weights(merges):
    weights = list(SIX)
    for merge in merges:
        weights.append(weights[merge["left"]] + weights[merge["right"]])
    return weights[len(SIX):]


def cost_with(weights, length_of):
    return lambda answer: sum(weight * length_of(item) for weight, item in zip(weights, answer, strict=True))


VALUES = [
    ("average-code-length", {"symbols": LETTERS}, whole, pytest.approx(4.20502, abs=1e-9)),
    ("encode-string", {"text": "HELLOOOO"}, bit_count, 14),
    ("encode-string", {"text": "BCCABBDDAECCBBAEDDCC"}, bit_count, 45),
    ("encode-string", {"text": "abccdd"}, bit_count, 12),
    ("encode-string", {"text": "aabbcccddd"}, bit_count, 20),
    ("decode-bits", {"codes": {"a": "0", "b": "111", "c": "1100"}, "bits": "01111100"}, whole, "abc"),
    ("symbol-frequencies", {"text": "aaccbbcc"}, whole, {"a": 25, "b": 25, "c": 50}),
    ("message-size", {"text": "BCCABBDDAECCBBAEDDCC"}, whole, {"plain": 160, "fixed": 115, "huffman": 97}),
    ("message-size", {"text": "abcdddeeee"}, whole, {"plain": 80, "fixed": 85, "huffman": 74}),
    ("prefix-conflict", {"codewords": ["011", "0110", "1100"]}, whole, {"prefix": 0, "word": 1}),
    ("count-decodings", {"codewords": ["0", "1", "01", "10"], "bits": "00101"}, whole, 5),
    ("build-tree", {"weights": SIX}, new_weights, [15, 23, 35, 58, 100]),
    ("build-code", {"weights": SIX}, cost_with(SIX, len), 231),
    ("is-optimal", {"weights": [51, 20, 2, 3, 9, 15], "codewords": "0 111 1100 1101 100 101".split()}, whole, False),
    ("canonical-code", {"lengths": [2, 1, 3, 3]}, whole, ["10", "0", "110", "111"]),
    ("canonical-code", {"lengths": [3, 3, 3, 3, 3, 2, 4, 4]}, whole, "010 011 100 101 110 00 1110 1111".split()),
    ("length-limited-code", {"weights": FIBONACCI, "limit": 3}, cost_with(FIBONACCI, int), 47),
    ("length-limited-code", {"weights": FIBONACCI, "limit": 5}, cost_with(FIBONACCI, int), 45),
    ("k-ary-code", {"weights": [1, 1, 1, 1], "k": 3}, whole, {"cost": 6, "longest": 2}),
    ("k-ary-code", {"weights": [1, 1, 2, 2], "k": 2}, whole, {"cost": 12, "longest": 2}),
]


def answer_of(judge, problem, solution, given):
    path = REPOSITORY / "solutions" / problem / solution
    result = judge.json("run", problem, path, "--input", json.dumps(given), "--verbose", status=0)
    return result["cases"][0]["got"]


@pytest.mark.parametrize("problem, given, measure, value", VALUES, ids=[row[0] for row in VALUES])
def test_reference_and_stored_case_have_the_value(judge, problem, given, measure, value):
    assert measure(answer_of(judge, problem, "reference.cpp", given)) == value
    cases = json.loads((REPOSITORY / "testdata" / f"{problem}.json").read_text())["cases"]
    assert [measure(case["expected"]) for case in cases if case.get("input") == given] == [value]


@pytest.mark.parametrize("text, codewords, verdict", [
    ("HELLOOOO", "000 001 01 1", "AC"),
    ("HELLOOOO", "001 000 01 1", "AC"),
    ("HELLOOOO", "00 01 10 11", "WA"),
    ("HELLOOOO", "1 0 00 11", "WA"),
    ("abccdd", "00 01 10 11", "AC"),
    ("abccdd", "000 001 01 1", "AC"),
    ("aabbcccddd", "00 10 01 11", "AC"),
])
def test_a_code_is_judged_by_its_properties(judge, text, codewords, verdict):
    codes = dict(zip(dict.fromkeys(text), codewords.split()))
    source = judge.write("fixed.py", f"""
        def encode_string(text):
            return {codes!r}, {"".join(map(codes.get, text))!r}
        """)
    result = judge.json("run", "encode-string", source, "--input", json.dumps({"text": text}), "--no-shrink")
    assert result["verdict"] == verdict


def test_dividing_by_the_sum_is_outside_the_tolerance(judge):
    source = REPOSITORY / "solutions/average-code-length/wrong/divides_by_the_sum.py"
    given = json.dumps({"symbols": LETTERS})
    case = judge.json("run", "average-code-length", source, "--input", given, "--no-shrink", status=1)["cases"][0]
    assert (case["verdict"], case["got"]) == ("WA", pytest.approx(4.205062, abs=1e-6))


def test_an_accepted_encoder_gives_a_code_that_huffman_cannot(judge):
    encoding = answer_of(judge, "encode-string", "accepted/beyond_huffman.py", {"text": "aabbcccddd"})
    assert encoding["codes"] == {"a": "00", "c": "01", "b": "10", "d": "11"}
