"""Hints on the bundled problems. JUDGE_TEST_ALL=1 takes all of mistakes/, and `-s` shows the counts."""

import os
import re
import shutil
from collections import Counter

import pytest
from driver import REPOSITORY

pytestmark = pytest.mark.usefixtures("unhurried")

PROGRAMS = REPOSITORY / "problems/tests/mistakes"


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
