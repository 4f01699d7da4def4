"""`judge stress`."""

import re

from driver import REPOSITORY

SOLUTIONS = REPOSITORY / "solutions/build-code"
SORTED_ONCE = SOLUTIONS / "wrong/sorted_once.py"


def test_a_right_program_passes_every_case_and_the_seed_is_shown(judge):
    text = judge("stress", "build-code", SOLUTIONS / "reference.cpp", "--count", 40, status=0).stdout
    assert re.search(r"No failure in 40 random cases, with the seed \d+\n$", text)


def test_it_stops_at_the_first_failure_and_a_seed_repeats_it(judge):
    def stress(*flags):
        result = judge.json("stress", "build-code", SORTED_ONCE, *flags, status=1)
        return result, [(case["name"], case["verdict"], case.get("input")) for case in result["cases"]]

    first, cases = stress()
    assert [verdict for _, verdict, _ in cases] == ["AC"] * (len(cases) - 1) + ["WA"]
    assert len(first["counterexample"]["input"]["weights"]) == 4 and "Sorting once" in first["hints"][0]
    assert stress("--seed", first["seed"], "--jobs", 1, "--count", 900, "--no-shrink")[1] == cases


def test_the_saved_case_fails_under_run_and_is_not_overwritten(judge):
    arguments = ("stress", "build-code", SORTED_ONCE, "--seed", 1, "-o", "found.json")
    found = judge.json(*arguments, status=1)["counterexample"]
    again = judge.json("run", "build-code", SORTED_ONCE, "--cases", "found.json", "--no-shrink", status=1)
    assert [case["input"] for case in again["cases"]] == [found["input"]]
    assert "--force" in judge(*arguments, status=2).stderr


def test_faults_of_the_submission_the_user_and_the_problem_are_told_apart(judge):
    assert judge.json("stress", "build-code", judge.write("broken.py", "def ("), status=1)["verdict"] == "CE"
    assert "unknown profile" in judge("stress", "build-code", SORTED_ONCE, "--profile", "x", status=2).stderr
    judge.write_problem("twice", "n: int -> int", reference="def twice(n):\n    return n / 0\n")
    right = judge.write("right.py", "def twice(n):\n    return 2 * n\n")
    assert judge.json("stress", "twice", right, status=3)["verdict"] == "JE"
