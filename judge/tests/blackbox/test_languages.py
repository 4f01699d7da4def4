"""All seven languages, and source files as people save them: at both real levels, as root and as an ordinary user."""

import copy
import json
import re

import pytest
from sandbox_support import REAL_LEVELS, working_levels

LANGUAGES = ["cpp", "c", "python", "java", "javascript", "rust", "go"]
FUNCTION_LANGUAGES = ["cpp", "python", "java", "javascript"]
TEXT = " é 😀"

# Each prints the line that it reads.
ECHO = {
    "c": "#include <stdio.h>\n// café\nint main(void) { char s[99]; fputs(fgets(s, 99, stdin), stdout); }\n",
    "cpp": "#include <cstdio>\n// café\nint main() { char s[99]; std::fputs(std::fgets(s, 99, stdin), stdout); }\n",
    "python": "# café\nimport heapq\nprint(heapq.nsmallest(1, [input()])[0])\n",
    "java": "package week.one;\n// café\npublic class Echo { public static void main(String[] arguments) {\n"
            "System.out.println(new java.util.Scanner(System.in).nextLine()); } }\n",
}


class Desk:
    """Judges files on the problem `echo`, whose answer is its input."""

    def __init__(self, judge, level):
        if level not in working_levels(judge.user):
            pytest.skip(f"this machine lacks {level}")
        self.judge = judge
        self.level = level
        self.set_problem("text: string -> string", {"text": TEXT}, TEXT)

    def at(self, level):
        other = copy.copy(self)
        other.level = level
        return other

    def set_problem(self, signature, given, expected):
        self.judge.write_problem("echo", signature, cases=[{"input": given, "expected": expected}],
                                 limits={"time_ms": 10_000})

    def arguments(self, name, *flags):
        return ["run", "echo", "--isolation", self.level, "--json", *flags, "--", name]

    def run(self, name, *flags, **options):
        finished = self.judge(*self.arguments(name, *flags), **options)
        assert finished.stdout, finished.stderr
        return json.loads(finished.stdout)

    def accepts(self, name, content, *flags, **options):
        self.judge.write(name, content)
        result = self.run(name, *flags, **options)
        assert result["verdict"] == "AC", result
        return result


@pytest.fixture(params=REAL_LEVELS)
def desk(request, judge_as_anyone):
    return Desk(judge_as_anyone, request.param)


def filled_in_starter(judge, language, style):
    starter = judge("start", "echo", "--lang", language, "--style", style, "-o", "-", status=0).stdout
    return re.sub(r"(Your code goes here\.\n\s*)[^;\n]*", r"\1return text", starter)


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_starter_that_is_filled_in_is_accepted_in_a_foreign_locale(desk, language):
    locale = {"LANG": "de_DE.ISO-8859-1", "LC_ALL": "C", "JAVA_TOOL_OPTIONS": "-Duser.language=de"}
    for style in ["program"] + ["function"] * (language in FUNCTION_LANGUAGES):
        starter = filled_in_starter(desk.judge, language, style)
        result = desk.accepts("sol", starter, "--lang", language, "--style", style, environment=locale)
        assert (result["language"], result["style"], result["isolation"]) == (language, style, desk.level)


def test_java_prints_a_decimal_point_in_a_german_locale(desk):
    desk.set_problem("n: int -> float", {"n": 5}, 2.5)
    desk.accepts("a.java", 'class A { public static void main(String[] a) { System.out.printf("%f", 2.5); } }',
                 environment={"LANG": "de_DE.UTF-8", "LC_ALL": "de_DE.UTF-8"})


@pytest.mark.parametrize("name, language", [
    ("my sol.cpp", "cpp"), ("SOL.CPP", "cpp"), ("sol.cpp.txt", "cpp"), ("it's.c", "c"), ("-x.c", "c"),
    ('@"$(x)".c', "c"), ("résumé.py", "python"), ("heapq.py", "python"), ("week 1 (2).java", "java"),
])
def test_awkward_names(desk, name, language):
    assert desk.accepts(name, ECHO[language])["language"] == language


def test_messages_keep_the_name(desk):
    desk.judge.write("résumé.py.txt", "def echo(text):\n    return text +\n")
    result = desk.run("résumé.py.txt", status=1)
    assert result["verdict"] == "CE"
    assert result["compile_log"].startswith("résumé.py.txt:2: SyntaxError")


@pytest.mark.parametrize("language, name", [("c", "a.c"), ("python", "a.py"), ("java", "a.java")])
def test_encodings_and_line_ends(desk, language, name):
    text = ECHO[language]
    for saved in (text.encode("utf-8-sig"), text.replace("\n", "\r\n").encode(), text.encode("utf-16"),
                  text.encode("utf-16-be"), text.encode("cp1252")):
        desk.accepts(name, saved)


def test_a_folder_is_one_submission(desk):
    desk.judge.write("handed in/lib/copy.py", "def same(text):\n    return text\n")
    desk.judge.write("handed in/main.py", "from lib.copy import same\nprint(same(input()))\n")
    desk.judge.write("handed in/notes.pdf", b"%PDF")
    assert desk.run("handed in")["verdict"] == "AC"


def test_a_debug_build_shows_the_line(desk):
    desk.judge.write("a.c", "#include <stdlib.h>\nint main(void) {\n    char* volatile p = malloc(1);\n"
                            "    return p[1];\n}\n")
    (case,) = desk.run("a.c", "--debug", status=1)["cases"]
    assert case["verdict"] == "RE"
    assert "a.c:4: heap-buffer-overflow" in case["message"]
    assert "Shadow bytes" not in json.dumps(case)


def test_stdin_can_be_opened_by_name(desk):
    desk.accepts("a.js", "process.stdout.write(require('fs').readFileSync('/dev/stdin'));")


def test_a_file_with_neither_style_is_told_what_to_write(judge):
    desk = Desk(judge, "none")
    judge.write("a.py", "def repeat(text):\n    return text\n")
    result = desk.run("a.py", status=1)
    assert result["verdict"] == "CE"
    assert "def echo(text: str) -> str" in result["compile_log"]
    assert "or write a whole program" in result["compile_log"]


def test_a_language_of_the_users_own(desk):
    desk.judge.write(".config/judge/languages.json", {"format": 1, "languages": [
        {"id": "shell", "extensions": [".sh"], "tool": ["sh"], "compile": ["{tool}", "-n", "{entry}"],
         "run": ["{tool}", "{entry}"]},
        {"id": "c", "flags": ["-DWANTED"]},
    ]})
    assert desk.accepts("a.sh", 'IFS= read -r line; echo "$line"')["language"] == "shell"
    desk.accepts("a.c", "#ifdef WANTED\n" + ECHO["c"] + "#endif\n")
    desk.judge.write("b.sh", "if then")
    assert desk.run("b.sh")["verdict"] == "CE"


def test_a_broken_language_table_is_bad_input(judge):
    desk = Desk(judge, "none")
    judge.write(".config/judge/languages.json", {"languages": [{"id": "c", "flags": "-O3"}]})
    judge.write("a.c", ECHO["c"])
    finished = judge(*desk.arguments("a.c"), status=2)
    assert all(part in finished.stderr for part in ("languages.json", "language 'c'", "flags"))
