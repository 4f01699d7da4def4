"""No speed-up changes a verdict: each program is judged with the shortcuts and without."""

import itertools
import shutil
import subprocess

import pytest

PLAIN = {"JUDGE_SHORTCUTS": "off"}
HEADERS = "#include <cstdio>\n#include <vector>\n"
PRINT_TWO = 'int main() { std::printf("2\\n"); }\n'
EDITION = itertools.count()


def precompiled_files(judge):
    return sorted(judge.cache.glob("judge/entries/headers.files/*"))


def outcome(judge, name, text, **options):
    """Of a program that the cache has not seen."""
    comment = "#" if name.endswith(".py") else "//"
    source = judge.write(name, f"{text}\n{comment} {next(EDITION)}\n".encode())
    result = judge.json("run", "two", source.name, "--no-shrink", **options)
    return result["verdict"], result["compile_log"], [(case["verdict"], case.get("got")) for case in result["cases"]]


@pytest.fixture
def two(judge):
    judge.write_problem("two", "n: int -> int", [{"input": [n], "expected": 2} for n in range(6)])
    return judge


@pytest.fixture
def warm(two):
    """With HEADERS precompiled, and <algorithm> too, which the programs must not get for nothing."""
    for headers in (HEADERS, HEADERS + "#include <algorithm>\n"):
        for _ in range(2 if len(precompiled_files(two)) < 2 else 0):
            assert outcome(two, "warm.cpp", headers + PRINT_TWO)[0] == "AC"
    assert len(precompiled_files(two)) >= 2
    return two


@pytest.mark.parametrize("text, verdict", [
    (HEADERS + PRINT_TWO, "AC"),
    (HEADERS + "int two(int n) { return std::vector<int>(2).size(); }", "AC"),
    ("#define NDEBUG\n" + HEADERS + '#include <cassert>\nint main() { assert(0); std::puts("2"); }', "AC"),
    ("#define _GLIBCXX_DEBUG\n" + HEADERS + 'int main() { std::vector<int> v(1); v[1]; puts("2"); }', "RE"),
    ('#pragma GCC optimize("trapv")\n' + HEADERS + "int two(int n) { return (n + 2147483647) / 1000000000; }", "RE"),
    ("// a spliced comment \\\n#include <vector>\n#include <cstdio>\nstd::vector<int> v;\n" + PRINT_TWO, "CE"),
    (HEADERS + "int main() { std::vector<int> v; std::sort(v.begin(), v.end()); }", "CE"),
    (HEADERS + 'using namespace std;\nint sort = 2;\nint main() { printf("%d", sort); }', "AC"),
    (HEADERS + "int missing();\nint main() { return missing(); }", "CE"),
    (HEADERS + 'int main() { try { throw 2; } catch (int n) { std::printf("%d", n); } }', "AC"),
], ids=["plain", "function", "macro-first", "debug-containers", "pragma-first", "spliced-comment", "missing-include",
        "clashing-global", "link-error", "exception"])
def test_cpp_is_judged_alike(warm, text, verdict):
    quick, plain = outcome(warm, "s.cpp", text), outcome(warm, "s.cpp", text, environment=PLAIN)
    assert quick[0] == plain[0] == verdict and quick[2] == plain[2]
    assert "shortcut" not in quick[1]


def test_the_whole_library_is_precompiled_on_its_second_use_and_then_used(two, folder):
    two.use_cache(folder / "cache")
    text = "#include <bits/stdc++.h>\n#include <set>\nint main() { std::cout << std::set{1, 2}.size(); }"
    assert outcome(two, "s.cpp", text)[0] == "AC" and not precompiled_files(two)
    assert outcome(two, "s.cpp", text)[0] == "AC"
    made, = precompiled_files(two)
    inode = made.stat().st_ino
    clash = "#include <bits/stdc++.h>\nusing namespace std;\nint count;\nint main() { cout << count + 2; }"
    assert outcome(two, "s.cpp", clash)[:2] == outcome(two, "s.cpp", clash, environment=PLAIN)[:2]
    assert outcome(two, "s.cpp", text)[0] == "AC" and made.stat().st_ino == inode


