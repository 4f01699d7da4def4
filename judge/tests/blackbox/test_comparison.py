"""How answers are read and compared, and what happens when the problem's own programs fail."""

import pytest

ECHO = "import sys\nsys.stdout.write(input().replace('|', '\\n'))"


def judge_outputs(judge, answer_type, expected, outputs):
    """The cases' results for a program that prints each of `outputs`, with | for a line break."""
    cases = [{"input": {"text": output}, "expected": expected} for output in outputs]
    judge.write_problem("echo", f"text: string -> {answer_type}", cases)
    return judge.json("run", "echo", judge.write("echo.py", ECHO), "--no-shrink")["cases"]


def test_what_is_not_a_number_is_wrong_and_quoted(judge):
    outputs = ["nan", "-nan", "inf", "0x0", "2,5", "2.5abc", ""]
    for expected in (0, 2.5):
        cases = judge_outputs(judge, "float", expected, outputs)
        assert [case["verdict"] for case in cases] == ["WA"] * len(outputs)
        assert all(f'read "{output}"' in case["message"] for output, case in zip(outputs[:-1], cases))
        assert "nothing was printed" in cases[-1]["message"]


@pytest.mark.parametrize("expected, outputs", [
    (0, ["-0.0", "0e0", "1e-400"]),
    (2.0, ["2", "+2.", " 2.0000001|", "1." + "9" * 169]),
    (1e169, ["1" + "0" * 169]),
])
def test_floats_are_compared_as_numbers(judge, expected, outputs):
    assert {case["verdict"] for case in judge_outputs(judge, "float", expected, outputs)} == {"AC"}


def test_the_tolerance_is_for_floats_only(judge):
    cases = judge_outputs(judge, "Pair{count: int, mean: float}", [2000000000, 2e9],
                          ["2000000001|2000000000", "2000000000|2000000001"])
    assert [case["verdict"] for case in cases] == ["WA", "AC"]
    assert cases[0]["message"] == "count: expected 2000000000, but got 2000000001"


def test_debug_text_on_stderr_is_not_judged(judge):
    judge.write_problem("two", "n: int -> int", [{"input": [1], "expected": 2}])
    judge("run", "two", judge.write("s.py", "import sys\nprint('n is 1', file=sys.stderr)\nprint(2)"), status=0)


def test_a_prompt_is_wrong_and_gets_a_hint(judge):
    judge.write_problem("two", "n: int -> int", [{"input": [1], "expected": 2}], "def two(n): return 2")
    result = judge.json("run", "two", judge.write("s.py", "input('Enter n: ')\nprint(2)"), status=1)
    assert result["verdict"] == "WA" and 'read "Enter"' in result["cases"][0]["message"]
    assert any("prompt" in hint for hint in result["hints"])


def test_a_late_difference_is_shown_with_its_white_space(judge):
    start = "x" * 50_000
    message = judge_outputs(judge, "string", start + "a b" + start, [start + "a\tb" + start])[0]["message"]
    assert "index 50,001" in message and "xa bx" in message and "xa\\tbx" in message and len(message) < 200


CHECKER = """
import json, sys, time
for line in sys.stdin:
    if json.loads(line)["op"] == "hello":
        print(json.dumps({"format": 1, "ops": ["check"]}), flush=True)
    elif json.loads(line)["got"] == 2:
        print('{"ok": true}', flush=True)
    else:
        %s
"""


@pytest.mark.parametrize("fault, said", [
    ("raise KeyError('lost')", "KeyError"),
    ("sys.exit(0)", "ended without a reply"),
    ("time.sleep(60)", "no reply within"),
    ("print('looks fine', flush=True)", "makes no sense"),
    ("print('{\"ok\": \"yes\"}', flush=True)", "expected true or false"),
    ("print('{}', flush=True)", '"ok" is missing'),
    ("print('{\"error\": \"out of ideas\"}', flush=True)", "out of ideas"),
])
def test_a_faulty_checker_is_a_judge_error(judge, fault, said):
    limits = {"jury_ms": 4000} if "sleep" in fault else {}
    judge.write_problem("two", "n: int -> int", [{"input": [1], "expected": 2}], jury="jury.py", limits=limits)
    judge.write("problems/two/jury.py", CHECKER % fault)
    result = judge.json("run", "two", judge.write("s.py", "print(3)"), status=3)
    assert result["verdict"] == result["cases"][0]["verdict"] == "JE"
    assert "jury.py" in result["message"] and said in result["message"]


@pytest.mark.parametrize("reference, said", [
    ("def two(n): return 1 // 0", "ZeroDivisionError"),
    ("def two(n) return 2", "does not compile"),
    (None, "has no reference"),
])
def test_a_faulty_reference_is_a_judge_error(judge, reference, said):
    judge.write_problem("two", "n: int -> int", [{"input": [1]}], reference)
    result = judge.json("run", "two", judge.write("s.py", "print(2)"), status=3)
    assert result["verdict"] == "JE" and said in result["message"]
