"""`judge export --format gradescope`. The built judge stands in for the one that setup.sh would build."""

import json
import shutil
import subprocess
import zipfile

import pytest
from driver import BUILD

HIDDEN_NUMBER = 987654
CASES = [{"name": "one", "group": "sample", "input": {"n": 1}, "expected": 2},
         {"name": "unseen", "group": "rest", "input": {"n": HIDDEN_NUMBER}, "expected": 2 * HIDDEN_NUMBER}]
RIGHT = "def twice(n):\n    return 2 * n\n"


def unpack(judge, problem, *options):
    judge("export", problem, "--format", "gradescope", "-o", "autograder.zip", *options, status=0)
    root = judge.folder / "autograder"
    with zipfile.ZipFile(judge.folder / "autograder.zip") as archive:
        assert all(archive.getinfo(name).external_attr >> 16 & 0o100 for name in ("setup.sh", "run_autograder"))
        archive.extractall(root / "source")
    shutil.copy(root / "source/run_autograder", root)
    return root


@pytest.fixture
def autograder(judge):
    judge.write_problem("twice", "n: int -> int", CASES, RIGHT,
                        groups=[{"name": "sample", "points": 10}, {"name": "rest", "points": 30}])
    root = unpack(judge, "twice", "--hidden", "after_due_date")
    (root / "source/engine/build").symlink_to(BUILD)
    return root


def grade(root, upload):
    (root / "submission").mkdir()
    for name, content in upload.items():
        (root / "submission" / name).write_bytes(content.encode())
    subprocess.run(["bash", root / "run_autograder"], cwd=root, check=True)
    results = json.loads((root / "results/results.json").read_text())
    assert results["output_format"] == "text" and results["score"] == sum(test["score"] for test in results["tests"])
    assert [(test["name"], test["max_score"], test["visibility"]) for test in results["tests"]] == [
        ("sample", 10, "visible"), ("rest", 30, "after_due_date")]
    return results


def test_a_right_upload_among_other_files(autograder):
    results = grade(autograder, {"my work.py": RIGHT, "notes.txt": "hello"})
    assert results["score"] == 40 and {test["status"] for test in results["tests"]} == {"passed"}


def test_a_hidden_case_does_not_leak(autograder):
    results = grade(autograder, {"a.py": "def twice(n):\n    print(n)\n    assert n < 900000, n\n    return 2 * n\n"})
    assert results["score"] == 10 and "runtime error" in results["tests"][1]["output"]
    assert str(HIDDEN_NUMBER) not in str(results) and "unseen" not in str(results)


def test_a_visible_failure_is_explained(autograder):
    assert "expected 2" in grade(autograder, {"a.py": "def twice(n):\n    return 5\n"})["tests"][0]["output"]


@pytest.mark.parametrize("upload, words", [
    ({}, "No file"), ({"essay.pdf": "%PDF-1.4"}, "Nothing could be judged"),
    ({"work.zip": "PK\3\4 cut short"}, "Nothing could be judged"), ({"a.py": "def twice(n)\n"}, "does not compile")])
def test_an_empty_or_broken_upload(autograder, upload, words):
    results = grade(autograder, upload)
    assert results["score"] == 0 and words in results["output"]


def test_a_broken_autograder_says_that_it_is_at_fault(autograder):
    (autograder / "source/kit/testdata/twice.json").write_text("{")
    assert "not your fault" in grade(autograder, {"a.py": RIGHT})["output"]


def test_the_shipped_sources_are_whole(judge):
    engine = unpack(judge, "encode-string") / "source/engine"
    assert not (engine / "problems/build-code").exists()
    subprocess.run(["cmake", "-S", engine, "-B", engine / "build", "-G", "Ninja", "-DJUDGE_TESTS=OFF"], check=True)
    subprocess.run(["ninja", "-C", engine / "build", "-t", "commands", "judge", "judge-jury"], check=True,
                   stdout=subprocess.DEVNULL)
    assert all(link.exists() for link in (engine / "build/share").rglob("*"))
