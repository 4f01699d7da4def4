"""`judge export --format kattis`. Building a validator is slow, so each is used for several checks."""

import subprocess
import zipfile

import pytest
from packages import import_package, run, verdicts

FOLDERS = {"accepted": "AC", "wrong_answer": "WA", "time_limit_exceeded": "TLE", "run_time_error": "RE"}
JURY = """
    import judge_jury
    from common.words import WRONG

    jury = judge_jury.Jury()

    @jury.validate
    def validate(input):
        return "13 is unlucky" if 13 in input["values"] else None

    @jury.check
    def check(input, expected, got):
        values = input["values"]
        return None if 0 <= got < len(values) and values[got] == max(values) else WRONG

    jury.serve()
"""


@pytest.mark.parametrize("problem", ["encode-string", "average-code-length"])
def test_verdicts_survive_export_and_import(judge, problem):
    judge("export", problem, "--format", "kattis", "-o", "copy", status=0)
    expected = {path.name: FOLDERS[path.parent.name] for path in (judge.folder / "copy/submissions").glob("*/*")}
    assert expected["reference.cpp"] == "AC" and len(expected) > 1
    assert not [note for note in judge.json("import", "copy", status=0)["notes"] if "skipped" in note]
    assert {name.split("/")[-1]: verdict for name, verdict in verdicts(judge, "copy").items()} == expected
    assert run(judge, "print(0)", problem="copy")["verdict"] == "WA"


def test_the_validator_of_a_python_jury_works_without_the_judge(judge):
    judge.write_problem("largest", "values: list<int> -> int", [{"input": {"values": [3, 9, 9]}}],
                        "def largest(values):\n    return values.index(max(values))\n", jury="jury.py",
                        constraints={"values[]": {"range": [0, 100]}})
    judge.write("problems/largest/jury.py", JURY)
    judge.write("problems/common/words.py", "WRONG = 'not the largest'\n")
    judge("export", "largest", "--format", "kattis", "-o", "package", status=0)
    package = judge.folder / "package"
    validator = package / "output_validators/judge"
    subprocess.run(["./build"], cwd=validator, check=True)

    def status(text, *arguments):
        return subprocess.run([validator / "run", *arguments], input=text, text=True).returncode

    case = next(package.glob("data/secret/*.in"))
    files = (case, case.with_suffix(".ans"), f"{judge.folder}/")
    assert [status(text, *files) for text in ("1\n", " 2\r\n\n", "", "2 2\n", "0\n")] == [42, 42, 43, 43, 43]
    assert "not the largest" in (judge.folder / "judgemessage.txt").read_text()
    assert [status(text) for text in ("1\n5\n", "1\n101\n", "1\n13\n", "1\n 5\n", "2\n5\n")] == [42, 43, 43, 43, 43]
    driven = subprocess.run(["python3", package / "submissions/accepted/reference.py"], input="3\n1 7 2\n",
                            text=True, capture_output=True)
    assert driven.stdout == "1\n"


def test_nothing_is_overwritten_unasked(judge):
    import_package(judge)
    export = ("export", "twice", "--format", "kattis", "-o")
    for path in ("folder", "one.zip"):
        judge(*export, path, status=0)
        assert "--force" in judge(*export, path, status=2).stderr
        judge(*export, path, "--force", status=0)
    assert "problem.yaml" in zipfile.ZipFile(judge.folder / "one.zip").namelist()
    essay = judge.write("mine/essay.txt", "words")
    judge(*export, "mine", "--force", status=2)
    assert essay.exists()


def test_a_problem_without_a_text_layout_is_refused(judge):
    judge.write_problem("lines", "text: string -> int", [{"input": {"text": "a\n"}, "expected": 1}],
                        constraints={"text": {"alphabet": "a\n"}})
    assert "function style only" in judge("export", "lines", "--format", "kattis", "-o", "out", status=2).stderr


@pytest.mark.parametrize("signature, case", [("n: int -> float", {"input": [1], "expected": 1234.5}),
                                             ("raw", {"input": "1\n", "expected": "1234.5\n"})])
def test_the_validator_compares_only_numbers_where_the_problem_does(judge, signature, case):
    judge.write_problem("p", signature, [case], "print(1234.5)", compare={"by": "numbers", "tolerance": 1e-4})
    judge("export", "p", "--format", "kattis", "-o", "package", status=0)
    validator = judge.folder / "package/output_validators/judge"
    subprocess.run(["./build"], cwd=validator, check=True)
    given = next(judge.folder.glob("package/data/secret/*.in"))
    command = [validator / "run", given, given.with_suffix(".ans"), f"{judge.folder}/"]
    outputs = {"Enter x1: It is 1,234.51.": 42, "It is -1234.5": 43, "Enter 1 number: 1234.5": 43, "Done": 43}
    assert {text: subprocess.run(command, input=text, text=True).returncode for text in outputs} == outputs


def test_a_scoring_that_the_format_lacks_is_noted(judge):
    cases = [{"group": "tests", "input": f"{n}\n", "expected": f"{n}\n"} for n in (1, 2)]
    judge.write_problem("p", "raw", cases, "print(input())",
                        groups=[{"name": "tests", "points": 100, "scoring": "above_constant"}])
    notes = judge.json("export", "p", "--format", "kattis", "-o", "package", status=0)["notes"]
    assert any('in the group "tests" every case earns its share' in note for note in notes)
    assert "first_error avg" in (judge.folder / "package/data/secret/testdata.yaml").read_text()
