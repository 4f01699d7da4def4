"""Habits of real programs and classes that must not cost a mark."""

import os
import signal
import time
from pathlib import Path

import pytest
from classes import LARGEST, TOTAL, write_kit

PRINT_TWO = '#include <stdio.h>\nint two(void);\nint main(void) { printf("%d", two()); }\n'
JAVA = "public class Main { public static void main(String[] a) { var in = new java.util.Scanner(System.in); " \
       "long r = 0; for (int n = in.nextInt(); n > 0; n--) r = %s; System.out.println(r); } }"


@pytest.fixture
def two(judge):
    judge.write_problem("two", "n: int -> int", [{"group": "sample", "input": [1], "expected": 2}],
                        limits={"time_ms": 20_000})
    return judge


@pytest.mark.parametrize("files", [
    {"a.cpp": '#include <cstdio>\nint main() {\n#ifndef ONLINE_JUDGE\nfclose(stdout);\n#endif\nputs("2"); }'},
    {"a.cpp": '#include <cstdio>\n#define EACH(n) for (int i = 0; i < n; ++i) {\nint main() { EACH(1) puts("2"); } }'},
    {"main.c": PRINT_TWO, "part.c": "int two(void) { return 2; }\n#ifdef SELF_TEST\nint main(void) {}\n#endif\n"},
    {"solution.cpp": "int two(int) { return 2; }", "earlier.cpp": "int two(int) { return 3; }"},
    {"main.py": "from code.h import TWO\nprint(TWO)", "code/__init__.py": "", "code/h.py": "TWO = 2"},
], ids=["online-judge", "open-macro", "self-test", "earlier-attempt", "package-name"])
def test_it_is_accepted(two, files):
    for name, text in files.items():
        two.write(f"work/{name}", text)
    two("run", "two", "work", status=0)


def test_a_wrong_program_with_a_helper_of_the_functions_name_is_still_a_program(two):
    source = two.write("s.py", "def two(a, b): return a + b\nif __name__ == '__main__': print(two(int(input()), 2))")
    result = two.json("run", "two", source, status=1)
    assert (result["style"], result["verdict"]) == ("program", "WA")


def descendants(pid):
    try:
        children = [int(child) for path in Path(f"/proc/{pid}/task").glob("*/children")
                    for child in path.read_text().split()]
    except OSError:
        return []
    return children + [each for child in children for each in descendants(child)]


def name_of(pid):
    try:
        return Path(f"/proc/{pid}/comm").read_text().strip()
    except OSError:
        return ""


def test_a_program_that_the_system_kills_is_run_again(two):
    source = two.write("s.c", '#include <stdio.h>\n#include <unistd.h>\nint main(void) { sleep(4); puts("2"); }')
    with two.start("run", "two", source) as process:
        killed = False
        while not killed and process.poll() is None:
            time.sleep(0.05)
            for pid in descendants(process.pid):
                if name_of(pid) == "program":
                    os.kill(pid, signal.SIGKILL)
                    killed = True
        assert killed and "Accepted" in process.communicate()[0]


def totals(judge, files):
    write_kit(judge)
    for name, text in files.items():
        judge.write(f"class/{name}", text)
    judge("grade", "class", "--problem", "total", "--problem", "largest", "--out", "graded", status=0)
    rows = (judge.folder / "graded/grades.csv").read_text().splitlines()[1:]
    return {row.split(",")[0]: row.split(",")[4] for row in rows}


def test_java_files_with_one_class_name_do_not_mix(judge):
    files = {"s1/Total.java": JAVA % "r + in.nextLong()", "s1/Main.java": JAVA % "Math.max(r, in.nextLong())",
             "s2/total.py": TOTAL}
    assert totals(judge, files) == {"s1": "200", "s2": "100"}


def test_a_wrapped_class_sorted_by_problem_is_not_one_student(judge):
    files = {f"hw3/{problem}/{name}.py": text for name in ("s1", "s2", "s3")
             for problem, text in (("total", TOTAL), ("largest", LARGEST))}
    assert totals(judge, files) == {"s1": "200", "s2": "200", "s3": "200"}


def test_litter_hides_no_student(judge):
    assert len(totals(judge, {"one_4021_998877_main.py": TOTAL, "two_4022_998878_main.py~": TOTAL})) == 2


def test_a_student_who_has_run_the_judge_is_still_a_student(judge):
    files = {"s1/total.py": TOTAL, "s2/total.py": TOTAL, "s2/.judge-grade/lock": ""}
    assert totals(judge, files) == {"s1": "100", "s2": "100"}
