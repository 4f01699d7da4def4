"""Every profile is valid, repeatable, and has the shape that its name promises."""

import hashlib
import json
from collections import Counter

import pytest

import model
from protocol import PROBLEMS, PROGRAM, ROOT, Jury

SHARED = ["uniform", "skewed", "english", "equal", "ties", "powers-of-two", "fibonacci", "one-symbol", "every-symbol"]
RELEASED = json.loads((ROOT / "problems/tests/released_profiles.json").read_text())  # made with version 1.0


def samples(jury, profile, sizes=(12, 60, 500), seeds=4):
    return [jury.generate(profile, size, seed) for size in sizes for seed in range(seeds)]


def test_every_problem_has_a_jury_with_the_shared_profiles(juries):
    assert PROBLEMS == sorted(model.SIZES)
    for jury in juries.values():
        assert set(SHARED) <= set(jury.hello["profiles"])


@pytest.mark.parametrize("problem", PROBLEMS)
def test_small_inputs_are_valid(juries, problem):
    _, low, high = model.SIZES[problem]
    for profile in juries[problem].hello["profiles"]:
        for size in [*range(low, 13), 27, 45, 52, 95, min(high, 300)]:
            for seed in [1, 2, size + 3, 2**53 - 1]:
                model.assert_valid(problem, juries[problem].generate(profile, size, seed))


@pytest.mark.parametrize("problem", PROBLEMS)
def test_the_largest_inputs_are_valid_and_reach_their_size(juries, problem):
    parameter, _, high = model.SIZES[problem]
    for profile in juries[problem].hello["profiles"]:
        given = juries[problem].generate(profile, high, 7)
        model.assert_valid(problem, given)
        if profile == "one-symbol" and isinstance(given[parameter], list):
            assert len(given[parameter]) == 1
        else:
            slack = 8 if parameter == "bits" or profile == "every-remainder" else 0
            assert len(given[parameter]) >= high - slack, profile


@pytest.mark.parametrize("problem", PROBLEMS)
def test_an_input_depends_on_its_request_alone(juries, problem):
    profiles = juries[problem].hello["profiles"]
    first = {profile: juries[problem].generate(profile, 40, 5) for profile in profiles}
    with Jury(PROGRAM, problem) as other:
        assert {profile: other.generate(profile, 40, 5) for profile in reversed(profiles)} == first
        assert other.generate("uniform", 40, 6) != first["uniform"]


@pytest.mark.parametrize("problem", RELEASED)
def test_a_released_profile_gives_the_same_inputs_for_ever(juries, problem):
    def digest(profile):
        inputs = [juries[problem].generate(profile, size, seed) for size, seed in ((3, 1), (12, 2), (90, 2**53 - 1))]
        return hashlib.sha256(json.dumps(inputs).encode()).hexdigest()[:12]

    assert {profile: digest(profile) for profile in RELEASED[problem]} == RELEASED[problem]


def test_shapes_of_weights(juries):
    def weights(profile, size):
        return sorted(juries["build-code"].generate(profile, size, 1)["weights"])

    assert weights("fibonacci", 8) == [1, 1, 2, 3, 5, 8, 13, 21]
    assert weights("powers-of-two", 6) == [1, 1, 2, 4, 8, 16]
    assert weights("every-symbol", 5) == [1, 2, 3, 4, 5]
    assert len(set(weights("equal", 50))) == 1
    assert 2 <= len(set(weights("ties", 50))) <= 4
    assert min(weights("heavy", 50)) > 0.99e9
    assert sum(weights("skewed", 50)[-3:]) > sum(weights("skewed", 50)[:-3])


def test_shapes_of_texts(juries):
    def text(profile, size):
        return juries["encode-string"].generate(profile, size, 1)["text"]

    def counts(profile, size):
        return sorted(Counter(text(profile, size)).values())

    assert counts("fibonacci", 20) == [1, 1, 2, 3, 5, 8]
    assert counts("powers-of-two", 16) == [1, 1, 2, 4, 8]
    assert counts("one-symbol", 9) == [9]
    assert len(counts("every-symbol", 95)) == len(counts("every-symbol", 400)) == 95
    assert len(set(counts("equal", 120))) == 1
    assert [symbol for symbol, _ in Counter(text("english", 20_000)).most_common(3)] == [" ", "e", "t"]
    assert text("spaces", 9)[0] == text("spaces", 9)[-1] == " "


