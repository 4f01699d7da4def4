"""Counterexamples, growth and progress, through `judge run`."""

import json
import os

import pytest

pytestmark = pytest.mark.usefixtures("unhurried")

SUM = "def total(values):\n    return sum(values)\n"
SKIPS_NEGATIVES = "def total(values):\n    return sum(v for v in values if v > 0)\n"


def write_total(judge, reference=SUM, **settings):
    cases = [{"input": {"values": [40, 7, -912, 55, 3, 3, 18]}, "expected": -786}]
    judge.write_problem("total", "values: list<int> -> int", cases, reference, **settings)


def test_a_users_problem_shrinks_by_its_types_and_the_same_each_time(judge):
    write_total(judge)
    path = judge.write("mine.py", SKIPS_NEGATIVES)
    for flags in ([], [], ["--no-cache", "--jobs", "1"]):
        found = judge.json("run", "total", path, *flags, status=1)["counterexample"]
        assert (found["input"], found["expected"], found["got"]) == ({"values": [-1]}, -1, 0)
    assert "counterexample" not in judge.json("run", "total", path, "--no-shrink", status=1)


def test_shrinking_keeps_the_verdict(judge):
    write_total(judge)
    source = "def total(values):\n    assert len(values) > 2\n    return sum(values) + 1\n"
    found = judge.json("run", "total", judge.write("mine.py", source), status=1)["counterexample"]
    assert (found["verdict"], found["input"]) == ("WA", {"values": [0, 0, 0]})


def test_an_input_that_the_reference_fails_on_is_no_counterexample(judge):
    write_total(judge, "def total(values):\n    assert len(values) > 1\n    return sum(values)\n")
    result = judge.json("run", "total", judge.write("mine.py", "def total(values):\n    1 / 0\n"), status=1)
    assert (result["verdict"], result["counterexample"]["input"]) == ("RE", {"values": [0, 0]})


@pytest.mark.parametrize("reference", [None, "def total(values:\n"])
def test_a_missing_or_broken_reference_leaves_the_verdict(judge, reference):
    write_total(judge, reference)
    result = judge.json("run", "total", judge.write("mine.py", SKIPS_NEGATIVES), status=1)
    assert result["verdict"] == "WA" and "counterexample" not in result


def test_a_jury_that_breaks_while_shrinking_leaves_the_verdict(judge):
    write_total(judge, jury="jury.py")
    judge.write("problems/total/jury.py", """
        import judge_jury
        jury = judge_jury.Jury()
        jury.shrink(lambda input: 1 / 0)
        jury.contrast(lambda input, expected, got, width: 1 / 0)
        jury.serve()
    """)
    result = judge("run", "total", judge.write("mine.py", SKIPS_NEGATIVES), status=1)
    assert "values = [-1]" in result.stdout and "failed to contrast" in result.stderr


def test_a_wrong_expected_answer_is_pointed_out_and_not_shrunk(judge):
    write_total(judge)
    cases = judge.write("cases.json", [{"name": "slip", "input": {"values": [1, 2]}, "expected": 4}])
    result = judge.json("run", "total", judge.write("mine.py", SUM), "--cases", cases, status=1)
    assert "counterexample" not in result
    assert len(result["hints"]) == 1 and '("slip"): the submission agrees with the reference' in result["hints"][0]


@pytest.mark.parametrize("validates", [True, False])
def test_a_raw_problem_shrinks_only_if_its_jury_validates(judge, validates):
    cases = [{"input": "5\n40 7 -912 55 3\n", "expected": "-807\n"}]
    reference = "input()\nprint(sum(map(int, input().split())))\n"
    judge.write_problem("total", "raw", cases, reference, **({"jury": "jury.py"} if validates else {}))
    judge.write("problems/total/jury.py", """
        import judge_jury
        jury = judge_jury.Jury()

        @jury.validate
        def validate(text):
            lines = [line.split() for line in text.splitlines()]
            if len(lines) != 2 or not lines[1] or lines[0] != [str(len(lines[1]))]:
                return "not a count and as many numbers"

        jury.serve()
    """)
    path = judge.write("mine.py", "input()\nprint(sum(abs(int(word)) for word in input().split()))\n")
    result = judge.json("run", "total", path, status=1)
    assert result.get("counterexample", {}).get("input") == ("1\n-1\n" if validates else None)


def write_slow_total(judge):
    cases = [{"recipe": {"profile": "random", "size": 100000, "seed": 1}}]
    judge.write_problem("total", "values: list<int> -> int", cases, SUM, limits={"time_ms": 300})


def test_no_wrong_growth_is_named_and_none_when_shrinking_is_off(judge):
    write_slow_total(judge)
    path = judge.write("mine.c", """
        #include <stdio.h>
        int main(void) {
            long n, total = 0, value;
            volatile unsigned long work = 1;
            scanf("%ld", &n);
            while (scanf("%ld", &value) == 1) {
                total += value;
                for (long i = 0; i < n; i++) work = work * 3 % 1000003;
            }
            printf("%ld\\n", total);
        }
    """)
    # A busy machine may disturb the timings so that no law is named, but never so that a wrong one is.
    # The service's unit tests, whose timings are exact, show that the right one is found.
    result = judge.json("run", "total", path, status=1)
    assert result["verdict"] == "TLE"
    if "growth" in result:
        assert result["growth"]["submission"] == "n^2" and "about n^2" in result["hints"][0]
    assert judge.json("run", "total", path, "--no-shrink", status=1)["hints"] == []


def test_an_endless_loop_on_large_inputs_has_no_growth(judge):
    write_slow_total(judge)
    source = "def total(values):\n    while len(values) > 500:\n        pass\n    return sum(values)\n"
    result = judge.json("run", "total", judge.write("mine.py", source), status=1)
    assert (result["verdict"], result["hints"]) == ("TLE", []) and "growth" not in result


def status_of(judge, problem="total"):
    return next(row["status"] for row in judge.json("list", status=0)["problems"] if row["id"] == problem)


def test_only_the_problems_own_cases_solve_it_and_it_stays_solved(judge):
    write_total(judge)
    right = judge.write("right.py", SUM)
    assert status_of(judge) == "untried"
    judge("run", "total", right, "--input", json.dumps({"values": [1]}), status=0)
    assert status_of(judge) == "attempted" and "attempted" in judge("list").stdout
    judge("run", "total", right, status=0)
    judge("run", "total", judge.write("wrong.py", SKIPS_NEGATIVES), "--no-shrink", status=1)
    assert (status_of(judge), status_of(judge, "build-code")) == ("solved", "untried")
    assert any(line.startswith("total") and "solved" in line for line in judge("list").stdout.splitlines())


def test_damaged_or_unwritable_progress_is_no_failure(judge):
    write_total(judge)
    right = judge.write("right.py", SUM)
    assert judge("run", "total", right, status=0, environment={"XDG_STATE_HOME": os.devnull}).stderr == ""
    judge("run", "total", right, status=0)
    for path in (judge.folder / ".state").rglob("*.json"):
        path.write_text("[{")
    assert status_of(judge) == "untried"
    judge("run", "total", right, status=0)
    assert status_of(judge) == "solved"
