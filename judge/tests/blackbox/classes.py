"""A tiny kit, and submissions to it, for the tests of class grading."""

import csv
import io
import json
import zipfile

SECRET = 918273645  # in a hidden case, and nowhere else

TOTAL = "def total(numbers):\n    return sum(numbers)\n"
TOTAL_ABSOLUTE = "def total(numbers):\n    return sum(map(abs, numbers))\n"  # fails one hidden case: 70 points
TOTAL_WRONG = "def total(numbers):\n    return -1\n"
TOTAL_PROGRAM = "input()\nprint(sum(map(int, input().split())))\n"
LARGEST = "def largest(numbers):\n    return max(numbers)\n"
LARGEST_PROGRAM = "input()\nprint(max(map(int, input().split())))\n"

# Right, and long enough for a copy to be more than chance.
COPIED = """\
def split(numbers):
    gains, losses = [], []
    for number in numbers:
        if number >= 0:
            gains.append(number)
        else:
            losses.append(-number)
    return gains, losses


def add(left, right):
    while right != 0:
        carry = left & right
        left, right = left ^ right, carry << 1
    return left


def fold(values):
    while len(values) > 1:
        values = [add(values[i], values[i + 1] if i + 1 < len(values) else 0) for i in range(0, len(values), 2)]
    return values[0] if values else 0


def total(numbers):
    gains, losses = split(numbers)
    return fold(gains) - fold(losses)
"""


def write_kit(judge, time_ms=1000, hidden=([SECRET, 1], [-5, 2])):
    """The problems `total` and `largest`, each with 40 points of samples and 60 of hidden cases."""
    for name, answer, reference in (("total", sum, TOTAL), ("largest", max, LARGEST)):
        inputs = [("sample", "three", [1, 2, 3]), ("sample", "two", [7, 4])]
        inputs += [("private", f"unseen-{i}", numbers) for i, numbers in enumerate(hidden)]
        judge.write_problem(
            name,
            "numbers: list<int> -> int",
            [
                {"name": case, "group": group, "input": {"numbers": numbers}, "expected": answer(numbers)}
                for group, case, numbers in inputs
            ],
            reference,
            constraints={"numbers": {"length": [1, 30]}, "numbers[]": {"range": [-10**9, 10**9]}},
            limits={"time_ms": time_ms},
            groups=[{"name": "sample", "points": 40}, {"name": "private", "points": 60}],
        )


def zipped(files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def command(*options, problems=("total",), submissions="class.zip", out="graded"):
    return ["grade", submissions, *(word for name in problems for word in ("--problem", name)), "--out", out, *options]


def read_rows(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def grade(judge, files, *options, status=0, **settings):
    """Grades a zip of these files, and returns the rows of grades.csv by student."""
    judge.write("class.zip", zipped(files))
    judge(*command(*options, **settings), status=status)
    rows = read_rows(judge.folder / "graded/grades.csv")
    assert len({row["student"] for row in rows}) == len(rows)
    return {row["student"]: row for row in rows}


def totals(rows):
    return {name: row["total"] for name, row in rows.items()}


def results(judge, out="graded"):
    return json.loads((judge.folder / out / "results.json").read_text())


def chosen(judge, name):
    """The files that were graded for each problem."""
    (student,) = [each for each in results(judge)["students"] if each["student"] == name]
    return [result["files"] for result in student["results"]]
