"""What a program earns by always giving one answer, and what `verify` says about it."""

import json

EVEN = "def even(n):\n    return n % 2 == 0\n"
ALWAYS_TRUE = "def even(n):\n    return True\n"
NEARLY_RIGHT = "def even(n):\n    return n % 2 == 0 and n > 0\n"


def write_even(judge, **settings):
    """Six of the ten answers are true."""
    cases = [{"group": "tests", "input": [n], "expected": n % 2 == 0} for n in (*range(9), 10)]
    judge.write_problem("even", "n: int -> bool", cases, EVEN, **settings)


def verified(judge):
    [report] = judge.json("verify", status=0)["problems"]
    return report


def score(judge, source):
    return judge.json("run", "even", judge.write("mine.py", source), "--no-shrink")["score"]


def test_verify_notes_a_constant_that_earns_points_and_its_advice_mends_that(judge):
    write_even(judge, groups=[{"name": "tests", "points": 100}])
    assert verified(judge)["notes"] == [
        "a program that always answers true earns 60 of 100, more than a tenth. "
        'To mend that, set "scoring": "above_constant" on "tests" (it earns 60 there)']
    assert (score(judge, ALWAYS_TRUE), score(judge, NEARLY_RIGHT)) == (60, 90)

    write_even(judge, groups=[{"name": "tests", "points": 100, "scoring": "above_constant"}])
    report = verified(judge)
    assert (report["notes"], report["constant"]["score"]) == ([], 0)
    assert (score(judge, ALWAYS_TRUE), score(judge, NEARLY_RIGHT), score(judge, EVEN)) == (0, 75, 100)
    assert "one constant answer passes: 6 in tests" in judge("run", "even", judge.write("mine.py", NEARLY_RIGHT)).stdout


def test_a_problem_without_groups_is_told_to_declare_one(judge):
    write_even(judge, points=5)
    [note] = verified(judge)["notes"]
    assert "earns 3 of 5" in note and "put the cases in a group" in note


def test_a_constant_that_only_the_jury_accepts_is_found(judge):
    cases = [{"group": "tests", "input": [[1] * size], "expected": size - 1} for size in (2, 3, 9000)]
    judge.write_problem("any", "values: list<int> -> int", cases, "def any(values):\n    return len(values) - 1\n",
                        jury="jury.py", groups=[{"name": "tests", "points": 100, "scoring": "above_constant"}])
    judge.write("problems/any/jury.py", """
        import judge_jury
        jury = judge_jury.Jury()
        jury.check(lambda input, expected, got: None if 0 <= got < len(input["values"]) else "no such index")
        jury.serve()
        """)
    [note] = verified(judge)["notes"]
    assert "earns 100 of 100" in note and 'more cases on which it is wrong, to "tests"' in note


def test_fresh_cases_give_a_constant_nothing_and_feedback_says_why(judge):
    write_even(judge, groups=[{"name": "tests", "points": 100, "scoring": "above_constant"}])
    judge.write("class/ada/even.py", ALWAYS_TRUE)
    judge.write("class/bob/even.py", EVEN)
    judge("grade", "class", "--problem", "even", "--fresh", 12, "--seed", 1, "--out", "graded", status=0)
    ada, bob = json.loads((judge.folder / "graded/results.json").read_text())["students"]
    tests, fresh = ada["results"][0]["groups"]
    assert (ada["total"], bob["total"], tests["baseline"]) == (0, 100, 6) and fresh["passed"] > 0
    page = (judge.folder / "graded" / ada["feedback"]).read_text()
    assert "One constant answer would pass 6 cases" in page and "only if all its cases pass" not in page
