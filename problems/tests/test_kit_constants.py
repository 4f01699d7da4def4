"""Real programs that ignore their input earn next to nothing. `verify` tries more constants, but runs none."""

import json
from collections import Counter

import pytest
from driver import REPOSITORY
from protocol import PROBLEMS

MOST = 10


@pytest.mark.parametrize("problem", PROBLEMS)
def test_the_untouched_starter_earns_next_to_nothing(judge, problem):
    judge("start", problem, "--lang", "python", "-o", "starter.py", status=0)
    result = judge.json("run", problem, "starter.py", "--no-shrink", status=1)
    assert result["verdict"] == "WA" and result["score"] <= MOST


@pytest.mark.parametrize("problem", PROBLEMS)
def test_the_most_common_answers_earn_next_to_nothing(judge, problem):
    cases = json.loads((REPOSITORY / f"testdata/{problem}.json").read_text())["cases"]
    for answer, _ in Counter(repr(case["expected"]) for case in cases if "expected" in case).most_common(2):
        source = f"def {problem.replace('-', '_')}(*arguments):\n    return {answer}\n"
        result = judge.json("run", problem, judge.write("constant.py", source), "--no-shrink", status=1)
        assert any(case["verdict"] == "AC" for case in result["cases"]) and result["score"] <= MOST, answer
