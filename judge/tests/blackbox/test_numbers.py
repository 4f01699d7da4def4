"""`"compare": {"by": "numbers"}`, for programs that prompt."""

import pytest

NUMBERS = {"by": "numbers"}
ADDER = """
    a = int(input(%r))
    b = int(input("Enter num2: "))
    print(f"The sum is {%s}, and the mean is {(a + b) / 3:.4f}.")
"""
RIGHT = ADDER % ("Enter num1: ", "a + b:,")
WRONG = ADDER % ("Enter num1: ", "abs(a + b)")
WORDY = ADDER % ("Enter 2 numbers: ", "a + b")
PAIRS = [(5, 7), (-9, 2), (1234000, 567)]
EITHER = pytest.mark.parametrize("kind", ["typed", "raw"])


def write_adding(judge, kind):
    compare = {**NUMBERS, "tolerance": 1e-3}
    if kind == "typed":
        cases = [{"input": [a, b], "expected": [a + b, (a + b) / 3]} for a, b in PAIRS]
        judge.write_problem("add", "a: int, b: int -> Both{sum: int, mean: float}", cases, RIGHT, compare=compare)
    else:
        cases = [{"input": f"{a}\n{b}\n", "expected": f"sum {a + b}\n{(a + b) / 3}\n"} for a, b in PAIRS]
        judge.write_problem("add", "raw", cases, RIGHT, compare=compare)


def run(judge, source):
    return judge.json("run", "add", judge.write("mine.py", source))


@EITHER
def test_words_are_ignored_and_every_number_counts(judge, kind):
    write_adding(judge, kind)
    assert run(judge, RIGHT)["verdict"] == "AC"
    wrong = run(judge, WRONG)["cases"]
    assert [case["verdict"] for case in wrong] == ["AC", "WA", "AC"]
    assert wrong[1]["message"] == ("sum" if kind == "typed" else "line 1: number 1") + ": expected -7, but got 7"
    wordy = run(judge, WORDY)
    assert wordy["score"] == 0 and "the output has 3 numbers: 2, 12, 4.0000" in wordy["cases"][0]["message"]
    assert run(judge, "print('The sum is 12.')")["score"] == 0
    statement = judge.json("show", "add")["statement"]
    assert "only the numbers" in statement and "off by 0.001" in statement
    judge("verify", status=0)


def test_the_hint_for_an_extra_number_allows_words(judge):
    judge.write_problem("add", "a: int, b: int -> int", [{"group": "sample", "input": [1, 2], "expected": 3}],
                        "def add(a, b):\n    return a + b\n", compare=NUMBERS)
    [hint] = run(judge, "print('Enter 2 numbers: The sum is', int(input()) + int(input()))")["hints"]
    assert "may have any words" in hint


def test_a_function_is_judged_as_without_it(judge):
    write_adding(judge, "typed")
    assert run(judge, "def add(a, b):\n    return a + b, (a + b) / 3\n")["verdict"] == "AC"


def test_a_jury_checks_the_numbers_of_a_typed_answer(judge):
    judge.write_problem("add", "n: int -> int", [{"input": [3], "expected": 4}], jury="jury.py", compare=NUMBERS)
    judge.write("problems/add/jury.py", """
        import judge_jury
        jury = judge_jury.Jury()
        jury.check(lambda input, expected, got: None if got > input["n"] else "too small")
        jury.serve()
        """)
    assert run(judge, "print('Try 9!')")["verdict"] == "AC"
    assert run(judge, "print('Try 2!')")["cases"][0]["message"] == "too small"


@pytest.mark.parametrize("signature, compare, said", [
    ("n: int -> bool", NUMBERS, 'compare: by: "numbers" needs an answer of ints and floats'),
    ("n: int -> list<optional<int>>", NUMBERS, "not list<optional<int>>"),
    ("n: int -> int", {"by": "lines"}, 'compare: by: a problem with a typed signature can only have "numbers"'),
    ("raw", {**NUMBERS, "validators": ["check.py"]}, "compare: validators: a problem has either these or"),
])
def test_it_is_refused_where_it_cannot_work(judge, signature, compare, said):
    judge.write_problem("p", signature, compare=compare)
    message = judge("show", "p", status=2).stderr
    assert "problem.json" in message and said in " ".join(message.split())


def test_verify_finds_an_answer_whose_words_matter(judge):
    cases = [{"input": "4", "expected": "2"}, {"name": "negative", "input": "-4", "expected": "impossible\n"}]
    judge.write_problem("root", "raw", cases, compare=NUMBERS)
    [fault] = judge.json("verify", status=1)["problems"][0]["faults"]
    assert 'case 2 ("negative"): its answer "impossible" has no number' in fault