def test_endings_of_decode_bits(juries):
    jury = juries["decode-bits"]
    for profile in set(jury.hello["profiles"]) - {"random"}:
        endings = {model.decode(**given)[0] for given in samples(jury, profile)}
        assert endings == {profile if profile in ("cut-off", "dead-end") else "whole"}, profile
    assert max(map(len, jury.generate("deep", 500, 1)["codes"].values())) == 100


@pytest.mark.parametrize("profile, count", [
    ("no-conflict", 0), ("long-words", 0), ("prefix-first", 1), ("prefix-last", 1), ("duplicates", 1),
    ("hidden-conflict", 1), ("long-conflict", 1)])
def test_planted_conflicts(juries, profile, count):
    for given in samples(juries["prefix-conflict"], profile, sizes=(2, 500), seeds=2):
        first, *_, last = words = given["codewords"]
        assert model.conflicts(words) == count
        assert (first == last) == (profile == "duplicates")
        assert profile != "prefix-first" or last.startswith(first)
        assert profile != "prefix-last" or first.startswith(last)


@pytest.mark.parametrize("profiles, prefix_free, sign", [
    ("huffman optimal non-huffman deep heavy-optimal", True, 0),
    ("nearly-optimal heavy-nearly-optimal under-full long-word", True, 1),
    ("not-prefix-free duplicates", False, 0),
    ("too-cheap", False, -1)])
def test_faults_of_is_optimal(juries, profiles, prefix_free, sign):
    for profile in profiles.split():
        for given in samples(juries["is-optimal"], profile):
            free, excess = model.optimality(**given)
            assert (free, (excess > 0) - (excess < 0)) == (prefix_free, sign), profile


def test_room_in_canonical_code(juries):
    def rooms(profile):
        return {model.spare_room(given["lengths"]) for given in samples(juries["canonical-code"], profile)}

    assert rooms("full") == rooms("deep") == rooms("fibonacci") == {0}
    assert min(rooms("under-full") | rooms("sparse")) > 0
    assert rooms("over-full") == {-2**50}
    assert max(rooms("crowded")) < 0
    assert max(juries["canonical-code"].generate("deep", 51, 1)["lengths"]) == 50


def test_limits_bind(juries):
    for profile, binds in [("tight", True), ("deep", True), ("skewed", True), ("loose", False)]:
        for given in samples(juries["length-limited-code"], profile):
            assert (model.package_merge(**given) > model.least_cost(given["weights"])) == binds, profile


def test_every_k_meets_every_remainder(juries):
    inputs = [juries["k-ary-code"].generate("every-remainder", 20, seed) for seed in range(100, 145)]
    assert len({(given["k"], len(given["weights"]) % (given["k"] - 1)) for given in inputs}) == 45
    for given in samples(juries["k-ary-code"], "padded"):
        assert (len(given["weights"]) - 1) % (given["k"] - 1) != 0


def test_numbers_of_readings(juries):
    def counts(profile):
        return {model.count_decodings(**given) for given in samples(juries["count-decodings"], profile)}

    assert counts("prefix-free") == {1}
    assert counts("unreadable") == {0}
    assert max(counts("long-words")) > 2**64
    assert min(counts("fibonacci")) == 233


@pytest.mark.parametrize("problem, outcome, kinds", [
    ("decode-bits", lambda given: model.decode(**given)[0], 3),
    ("prefix-conflict", lambda given: model.conflicts(given["codewords"]) > 0, 2),
    ("is-optimal", lambda given: model.optimality(**given) == (True, 0), 2),
    ("canonical-code", lambda given: model.spare_room(given["lengths"]) >= 0, 2),
    ("count-decodings", lambda given: min(model.count_decodings(**given), 2), 3),
    ("length-limited-code", lambda given: model.package_merge(**given) > model.least_cost(given["weights"]), 2)])
def test_random_mixes_the_outcomes_on_small_inputs(juries, problem, outcome, kinds):
    seen = Counter(map(outcome, samples(juries[problem], "random", sizes=(4, 6, 9), seeds=60)))
    assert len(seen) == kinds and min(seen.values()) >= 18, seen
