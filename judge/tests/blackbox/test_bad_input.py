"""Bad input ends in exit status 2 and one message that names the file, the place and the cause."""

import json
import os

import pytest
from driver import REPOSITORY

SOLUTION = (REPOSITORY / "solutions/average-code-length/reference.cpp").read_bytes()
GOOD = {"name": "résumé", "input": {"symbols": [["a", 25], ["b", 25], ["c", 50]]}, "expected": 1.5}


def refusal(judge, *arguments):
    result = judge(*arguments, status=2)
    assert result.stdout == "" and result.stderr.count("judge: error: ") == 1
    return result.stderr


def run_cases(judge, content):
    judge.write("sol.cpp", SOLUTION)
    judge.write("cases.json", content)
    return "run", "average-code-length", "sol.cpp", "--cases", "cases.json"


@pytest.mark.parametrize("arguments, said", [
    (["rnu"], "did you mean 'run'?"),
    (["show", "encode-strnig"], "did you mean 'encode-string'?"),
    (["run", "encode-string", "sol.cpp", "--verbos"], "did you mean '--verbose'?"),
    (["run", "encode-string"], "FILE is missing"),
    (["run", "encode-string", "gone.cpp"], "gone.cpp: no such file"),
    (["run", "encode-string", "sol.xyz"], "sol.xyz"),
    (["run", "encode-string", "sol.cpp", "--lang", "pyton"], "did you mean 'python'?"),
    (["run", "encode-string", "sol.cpp", "--lang", "c", "--style", "function"], "program style only"),
    (["run", "encode-string", "sol.cpp", "--jobs", "0"], "--jobs: expected a whole number"),
    (["run", "encode-string", "sol.cpp", "--input", '{"text": 5}'], "--input: input.text: expected a string"),
    (["run", "encode-string", "sol.cpp", "--input", "{}", "--cases", "x"], "cannot be given together"),
    (["run", "decode-bits", "sol.cpp", "--input", '[{"a": "0", "b": "01"}, ""]'], "prefix"),
    (["list", "--kit", "nowhere"], "nowhere: there is no such kit"),
    (["show", "\x1b[2J"], "\\x1b[2J"),
])
def test_bad_usage(judge, arguments, said):
    judge.write("sol.cpp", SOLUTION)
    judge.write("sol.xyz", SOLUTION)
    assert said in refusal(judge, *arguments)


@pytest.mark.parametrize("case, said", [
    ({"input": {"symbols": [["a", "many"]]}}, 'input.symbols[0].frequency: expected a float, but found the string'),
    ({"input": {"symbols": [["a", 1], ["b", 101]]}}, "input.symbols[1].frequency: 101 is outside the range 0 to 100"),
    ({"input": {"symbols": [["a", 1], ["a", 2]]}}, 'input.symbols: items 0 and 1 both have "a"'),
    ({"input": {"symbols": [{"symbol": "a"}]}}, 'input.symbols[0]: the field "frequency" is missing'),
    ({"input": {"symbol": []}}, "input: unknown field \"symbol\"; did you mean 'symbols'?"),
    ({"input": GOOD["input"], "expceted": 1}, "unknown key \"expceted\"; did you mean 'expected'?"),
    ({"input": GOOD["input"], "expected": "1.5"}, "expected: expected a float"),
    ({}, 'the key "input" is missing'),
])
def test_a_bad_case_is_named(judge, case, said):
    message = refusal(judge, *run_cases(judge, [GOOD, {"name": "bad", **case}]))
    assert f'cases.json: case 2 ("bad"): {said}' in message


@pytest.mark.parametrize("content, said", [
    ('[{"input":\n  {"symbols": [}}]', "line 2, column 16: broken JSON"),
    ("", "it is empty"),
    ([], "there are no cases"),
    ({"format": 2, "cases": [GOOD], "new": 1}, "this case file has format 2"),
    ({"problem": "decode-bits", "cases": [GOOD]}, 'these cases are for "decode-bits"'),
    ("[" * 100_000, "deeper than the limit of 200"),
], ids=lambda value: str(value)[:20])
def test_a_bad_case_file_is_named(judge, content, said):
    message = refusal(judge, *run_cases(judge, content))
    assert "cases.json: " in message and said in message


def test_an_expected_answer_that_the_jury_rejects_is_the_files_fault(judge):
    judge.write("cases.json", [{"input": ["ab"], "expected": {"codes": {"a": "0", "b": "0"}, "bits": "00"}}])
    reference = REPOSITORY / "solutions/encode-string/reference.cpp"
    message = refusal(judge, "run", "encode-string", reference, "--cases", "cases.json")
    assert 'cases.json: case 1 ("case-1"): expected: this is not a right answer' in message


@pytest.mark.parametrize("name, size, limit", [("cases.json", 2 << 30, "256 MiB"), ("sol.cpp", 100 << 20, "4 MiB")])
def test_a_huge_file_is_refused_by_its_limit(judge, name, size, limit):
    arguments = run_cases(judge, [GOOD])
    os.truncate(judge.folder / name, size)
    message = refusal(judge, *arguments)
    assert name in message and limit in message


@pytest.mark.parametrize("isolation", ["namespaces", "landlock"])
def test_case_files_read_the_same_however_they_were_saved(judge_as_anyone, isolation):
    judge = judge_as_anyone
    if not any(level["name"] == isolation and level["works"] for level in judge.json("doctor")["levels"]):
        pytest.skip(f"this machine has no {isolation}")
    text = json.dumps([GOOD], indent=1, ensure_ascii=False).replace("\n", "\r\n")
    for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"):
        result = judge.json(*run_cases(judge, text.encode(encoding)), "--isolation", isolation, status=0)
        assert result["cases"][0]["name"] == "résumé"
    assert "broken JSON" in refusal(judge, *run_cases(judge, "[{]"), "--isolation", isolation)


@pytest.mark.parametrize("settings, said", [
    ({"signature": "n: integer -> int"}, "signature: column 4: unknown type 'integer'"),
    ({"limit": {}}, "unknown key \"limit\"; did you mean 'limits'?"),
    ({"limits": {"time_ms": "1s"}}, "limits: time_ms: expected a whole number"),
    ({"constraints": {"m": {}}}, 'constraints: m: there is no "m"'),
    ({"constraints": {"n": {"range": [9, 1]}}}, "constraints: n: range: nothing can satisfy"),
    ({"groups": [{"name": "a"}]}, 'group 1 ("a"): the key "points" is missing'),
    ({"format": 9}, "this problem has format 9"),
])
def test_a_faulty_problem_is_named(judge, settings, said):
    judge.write("problems/p/problem.json", {"format": 1, "signature": "n: int -> int", **settings})
    assert f"problems/p/problem.json: {said}" in refusal(judge, "show", "p")
