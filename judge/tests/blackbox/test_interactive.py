"""Interactive problems: the validator asks for the double of each number in the input."""

import pytest
from packages import import_package, run, verdicts

VALIDATOR = """
    import sys, time
    for word in open(sys.argv[1]).read().split():
        while word == "think" and time.process_time() < 2:
            pass
        if word != "think":
            print(word, flush=True)
            if sys.stdin.readline().strip() != str(2 * int(word)):
                sys.exit(43)
    sys.exit(42)
"""
RIGHT = "import sys\nfor line in sys.stdin:\n    print(2 * int(line), flush=True)\n"


def import_game(judge, words="1 2 3", validator=VALIDATOR):
    return import_package(judge, {
        "problem.yaml": "problem_format_version: 2025-09\ntype: interactive\nlimits: {time_limit: 0.5, output: 1}\n",
        "output_validator/game.py": validator,
        "data/sample/1.in": "123456", "data/sample/1.ans": "", "data/sample/1.interaction": "<4\n>8\n",
        "data/secret/1.in": words, "data/secret/1.ans": "",
        "submissions/accepted/double.py": RIGHT,
    }, cases={})


def test_a_right_program_passes_and_the_sample_input_stays_hidden(judge_as_anyone):
    import_game(judge_as_anyone)
    assert set(verdicts(judge_as_anyone).values()) == {"AC"}
    statement = judge_as_anyone("show", "twice", status=0).stdout
    assert ">8" in statement and "123456" not in statement


@pytest.mark.parametrize("verdict, program", [
    ("WA", "print(0, flush=True)\ninput()\ninput()\n"),
    ("WA", "print(0, flush=True)\nwhile True:\n    pass\n"),
    ("WA", "pass"),
    ("RE", "raise SystemExit(1)"),
    ("RE", RIGHT + "raise SystemExit(1)"),
    ("TLE", RIGHT + "while True:\n    pass\n"),
    ("TLE", "input()\ninput()\n"),
    ("OLE", RIGHT + "while True:\n    sys.stdout.write('x' * 2**20)\n"),
], ids=["crash-after-rejection", "loop-after-rejection", "silent", "crash-first", "crash-after-acceptance",
        "loop-after-acceptance", "both-wait", "flood"])
def test_the_order_of_ending(judge, verdict, program):
    import_game(judge)
    assert run(judge, program)["verdict"] == verdict


def test_a_failure_has_a_transcript_with_its_end(judge):
    import_game(judge, " ".join(map(str, range(1000))))
    result = run(judge, RIGHT.replace("2 * int(line)", "2 * int(line) + (line == '900\\n')"))
    assert "output" not in result["cases"][0]
    assert result["cases"][1]["output"].endswith("< 900\n> 1801\n")
    assert "> 1801" in judge("run", "twice", "work/solution.py", status=1).stdout


def test_waiting_for_the_validator_is_not_charged(judge):
    import_game(judge, "1 think 2")
    assert run(judge, RIGHT)["verdict"] == "AC"


def test_a_validator_that_breaks_is_a_judge_error(judge):
    import_game(judge, validator="print(1)\n")
    assert run(judge, RIGHT)["verdict"] == "JE"


def test_it_stays_interactive_through_export(judge):
    import_game(judge)
    judge("export", "twice", "--format", "kattis", "-o", "again", status=0)
    assert judge.json("import", "again", status=0)["interactive"]
    assert run(judge, RIGHT, problem="again")["verdict"] == "AC"
