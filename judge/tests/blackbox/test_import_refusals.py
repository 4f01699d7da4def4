"""What `judge import` refuses, it refuses by name, and the kit stays as it was."""

import zipfile

import pytest
from packages import import_package, package_files, write_package

SCORING = {"problem.yaml": "type: scoring\n"}
ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{i}: &a{i} [*a{i - 1}, *a{i - 1}, *a{i - 1}]\n" for i in range(1, 25))


def refusal(judge, path):
    kit = judge.folder / "kit"
    kit.mkdir(exist_ok=True)
    before = sorted(kit.rglob("*"))
    message = judge("import", path, "--kit", kit, status=2).stderr
    assert sorted(kit.rglob("*")) == before
    return message


@pytest.mark.parametrize("named, files", [
    ("multi-pass", {"problem.yaml": "type: [pass-fail, multi-pass]\n"}),
    ("submit-answer", {"problem.yaml": "type: submit-answer\n"}),
    ("gives scores", {"problem.yaml": "type: scoring\nvalidation: custom score\n"}),
    ("score_multiplier.txt", {"output_validator/a.py": "import sys\nopen(sys.argv[3] + 'score_multiplier.txt', 'w')\n"
                                                       "sys.exit(42)\n"}),
    ("custom graders", {**SCORING, "data/secret/testdata.yaml": "grading: custom\n"}),
    ("`max`", {**SCORING, "data/secret/testdata.yaml": "grader_flags: max\n"}),
    ("reject_score", {**SCORING, "data/secret/testdata.yaml": "reject_score: 1\n"}),
    ("static validators", {"static_validator/a.py": ""}),
    ("1.files", {"data/secret/1.files/a.txt": ""}),
    ("args", {"data/secret/1.yaml": "args: [x]\n"}),
    ("2030-01", {"problem.yaml": "problem_format_version: 2030-01\n"}),
    ("did you mean 'validator_flags'", {"problem.yaml": "validator_flag: case_sensitive\n"}),
    ("float_tolerance", {"problem.yaml": "validator_flags: float_tolerance\n"}),
    ("line 2: memory", {"problem.yaml": "limits:\n  memory: lots\n"}),
    ("not YAML", {"problem.yaml": "name: [\n"}),
    ("too large", {"problem.yaml": ALIASES}),
    ("2.ans", {"data/secret/2.ans": None}),
    ("has none", {"problem.yaml": "validation: custom\n"}),
    ("(.rb)", {"problem.yaml": "validation: custom\n", "output_validators/a.rb": "exit 42\n"}),
    ("does not compile", {"problem.yaml": "validation: custom\n", "output_validators/a.py": "def\n"}),
], ids=lambda value: value if isinstance(value, str) else "")
def test_faulty_or_unsupported(judge, named, files):
    assert named in refusal(judge, write_package(judge, files))


@pytest.mark.parametrize("target, named", [
    ("../../../outside.txt", "outside the package"), ("{folder}/packages/outside.txt", "outside the package"),
    ("..", "circle"), ("3.in", "circle"), ("missing", "leads to nothing")])
def test_bad_links(judge, target, named):
    package = write_package(judge, {"data/secret/3.ans": "0\n"})
    judge.write("packages/outside.txt", "0\n")
    (package / "data/secret/3.in").symlink_to(target.format(folder=judge.folder))
    assert named in refusal(judge, package)


def test_an_entry_that_leaves_the_archive(judge):
    with zipfile.ZipFile(judge.folder / "twice.zip", "w") as archive:
        for name, content in {**package_files(), "../escaped.txt": ""}.items():
            archive.writestr(name, content)
    assert "escaped.txt" in refusal(judge, "twice.zip")


def test_an_input_without_an_answer(judge):
    judge.write("pairs/1.in", "1\n")
    assert "1.out" in refusal(judge, "pairs")


def test_a_problem_is_not_replaced(judge):
    import_package(judge)
    statement = judge.write("problems/twice/statement.md", "# Mine\n")
    assert "exists already" in judge("import", "packages/twice", status=2).stderr
    assert statement.read_text() == "# Mine\n"
    judge("import", "packages/twice", "--id", "other", status=0)


def test_a_folder_of_packages_is_not_taken_for_pairs(judge):
    write_package(judge, name="one")
    write_package(judge, name="two")
    assert "holds the package one" in judge("import", "packages", status=2).stderr
    assert not (judge.folder / "problems/packages").exists()
