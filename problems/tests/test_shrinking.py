"""What the juries offer in place of a failing input."""

import json

import pytest

import model
from protocol import PROBLEMS

SHRINKING = [problem for problem in PROBLEMS if problem != "average-code-length"]


def bulk(value):
    """How many items and characters there are, and then how large the numbers are."""
    if isinstance(value, (int, str)):
        return (1, value) if isinstance(value, int) else (1 + len(value), 0)
    parts = [bulk(item) for item in (value.values() if isinstance(value, dict) else value)]
    return sum(count for count, _ in parts), sum(total for _, total in parts)


def offers(jury, given):
    return jury.field("inputs", op="shrink", input=given)


def smallest(jury, given, fails):
    assert fails(given)
    while smaller := next(filter(fails, offers(jury, given)), None):
        given = smaller
    return given


@pytest.mark.parametrize("problem", SHRINKING)
def test_offers_are_valid_and_smaller(juries, problem):
    jury = juries[problem]
    for profile in jury.hello["profiles"]:
        for size in [model.SIZES[problem][1], 1, 2, 3, 5, 9, 14]:
            given = jury.generate(profile, size, size)
            for offer in offers(jury, given):
                model.assert_valid(problem, offer)
                assert bulk(offer) < bulk(given)


@pytest.mark.parametrize("problem", SHRINKING)
def test_offers_for_the_largest_inputs_are_bounded(juries, problem):
    given = juries[problem].generate("fibonacci", model.SIZES[problem][2], 1)
    assert 2 < len(json.dumps(offers(juries[problem], given))) < 6_000_000


@pytest.mark.parametrize("seed", range(5))
def test_offers_alone_reach_a_small_input(juries, seed):
    def shrunk(problem, profile, fails):
        return smallest(juries[problem], juries[problem].generate(profile, 60, seed), fails)

    given = shrunk("decode-bits", "cut-off", lambda given: model.decode(**given)[0] == "cut-off")
    assert len(given["codes"]) == 1 and len(given["bits"]) == 1
    given = shrunk("decode-bits", "uniform", lambda given: len(set(model.decode(**given)[1])) > 1)
    assert sorted(given["codes"].values()) == sorted(given["bits"]) == ["0", "1"]
    given = shrunk("is-optimal", "optimal",
                   lambda given: model.optimality(**given) == (True, 0) and len(given["weights"]) > 2)
    assert len(given["weights"]) == 3
    given = shrunk("canonical-code", "over-full", lambda given: model.spare_room(given["lengths"]) < 0)
    assert len(given["lengths"]) == 3
    given = shrunk("length-limited-code", "deep",
                   lambda given: model.package_merge(**given) > model.least_cost(given["weights"]))
    assert (len(given["weights"]), given["limit"]) == (4, 2)
    given = shrunk("k-ary-code", "padded", lambda given: (len(given["weights"]) - 1) % (given["k"] - 1) != 0)
    assert (len(given["weights"]), given["k"]) == (2, 3)
    given = shrunk("prefix-conflict", "long-conflict", lambda given: model.conflicts(given["codewords"]))
    assert sum(map(len, given["codewords"])) == 2
