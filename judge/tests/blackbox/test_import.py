"""`judge import` on packages that work."""

import zipfile

import pytest
from packages import DOUBLE, import_package, package_files, run, verdicts, write_package

MODERN = "problem_format_version: 2025-09\nname: Twice\n"
POSITIVE_ONLY = "print(2 * abs(int(input())))\n"
GROUPED = {"sample/1": 1, "secret/a/1": 2, "secret/a/2": 3, "secret/b/1": -4, "secret/b/2": 5, "secret/c/1": 6}
PARITY_VALIDATOR = """
    import sys
    feedback, flags = sys.argv[3], sys.argv[4:]
    if (int(sys.stdin.read()) - int(open(sys.argv[2]).read())) % int(flags[0]) == 0:
        sys.exit(42)
    open(feedback + "teammessage.txt", "w").write("wrong remainder")
    open(feedback + "judgemessage.txt", "w").write("input " + open(sys.argv[1]).read())
    sys.exit(43)
"""


def test_the_usual_commands_work_on_an_import(judge_as_anyone):
    judge = judge_as_anyone
    imported = import_package(judge, {
        "problem_statement/problem.en.tex": "\\problemname{Twice}\n\\section*{Input}\n$1 \\le n \\le 10^{9}$\n",
        "submissions/wrong_answer/a.py": "#!/usr/bin/env python3\n" + POSITIVE_ONLY,
        "submissions/run_time_error/a.py": "raise SystemExit(3)\n",
        "submissions/accepted/other.hs": "main = return ()\n",
        "input_validators/format.ctd": "EOF\n",
    })
    assert (imported["problem"], imported["cases"], imported["solutions"]) == ("twice", 3, 3)
    assert all(name in " ".join(imported["notes"]) for name in ("other.hs", "format.ctd"))
    assert sorted(verdicts(judge).values()) == ["AC", "AC", "RE", "WA"]
    assert "1 ≤ n ≤ 10^9" in judge("show", "twice", status=0).stdout
    judge("start", "twice", "--lang", "python", status=0)
    assert run(judge, DOUBLE)["score"] == 100
    assert run(judge, POSITIVE_ONLY)["score"] == 0
    assert run(judge, DOUBLE, "--input", '"21\\n"')["cases"][0]["expected"] == "42\n"


def test_an_archive_with_a_wrapper_folder(judge):
    with zipfile.ZipFile(judge.folder / "download.kpp", "w") as archive:
        for name, content in package_files().items():
            archive.writestr("twice/" + name, content)
        archive.writestr("__MACOSX/twice/._problem.yaml", "junk")
    assert judge.json("import", "download.kpp", "--kit", "new-kit", status=0)["problem"] == "twice"
    judge("verify", "twice", "--kit", "new-kit", status=0)


def test_links_inside_are_copied(judge):
    package = write_package(judge)
    (package / "data/secret/again").symlink_to("../sample")
    assert judge.json("import", package, status=0)["cases"] == 4
    assert not any(path.is_symlink() for path in (judge.folder / "problems").rglob("*"))


def test_data_reaches_the_program_byte_for_byte(judge):
    data = b"\xff\xfe a\r\n\x00\xe9\rb"
    import_package(judge, {"data/secret/1.in": data, "data/secret/1.ans": data.hex(),
                           "submissions/accepted/double.py": None}, cases={})
    assert run(judge, "import sys; print(sys.stdin.buffer.read().hex())")["verdict"] == "AC"
    judge.write("problems/twice/data/secret/1.in", data.replace(b"\xe9", b"\xe8"))
    assert run(judge, "import sys; print(sys.stdin.buffer.read().hex())")["verdict"] == "WA"


def test_flags_of_the_problem_the_group_and_the_case(judge):
    import_package(judge, {
        "problem.yaml": MODERN,
        "data/secret/test_group.yaml": "output_validator_args: [float_absolute_tolerance, 0.5]\n",
        "data/secret/2.yaml": "output_validator_args: [float_relative_tolerance, 0.01]\n",
    })
    cases = run(judge, "print(2 * int(input()) + 0.25)", "--all")["cases"]
    assert [case["verdict"] for case in cases] == ["WA", "AC", "WA"]


