"""`run` and its neighbours, as a learner meets them."""

import json
import os
import pty
import xml.etree.ElementTree as xml

import pytest
from driver import REPOSITORY

REFERENCE = REPOSITORY / "solutions/encode-string/reference.cpp"
DOUBLE = "def double(n): return 2 * n"


def doubling_cases(group, numbers):
    return [{"name": f"n{n}", "group": group, "input": {"n": n}, "expected": 2 * n} for n in numbers]


@pytest.fixture
def scored(judge):
    """A problem with a case-by-case group and an all-or-nothing one."""
    groups = [{"name": "sample", "points": 10}, {"name": "each", "points": 30},
              {"name": "whole", "points": 60, "scoring": "all"}]
    cases = doubling_cases("sample", [1]) + doubling_cases("each", [2, 3, 4]) + doubling_cases("whole", range(5, 15))
    judge.write_problem("double", "n: int -> int", cases, DOUBLE, groups=groups)
    return judge


def test_the_reference_is_accepted(judge_as_anyone):
    source = judge_as_anyone.write("sol.cpp", REFERENCE.read_bytes())
    result = judge_as_anyone.json("run", "encode-string", source, status=0)
    assert (result["format"], result["verdict"], result["score"], result["max_score"]) == (1, "AC", 100, 100)
    assert (result["language"], result["style"], result["compile_log"]) == ("cpp", "function", "")
    assert {"name", "group", "verdict", "cpu_ms", "memory_kib", "message"} == set(result["cases"][0])


def test_a_failure_shows_input_answers_and_reason(judge):
    source = judge.write("fixed.py", """
        def encode_string(text):
            codes = {symbol: format(i, "07b") for i, symbol in enumerate(sorted(set(text)))}
            return codes, "".join(codes[symbol] for symbol in text)
        """)
    shown = judge("run", "encode-string", source.name, "--no-shrink", status=1).stdout
    for part in ("First failure", 'text = "HELLOOOO"', "expected", "got", "56 bits", "14", "Wrong answer: "):
        assert part in shown
    assert "\x1b" not in shown
    assert max(map(len, shown.splitlines())) <= 80


def test_groups_score_case_by_case_or_all_or_nothing(scored):
    source = scored.write("s.py", "def double(n): return 0 if n in (3, 7) else 2 * n")
    result = scored.json("run", "double", source, "--jobs", 4, status=1)
    assert (result["verdict"], result["score"]) == ("WA", 30)
    assert [case["verdict"] for case in result["cases"]] == ["AC", "AC", "WA", "AC", "AC", "AC", "WA"] + ["SKIP"] * 7
    assert [result["cases"][2][key] for key in ("input", "expected", "got")] == [{"n": 3}, 6, 0]
    every = scored.json("run", "double", source, "--all", status=1)
    assert (every["score"], [case["verdict"] for case in every["cases"][7:]]) == (30, ["AC"] * 7)


def test_an_endless_loop_is_not_waited_for_on_every_case(judge):
    cases = doubling_cases("sample", [1, 2]) + doubling_cases("rest", [3, 4, 5])
    judge.write_problem("double", "n: int -> int", cases, DOUBLE, limits={"time_ms": 100})

    def verdicts(stuck_below, *options):
        source = judge.write("s.py", f"def double(n):\n    while n < {stuck_below}: pass\n    return 2 * n")
        return [case["verdict"] for case in judge.json("run", "double", source, "--no-shrink", *options)["cases"]]

    assert verdicts(3) == ["TLE", "TLE", "SKIP", "SKIP", "SKIP"]
    assert verdicts(3, "--all") == ["TLE", "TLE", "AC", "AC", "AC"]
    assert verdicts(2) == ["TLE", "AC", "AC", "AC", "AC"]


def test_the_users_cases_are_all_run_and_share_the_points(scored):
    source = scored.write("s.py", "def double(n): return 0 if n == 5 else 2 * n")
    grouped = scored.write("grouped.json", doubling_cases("whole", [5, 6]))
    cases = scored.json("run", "double", source, "--cases", grouped)["cases"]
    assert [case["verdict"] for case in cases] == ["WA", "AC"]
    bare = scored.write("bare.json", [{"input": {"n": n}} for n in (5, 6, 7)])
    assert scored.json("run", "double", source, "--cases", bare)["score"] == 66.67