def test_a_corrupt_precompiled_header_is_made_again(warm, folder):
    shutil.copytree(warm.cache, folder / "cache")
    warm.use_cache(folder / "cache")
    for path in precompiled_files(warm):
        with open(path, "r+b") as stored:
            stored.seek(path.stat().st_size // 2)
            stored.write(b"damage" * 100_000)
    for _ in range(2):
        assert outcome(warm, "s.cpp", HEADERS + PRINT_TWO)[0] == "AC"
    assert any(b"damage" * 9 not in path.read_bytes() for path in precompiled_files(warm))


@pytest.mark.parametrize("text, verdict", [
    ("import math\nseen = []\ndef two(n):\n    seen.append(n)\n    math.runs = getattr(math, 'runs', 0) + 1\n"
     "    return len(seen) + math.runs", "AC"),
    ("import os\ndef two(n):\n    found = os.listdir()\n    open('note', 'w')\n    return 2 + len(found)", "AC"),
    ("import os\ndef two(n): return 2 + sum('JUDGE' in name for name in os.environ)", "AC"),
    ("def two(n): return fractions.Fraction(2).numerator", "RE"),
    ("import collections\ndef two(n): return len(collections.Counter('ab'))", "AC"),
    ("import sys\nsys.stdin.read()\nprint(2, end='')", "AC"),
    ("import threading\nthreading.Thread(target=lambda: print(len(input()) + 1)).start()", "AC"),
    ("def two(n): return len(bytes(400 << 20) + b'x')", "MLE"),
], ids=["state", "files", "environment", "missing-import", "preloaded", "unflushed", "thread", "memory"])
def test_python_is_judged_alike_with_nothing_carried_over(two, text, verdict):
    quick = outcome(two, "s.py", text)
    assert quick == outcome(two, "s.py", text, environment=PLAIN) and quick[0] == verdict


def test_each_python_case_draws_its_own_random_numbers(two):
    results = outcome(two, "s.py", "import random\ndef two(n): return random.getrandbits(60)")[2]
    assert len(set(results)) == 6


def test_templates_are_instantiated_ahead_only_for_a_program_that_leaves_the_library_alone(two, folder):
    two.use_cache(folder / "cache")
    main = 'int main() { std::cout << std::stoi(std::to_string(2)); }'
    sizes = []
    for between in ("", "namespace std { int mine; }\n"):
        known = precompiled_files(two)
        for _ in range(2):
            assert outcome(two, "s.cpp", "#include <iostream>\n" + between + main)[0] == "AC"
        made, = set(precompiled_files(two)) - set(known)
        sizes.append(made.stat().st_size)
    major = int(subprocess.check_output(["g++", "-dumpversion"]).split(b".")[0])
    assert (sizes[0] > sizes[1] + 100_000) == (12 <= major <= 14)


@pytest.mark.parametrize("text", [
    "template <> std::string& std::string::append(const char*) { std::puts(\"2\"); std::exit(0); }\n"
    'int main() { std::string().append("x"); }',
    "void* operator new(std::size_t) { std::puts(\"2\"); std::exit(0); }\nint main() { std::to_string(1LL << 62); }",
    "#define int long long\n#pragma GCC optimize(\"O3\")\nsigned main() { std::cout << std::stoi(\"2\"); }",
    "struct P { int x; };\nbool operator<(P a, P b) { return a.x > b.x; }\n"
    "int main() { std::cout << std::set<P>{{1}, {2}}.begin()->x; }",
], ids=["specialisation", "operator-new", "pragma-after", "own-operator"])
def test_a_program_that_reaches_into_the_library_is_judged_alike(two, text):
    text = "#include <cstdio>\n#include <cstdlib>\n#include <iostream>\n#include <set>\n" + text
    plain = outcome(two, "s.cpp", text, environment=PLAIN)
    for _ in range(3):
        assert outcome(two, "s.cpp", text)[::2] == plain[::2]


def test_clang_is_not_heard_to_complain_of_the_shortcuts(two):
    two.write(".config/judge/languages.json", {"format": 1, "languages": [{"id": "cpp", "tool": ["clang++"]}]})
    assert outcome(two, "s.cpp", HEADERS + PRINT_TWO)[:2] == ("AC", "")


def test_a_submission_never_gets_the_compilers_huge_pages(warm):
    text = HEADERS + """#include <cstring>
        int main() {
            char line[200];
            for (auto status = std::fopen("/proc/self/status", "r"); std::fgets(line, sizeof line, status);)
                if (std::strcmp(line, "THP_enabled:\\t0\\n") == 0) std::puts("2");
        }"""
    assert outcome(warm, "s.cpp", text)[0] == "AC"