def test_a_custom_validator_gets_flags_and_leaves_messages(judge):
    import_package(judge, {"problem.yaml": "validation: custom\nvalidator_flags: 2\n",
                           "output_validators/parity.py": PARITY_VALIDATOR})
    assert run(judge, "print(100)")["verdict"] == "AC"
    assert run(judge, "print(7)")["cases"][0]["message"] == "wrong remainder\nfor the judges: input 1"
    judge.write("class/student-01.py", "print(7)")
    judge("grade", "class", "--problem", "twice", "--out", "graded", status=0)
    feedback = (judge.folder / "graded/feedback/student-01.html").read_text()
    assert "wrong remainder" in feedback and "for the judges" not in feedback
    judge.write("problems/twice/output_validators/parity.py", "raise SystemExit(43)")
    assert run(judge, "print(100)")["verdict"] == "WA"


@pytest.mark.parametrize("files", [
    {"output_validator/check.c": '#include "status.h"\nint main(int count, char** words) { return STATUS + count; }',
     "output_validator/status.h": "#define STATUS 38\n"},
    {"output_validator/build": "#!/bin/sh\necho 'test -d \"$3\" && exit 42' > run\nchmod +x run\n"},
], ids=["c-folder", "build-script"])
def test_forms_of_validator(judge, files):
    import_package(judge, {"problem.yaml": MODERN, **files})
    assert run(judge, "print('anything')")["verdict"] == "AC"


@pytest.mark.parametrize("ending", ["pass", "raise SystemExit(1)", "import os; os.abort()"])
def test_any_other_exit_of_a_validator_is_a_judge_error(judge, ending):
    import_package(judge, {"problem.yaml": MODERN, "output_validator/check.py": ending})
    result = run(judge, DOUBLE)
    assert result["verdict"] == "JE" and "42 or 43" in result["message"]


def test_a_validator_is_confined(judge):
    secret = judge.write("private.txt", "private words")
    import_package(judge, {"problem.yaml": MODERN, "output_validator/check.py": f"""
        import os, sys
        try:
            print(open({str(secret)!r}).read(), file=open(sys.argv[3] + "teammessage.txt", "w"), flush=True)
        except OSError:
            pass
        try:
            os.symlink({str(secret)!r}, sys.argv[3] + "judgemessage.txt")
        finally:
            os._exit(43)
    """})
    result = run(judge, DOUBLE)
    assert result["verdict"] == "WA" and "private words" not in str(result)


def test_input_validators_get_their_flags(judge):
    import_package(judge, {
        "input_validators/range.py": "import sys\nsys.exit(42 if int(input()) >= int(sys.argv[1]) else 43)\n",
        "data/testdata.yaml": "input_validator_flags: -5\n",
        "data/secret/testdata.yaml": "input_validator_flags: 0\n",
    })
    faults = judge.json("verify", "twice", status=1)["problems"][0]["faults"]
    assert len(faults) == 1 and 'case 3 ("2")' in faults[0] and "range.py" in faults[0]