def test_one_input_is_shown_whole(scored):
    source = scored.write("s.py", "def double(n):\n    print('thinking')\n    return n + n")
    case = scored.json("run", "double", source, "--input", '{"n": 21}', status=0)["cases"][0]
    assert (case["input"], case["expected"], case["got"], case["stderr"]) == ({"n": 21}, 42, 42, "thinking\n")


def test_a_file_in_both_styles_is_judged_in_the_one_that_passes(scored):
    helper = scored.write("a.py", "def double(n): return n\nif __name__ == '__main__': print(2 * double(int(input())))")
    both = scored.write("b.py", DOUBLE + "\nif __name__ == '__main__': print(double(int(input())))")
    assert scored.json("run", "double", helper, status=0)["style"] == "program"
    assert scored.json("run", "double", both, status=0)["style"] == "function"
    assert scored.json("run", "double", helper, "--style", "function", status=1)["verdict"] == "WA"


def test_a_changed_case_limit_or_reference_is_never_answered_from_the_cache(judge):
    source = judge.write("s.py", "def half(n): return n / 2 + 0.01")

    def verdict(case, reference="def half(n): return n / 2", tolerance=0.1):
        judge.write_problem("half", "n: int -> float", [case], reference, compare={"tolerance": tolerance})
        return judge.json("run", "half", source)["verdict"]

    assert verdict({"input": {"n": 1}, "expected": 0.5}) == "AC"
    assert verdict({"input": {"n": 1}, "expected": 0.9}) == "WA"
    assert verdict({"input": {"n": 1}, "expected": 0.5}, tolerance=0.001) == "WA"
    assert verdict({"input": {"n": 1}}) == "AC"
    assert verdict({"input": {"n": 1}}, reference="def half(n): return 7") == "WA"


def test_raw_problems_compare_by_tokens_lines_or_bytes(judge):
    source = judge.write("s.py", "print('1  2 ')")
    for by, expected, verdict in [("tokens", "1\n2\n", "AC"), ("lines", "1\n2\n", "WA"), ("lines", "1  2\n\n", "AC"),
                                  ("bytes", "1  2\n", "WA"), ("bytes", "1  2 \n", "AC")]:
        judge.write_problem("raw", "raw", [{"input": "", "expected": expected}], compare={"by": by})
        assert judge.json("run", "raw", source)["verdict"] == verdict, (by, expected)


def test_junit_keeps_markup_as_text(scored):
    source = scored.write("s.py", "def double(n):\n    print('</failure>\\x01&')\n    return 2 if n == 1 else 0")
    scored("run", "double", source, "--junit", "out.xml", status=1)
    suite = xml.parse(scored.folder / "out.xml").find("testsuite")
    assert [suite.get(key) for key in ("tests", "failures", "skipped")] == ["14", "4", "9"]
    assert suite.find("testcase/failure").text == "</failure>\\x01&\n"
    assert "no JUnit report" in scored("run", "double", source, "--junit", source, status=2).stderr


@pytest.mark.parametrize("no_colour", ["", "1"])
def test_a_terminal_gets_progress_and_colour_unless_refused(scored, no_colour):
    source = scored.write("s.py", DOUBLE)
    ours, theirs = pty.openpty()
    scored("run", "double", source, stdout=theirs, stderr=theirs, status=0,
           environment={"NO_COLOR": no_colour, "TERM": "xterm"})
    os.close(theirs)
    shown = b""
    with pytest.raises(OSError):
        while True:
            shown += os.read(ours, 4096)
    os.close(ours)
    assert b"running [" in shown
    assert (b"\x1b[1;32m" in shown) == (not no_colour)


def test_list_and_show_cover_the_bundled_problems(judge):
    ids = [problem["id"] for problem in judge.json("list", status=0)["problems"]]
    assert len(ids) == 13 and ids[0] == "symbol-frequencies"
    for name in ids:
        shown = judge("show", name, status=0).stdout
        assert "Constraints" in shown and name.replace("-", "_") + "(" in shown
        assert max(map(len, shown.splitlines())) <= 80, name
        assert len(judge("show", name, "--editorial", status=0).stdout) > 200


