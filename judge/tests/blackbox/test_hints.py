"""Hints. JUDGE_TEST_ALL=1 takes every program of data/diagnosis, and `-s` shows the counts."""

import os
import re
import shutil
from collections import Counter

import pytest
from driver import REPOSITORY

pytestmark = pytest.mark.usefixtures("unhurried")

PROGRAMS = REPOSITORY / "judge/tests/data/diagnosis"
SUM = "def total(values):\n    return sum(values)\n"
FORGETS_THE_LAST = "# verdict: WA\n# hint: The last one counts too.\ndef total(values):\n    return sum(values[:-1])\n"
ALSO_FORGETS = "n = int(input())\nwords = input().split()\nprint(sum(int(words[i]) for i in range(n - 1)))\n"


def declared(path, key):
    return " ".join(re.findall(rf"^(?:#|//) {key}: (.*)$", path.read_text(), re.MULTILINE))


def grade_hints(judge, path):
    """The word for the hints that a labelled program gets: right, missing, false, or silent if none is due."""
    problem = path.parent.name
    known = {each.stem: declared(each, "hint") for each in (REPOSITORY / "solutions" / problem).glob("wrong/*.*")}
    due = [known[name] for name in declared(path, "like").split(", ") if name != "nothing"]
    due += filter(None, [declared(path, "says")])
    result = judge.json("run", problem, path)
    if result["verdict"] == "JE":
        return "not run"
    assert result["verdict"] not in ("AC", "CE"), (path, result["compile_log"])
    hints = [hint for hint in result["hints"] if not hint.startswith("The running time")]
    if any(not any(words in hint for words in due) for hint in hints):
        return f"false: {hints}"
    return "right" if hints else "missing" if due else "silent"


def test_programs_written_afresh_mostly_get_their_hint_and_never_a_false_one(judge):
    paths = sorted(PROGRAMS.glob("*/*"))
    grades = Counter()
    for path in paths if os.environ.get("JUDGE_TEST_ALL") else [each for each in paths if each.suffix == ".py"]:
        grade = grade_hints(judge, path)
        print(path.relative_to(PROGRAMS), grade, flush=True)
        grades[grade.split(":")[0]] += 1
    print(dict(grades))
    assert grades["false"] == 0 and grades["silent"] > 0
    assert grades["right"] >= 0.8 * (grades["right"] + grades["missing"]) > 0


def test_hints_work_on_the_users_own_cases(judge):
    cases = judge.write("cases.json", [{"input": {"weights": [9, 8, 7, 6], "k": 3}}])
    hints = judge.json("run", "k-ary-code", PROGRAMS / "k-ary-code/greedy.py", "--cases", cases, status=1)["hints"]
    assert hints == [declared(REPOSITORY / "solutions/k-ary-code/wrong/no_padding.py", "hint")]


def test_the_bundled_record_comes_out_the_same_again(judge):
    record = "solutions/k-ary-code/behaviour.json"
    for part in ("problems/common", "problems/k-ary-code", "solutions/k-ary-code", "testdata"):
        shutil.copytree(REPOSITORY / part, judge.folder / part)
    (judge.folder / record).unlink()
    judge("gen", "k-ary-code", "--hints", status=0)
    assert (judge.folder / record).read_bytes() == (REPOSITORY / record).read_bytes()


def write_total(judge):
    cases = [{"input": {"values": values}} for values in ([], [4], [1, 2, 3], [5, 0], [7, -2, 9, 4])]
    judge.write_problem("total", "values: list<int> -> int", cases, SUM)
    judge.write("solutions/total/wrong/last.py", FORGETS_THE_LAST)
    return judge.write("mine.py", ALSO_FORGETS)


def test_a_users_kit_gives_hints_while_its_record_is_up_to_date(judge):
    mine = write_total(judge)

    def hints():
        return judge.json("run", "total", mine, "--no-cache", status=1)["hints"]

    assert hints() == []
    assert "1 wrong solution" in judge("gen", "--hints", status=0).stdout
    assert hints() == ["The last one counts too."]
    assert judge("gen", "--hints", status=0).stdout == ""

    judge.write("solutions/total/wrong/last.py", FORGETS_THE_LAST.replace("last", "first").replace(":-1", "1:"))
    assert hints() == []
    judge("gen", "--hints", status=0)
    assert hints() == []
    judge.write("solutions/total/behaviour.json", '{"format": 1, "mistakes": 7')
    assert hints() == [] and "--hints" in judge("verify", status=0).stdout


def test_verify_lets_an_author_try_a_hint_without_writing_into_the_kit(judge):
    mine = write_total(judge)
    judge("verify", status=0)
    assert not (judge.folder / "solutions/total/behaviour.json").exists()
    assert judge.json("run", "total", mine, status=1)["hints"] == ["The last one counts too."]


@pytest.mark.parametrize("program, words", [
    ("n = int(input('Enter n: '))\nprint(n / 7, n)", "prompt"),
    ("n = int(input())\nprint('The answer is', n / 7, n)", "prompt"),
    ("n = int(input())", "printed nothing"),
    ("n = int(input())\nprint(f'{n / 7:.2f}', n)", "too few digits"),
    ("n = int(input())\nprint(f'{n / 7:g}', n)", "too few digits"),
    ("n = int(input())\nprint(n / 7, n, sep='')", "white space"),
    ("n = int(input())\nprint(n / 7.01, n)", None),
    ("n = int(input())\nprint(n // 7, n)", None),
    ("n = int(input())\nprint('no idea')", None),
    ("n = int(input())\nif n > 1:\n    print(n / 7, n)", None),
])
def test_general_hints_need_no_author(judge, program, words):
    cases = [{"input": {"n": n}, "expected": [n / 7, n]} for n in (1, 9, 100, 12345678)]
    judge.write_problem("seventh", "n: int -> Both{part: float, whole: int}", cases)
    hints = judge.json("run", "seventh", judge.write("mine.py", program), status=1)["hints"]
    assert [words in hint for hint in hints] == [True] if words else hints == []


@pytest.mark.parametrize("answer, words", [
    ("len(text.strip()) + n", "in place of each space"),
    ("(len(text) + n) % 2**31", "large numbers"),
    ("len(text) + n + ('b' in text)", None),
    ("len(text) + n + (n > 7)", None),
])
def test_a_hint_names_what_the_failure_cannot_do_without(judge, answer, words):
    cases = [{"input": {"text": text, "n": n}} for text, n in [("a", 1), (" ab", 9), ("a", 3 * 10**9)]]
    judge.write_problem("add", "text: string, n: int -> int", cases, "def add(text, n): return len(text) + n",
                        constraints={"text": {"length": [0, 9], "alphabet": "a-z "}, "n": {"range": [0, 10**10]}})
    hints = judge.json("run", "add", judge.write("mine.py", f"def add(text, n): return {answer}"), status=1)["hints"]
    assert [words in hint for hint in hints] == [True] if words else hints == []