@pytest.mark.parametrize("files, score, maximum", [
    ({"problem.yaml": "type: scoring\n",
      "data/testdata.yaml": "on_reject: continue\ngrader_flags: ignore_sample\n",
      "data/secret/a/testdata.yaml": "accept_score: 20\ngrader_flags: min\n",
      "data/secret/b/testdata.yaml": "accept_score: 30\ngrader_flags: avg\n",
      "data/secret/c/testdata.yaml": "accept_score: 7\n"}, 42, 57),
    ({"problem.yaml": "type: scoring\n",
      "data/sample/testdata.yaml": "accept_score: 0\n",
      "data/secret/testdata.yaml": "accept_score: 10\n"}, 20, 50),
    ({"problem.yaml": MODERN + "type: scoring\n",
      "data/secret/a/test_group.yaml": "max_score: 20\n",
      "data/secret/b/test_group.yaml": "max_score: 30\nscore_aggregation: sum\n",
      "data/secret/c/test_group.yaml": "max_score: 50\nrequire_pass: secret/b\n"}, 35, 100),
    ({"problem.yaml": "problem_format_version: 2023-07-draft\ntype: scoring\n",
      "data/secret/a/testdata.yaml": "scoring: {score: 60, aggregation: min}\n",
      "data/secret/b/testdata.yaml": "scoring: {aggregation: min}\n",
      "data/secret/c/testdata.yaml": "scoring: {aggregation: min}\n"}, 80, 100),
], ids=["legacy", "legacy-break", "2025-09", "draft"])
def test_scores_survive_import_and_export(judge, files, score, maximum):
    import_package(judge, files, GROUPED)
    judge("export", "twice", "--format", "kattis", "-o", "again", status=0)
    judge("import", "again", status=0)
    for problem in ("twice", "again"):
        result = run(judge, POSITIVE_ONLY, problem=problem)
        assert (result["score"], result["max_score"]) == (score, maximum)


def test_the_time_limit_is_derived_and_holds_for_python(judge):
    busy = "import time\nwhile time.process_time() < {}:\n    pass\n" + DOUBLE
    imported = import_package(judge, {".timelimit": None, "submissions/accepted/double.py": busy.format(0.25)},
                              {"secret/1": 1})
    assert imported["time_ms"] == 2000
    result = run(judge, busy.format(3.5))
    assert result["verdict"] == "TLE"


def test_included_drivers_data_and_constants(judge):
    import_package(judge, {
        "problem.yaml": MODERN + "constants: {factor: 2}\nlanguages: [python3]\n",
        "include/python3/__main__.py": "import solution\nprint(solution.times(int(input()), int(open('k').read())))\n",
        "include/python3/k": "{{factor}}\n",
        "submissions/accepted/double.py": None,
        "submissions/accepted/solution.py": "def times(a, b):\n    return a * b\n",
    })
    assert set(verdicts(judge).values()) == {"AC"}
    assert run(judge, "def times(a, b):\n    return a + b\n")["verdict"] == "WA"
    refused = judge.json("run", "twice", judge.write("a.c", "int main() {}"))
    assert refused["verdict"] == "CE" and "python" in refused["compile_log"]


def test_a_submission_in_the_wrong_folder_is_a_fault(judge):
    import_package(judge, {"submissions/run_time_error/right.py": DOUBLE})
    assert "right.py" in judge.json("verify", "twice", status=1)["problems"][0]["faults"][0]


def test_a_folder_of_pairs(judge):
    for name, content in {"10.in": "5\n", "10.out": "10\r\n", "2.in": "-2\n", "2.ans": "-4\n".encode("utf-16"),
                          "sample-1.in": "1\n", "sample-1.out": "2"}.items():
        judge.write("my tests/" + name, content)
    assert judge.json("import", "my tests/", status=0)["problem"] == "my-tests"
    result = run(judge, POSITIVE_ONLY, problem="my-tests")
    assert [(case["name"], case["verdict"]) for case in result["cases"]] == [
        ("sample-1", "AC"), ("2", "WA"), ("10", "AC")]
    assert run(judge, DOUBLE, problem="my-tests")["score"] == 100
    judge("verify", "my-tests", status=0)


def test_an_included_file_that_only_mentions_main_is_no_driver(judge):
    import_package(judge, {"problem.yaml": MODERN,
                           "include/c/twice.c": "// call it from main ()\nint twice(int n) { return 2 * n; }\n"})
    source = judge.write("a.c", '#include <stdio.h>\nint twice(int);\n'
                                'int main(void) { int n; scanf("%d", &n); printf("%d", twice(n)); }')
    judge("run", "twice", source, status=0)