def test_a_kit_is_found_above_or_by_name_and_keeps_the_bundled_problems(scored, session_folder):
    def ids(*arguments, **options):
        return {problem["id"] for problem in scored.json("list", *arguments, **options)["problems"]}

    assert {"double", "encode-string"} <= ids(cwd=scored.folder / "solutions/double")
    assert "double" not in ids(cwd=session_folder)
    assert "double" in ids("--kit", scored.folder, cwd=session_folder)
    assert "double" in ids(cwd=session_folder, environment={"JUDGE_KIT": str(scored.folder)})


def test_start_never_overwrites_unasked(judge):
    assert "run decode-bits decode-bits.py" in judge("start", "decode-bits", "--lang", "python", status=0).stdout
    starter = judge.folder / "decode-bits.py"
    assert judge.json("run", "decode-bits", starter, "--no-shrink", status=1)["verdict"] != "CE"
    starter.write_text("my work")
    assert "exists already" in judge("start", "decode-bits", "--lang", "python", status=2).stderr
    assert starter.read_text() == "my work"
    judge("start", "decode-bits", "--lang", "python", "--force", status=0)
    assert "def decode_bits" in starter.read_text()


def test_doctor_names_the_level_that_runs_use(scored):
    report = json.loads(scored("doctor", "--json", status=0).stdout)
    assert report["isolation"] == next(level["name"] for level in report["levels"] if level["works"])
    assert report["isolation"] == scored.json("run", "double", scored.write("s.py", DOUBLE))["isolation"]
    assert {"cpp", "python"} <= {language["id"] for language in report["languages"] if language["works"]}
    assert "without isolation" in scored("run", "double", "s.py", "--isolation", "none", status=0).stderr


@pytest.mark.parametrize("with_answers", [True, False])
def test_many_cases_keep_their_values(judge, with_answers):
    judge.write_problem("echo", "word: string, share: float -> string", reference="def echo(word, share): return word")
    inputs = [{"word": f'é"\\{n}', "share": n / 7} for n in range(520)]
    cases = [{"input": given, **({"expected": given["word"]} if with_answers else {})} for given in inputs]
    source = judge.write("s.c", r"""
        #include <stdio.h>
        #include <string.h>
        int main(void) { char word[99]; scanf("%98s", word); puts(strstr(word, "515") ? "no" : word); }
        """)
    for _ in range(2):
        results = judge.json("run", "echo", source, "--cases", judge.write("cases.json", cases), "--no-shrink")["cases"]
        assert [(case["input"], case["expected"]) for case in results if case["verdict"] != "AC"] == [
            (inputs[515], inputs[515]["word"])]


def test_a_string_may_hold_a_tab_where_it_may_hold_no_space(judge):
    judge.write_problem("tabbed", "n: int -> string", [{"input": [1], "expected": "a\tb\t"}],
                        constraints={"return": {"alphabet": "ab\t"}})
    judge("run", "tabbed", judge.write("s.py", r"print(' a\tb\t ')"), status=0)


def test_a_string_that_names_a_file_does_not_include_it(judge):
    judge.write_problem("double", "n: int -> int", [{"input": [1], "expected": 2}])
    judge.write("s/twice.c", "int twice(int n) { return 2 * n; }")
    judge.write("s/main.c", """
        #include <stdio.h>
        int twice(int);
        int main(void) { fputs("twice.c", stderr); printf("%d", twice(1)); }
        """)
    judge("run", "double", "s", status=0)


@pytest.mark.parametrize("jobs", [1, 3])
def test_giving_up_does_not_depend_on_the_number_of_jobs(judge, jobs):
    groups = [{"name": "sample", "points": 1, "scoring": "all"}, {"name": "rest", "points": 1}]
    cases = doubling_cases("sample", [1, 2]) + doubling_cases("rest", [3])
    judge.write_problem("double", "n: int -> int", cases, DOUBLE, limits={"time_ms": 50}, groups=groups)
    source = judge.write("s.py", "def double(n):\n    while n < 3: pass\n    return 2 * n")
    result = judge.json("run", "double", source, "--no-shrink", "--jobs", jobs)
    assert [case["verdict"] for case in result["cases"]] == ["TLE", "SKIP", "SKIP"]
