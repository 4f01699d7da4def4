"""Memory is what a program really used, and a crash is told apart from an excess."""

import shutil

import pytest
from sandbox_support import REAL_LEVELS, Arena


@pytest.fixture(params=REAL_LEVELS)
def arena(request, judge_as_anyone):
    return Arena(judge_as_anyone, request.param)


CPP = """
    #include <cstdio>
    #include <cstring>
    #include <stdexcept>
    #include <vector>
    char deed[99];
    long depth(long n) {
        volatile long frame[8] = {n};
        return n == 0 ? 0 : depth(n - 1) + 1 + frame[0] - n;
    }
    int main() {
        if (scanf("%98s", deed) != 1) return 1;
        if (!strcmp(deed, "throw")) throw std::runtime_error("no tree");
        if (!strcmp(deed, "recurse")) return puts(depth(1000000) == 1000000 ? "done" : "wrong") < 0;
        std::vector<char> bytes(strcmp(deed, "vector") ? 100'000'000'000 : 128 << 20, 1);
        puts(bytes[deed[0]] ? "done" : "wrong");
    }
"""

SMALL_PROGRAMS = {
    "java": ("Main.java", """
        public class Main {
            public static void main(String[] arguments) {
                String deed = new java.util.Scanner(System.in).nextLine();
                long[] numbers = new long[deed.equals("fill") ? 64 << 20 : 1];
                java.util.Arrays.fill(numbers, 1);
                System.out.println("done");
            }
        }
    """),
    "node": ("main.js", """
        const deed = require("fs").readFileSync("/dev/stdin", "utf8").split("\\n")[0];
        Buffer.alloc(deed === "fill" ? 512 << 20 : 1, 1);
        console.log("done");
    """),
    "go": ("main.go", """
        package main

        import "fmt"

        var numbers [64 << 20]int64

        func main() {
            var deed string
            fmt.Scan(&deed)
            for i := 0; deed == "fill" && i < len(numbers); i++ {
                numbers[i] = 1
            }
            fmt.Println("done")
        }
    """),
    "python3": ("main.py", """
        numbers = [0] * (64 << 20 if input() == "fill" else 1)
        print("done")
    """),
}


def test_filling_twice_the_limit(arena):
    arena.set_limits(memory_mib=64)
    assert arena.verdicts(["global 128", "heap 128", "shared 128", "heap 48"]) == ["MLE", "MLE", "MLE", "AC"]
    assert arena.verdicts(["vector"], source=arena.judge.write("memory.cpp", CPP)) == ["MLE"]


def test_asking_for_100_gb_and_using_it(arena):
    arena.set_limits(memory_mib=64)
    cases = arena.cases(["heap 100000"]) + arena.cases(["huge"], source=arena.judge.write("memory.cpp", CPP))
    assert [case["verdict"] for case in cases] == ["MLE", "MLE"]
    assert all(case["memory_kib"] < 2 << 20 for case in cases)


@pytest.mark.parametrize("tool", SMALL_PROGRAMS)
def test_a_runtime_fits_in_256_mib_until_it_fills_twice_that(arena, tool):
    if not shutil.which(tool, path=arena.judge.environment["PATH"]):
        pytest.skip(f"needs {tool}")
    assert arena.verdicts(["nothing", "fill"], source=arena.judge.write(*SMALL_PROGRAMS[tool])) == ["AC", "MLE"]


def test_a_crash_is_explained_in_words(arena):
    cases = arena.cases(["assert 0", "null 0", "exit 3"])
    cases += arena.cases(["throw"], source=arena.judge.write("memory.cpp", CPP))
    for case, words in zip(cases, ["assert", "segmentation fault", "exit status 3", "no tree"]):
        assert case["verdict"] == "RE"
        assert words in case["message"].lower()


def test_recursion_a_million_deep(arena):
    (case,) = arena.cases(["recurse"], source=arena.judge.write("memory.cpp", CPP))
    assert case["verdict"] == "AC"
    assert case["memory_kib"] > 32 << 10


def test_the_judges_own_memory_is_not_reported(arena):
    cases = arena.cases(["nothing"] * 10, padding="x" * 10_000_000)
    assert [case["verdict"] for case in cases] == ["AC"] * 10
    assert all(0 < case["memory_kib"] < 8 << 10 for case in cases)
