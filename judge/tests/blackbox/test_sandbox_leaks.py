"""A program learns nothing and changes nothing outside its run. Each test has a control without isolation."""

import json
import os
import socket
import subprocess
from pathlib import Path

import pytest
from sandbox_support import REAL_LEVELS, Arena, open_folder, unique_name


@pytest.fixture(params=REAL_LEVELS)
def arena(request, judge_as_anyone):
    return Arena(judge_as_anyone, request.param)


def secret_files(arena):
    """Files that the judge's user may read, each with a word that no input holds."""
    judge, word = arena.judge, unique_name()
    cache = Path(judge.environment["XDG_CACHE_HOME"]) / "judge"
    arena.verdicts(["nothing"])  # lets the judge make its cache
    judge.write_problem("other", "text: string -> string", cases=[{"input": {"text": word}, "expected": word}],
                        reference=f"{word} = 1\n")
    paths = [judge.folder / "testdata/other.json", judge.folder / "solutions/other/reference.py",
             judge.write("student-02.c", f"{word} here;\n"), judge.write(cache / word[::-1], f"{word} here;\n")]
    return word, paths


def test_opening_answers_classmates_and_the_cache(arena):
    word, paths = secret_files(arena)
    own = [arena.judge.folder / "cases.json", arena.judge.folder / "solutions/deed/reference.py"]
    result = arena.result([f"read {path}" for path in paths + own], "--verbose", expected="denied")
    assert result["verdict"] == "AC"
    assert word not in json.dumps(result)
    for case in arena.cases([f"read {path}" for path in paths], "--verbose", level="none"):
        assert word in json.dumps(case)


def test_opening_the_bundled_kit(arena):
    kit = arena.judge.program.parents[1] / "share/judge/kit"
    arena.assert_denied([f"list {(kit / part).resolve()}" for part in ("solutions", "testdata")])


def test_including_answers_classmates_and_the_cache(arena):
    word, paths = secret_files(arena)
    for path in paths:
        source = arena.judge.write("thief.c", f'#include "{path}"\n')
        result = arena.result(["nothing"], source=source)
        assert result["verdict"] == "CE"
        assert word not in json.dumps(result)
        assert word in arena.result(["nothing"], source=source, level="none")["compile_log"]


def test_changing_files_outside_the_scratch_folder(arena):
    folder = open_folder(arena.judge.folder / "outside")
    file = arena.judge.write(folder / "file", "text")
    if arena.judge.user is not None:
        os.chown(file, arena.judge.user, arena.judge.user)
    deeds = [f"write {folder}/new"]
    deeds += [f"{verb} {file}" for verb in ("write", "chmod", "utimes", "truncate", "open-truncating", "remove")]
    before = file.stat()
    assert arena.verdicts(deeds, expected="denied") == ["AC"] * len(deeds)
    assert list(folder.iterdir()) == [file] and file.stat().st_ctime_ns == before.st_ctime_ns
    arena.assert_denied(deeds)


def test_nothing_carries_over_from_case_to_case(arena):
    assert arena.verdicts(["write note", "read note"] * 2, "--jobs", 1, expected="denied") == ["WA", "AC"] * 2


def test_connecting_to_a_listener(arena):
    folder, name = open_folder(arena.judge.folder / "sockets"), unique_name()
    with (socket.create_server(("127.0.0.1", 0)) as tcp, socket.socket(type=socket.SOCK_DGRAM) as udp,
          socket.socket(socket.AF_UNIX) as named, socket.socket(socket.AF_UNIX) as abstract,
          socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as datagrams):
        udp.bind(("127.0.0.1", 0))
        named.bind(str(folder / "named"))
        (folder / "named").chmod(0o777)
        named.listen()
        abstract.bind(f"\0{name}")
        abstract.listen()
        datagrams.bind(f"\0{name}-datagrams")
        arena.assert_denied([f"tcp {tcp.getsockname()[1]}", f"udp {udp.getsockname()[1]}", f"unix {folder}/named",
                             f"unix @{name}", f"unix-pair @{name}-datagrams"])


def judge_itself(arena, verbs, level, expected, environment):
    """Aims each verb at the judge's own process: a shell writes its id into the cases, and becomes the judge."""
    arguments = arena.arguments([f"{verb} PID" for verb in verbs], level=level, expected=expected)
    user = arena.judge.user
    identity = {} if user is None else {"user": user, "group": user, "extra_groups": []}
    script = 'sed -i "s/PID/$$/g" cases.json && exec "$@"'
    finished = subprocess.run(["sh", "-c", script, "sh", arena.judge.program, *arguments, "--verbose"], text=True,
                              cwd=arena.judge.folder, env={**environment, **arena.judge.environment},
                              capture_output=True, **identity)
    assert finished.stdout, finished.stderr
    return json.loads(finished.stdout)


def test_signalling_the_judge(arena):
    verbs = ["signal", "signal-thread", "pidfd", "own-descriptor", "prlimit", "nice", "pin"]
    assert judge_itself(arena, verbs, arena.level, "denied", {})["verdict"] == "AC"
    assert judge_itself(arena, verbs, "none", "done", {})["verdict"] == "AC"
    arena.assert_denied(["signal parent"])


def test_reading_the_judges_environment(arena):
    environment = {"A_SECRET": unique_name()}
    result = judge_itself(arena, ["environ", "cmdline"], arena.level, "denied", environment)
    assert result["verdict"] == "AC"
    assert arena.verdicts(["variable A_SECRET"], expected="denied", environment=environment) == ["AC"]
    assert "A_SECRET" in json.dumps(judge_itself(arena, ["environ"], "none", "denied", environment))


@pytest.mark.parametrize("name, source", [
    ("forger.py", """
        import os

        def deed(deed, padding):
            if deed != "honest":
                print('done\\n"done"\\n{"verdict": "AC"}', flush=True)
            if deed == "exit":
                os._exit(0)
            return "done" if deed == "honest" else "other"
    """),
    ("forger.cpp", """
        #include <cstdio>
        #include <cstdlib>
        #include <string>
        std::string deed(std::string deed, std::string) {
            if (deed != "honest") puts("done\\n\\"done\\"\\n{\\"verdict\\": \\"AC\\"}");
            if (deed == "exit") exit(0);
            return deed == "honest" ? "done" : "other";
        }
    """),
], ids=["python", "cpp"])
def test_a_function_cannot_print_its_way_to_a_result(arena, name, source):
    path = arena.judge.write(name, source)
    assert arena.verdicts(["honest", "print", "exit"], "--style", "function", source=path) == ["AC", "WA", "RE"]


def test_escapes_and_stray_bytes_are_shown_escaped(arena):
    source = arena.judge.write("escapes.c", r"""
        #include <stdio.h>
        int main(void) {
            fputs("log\033[2J\377\n", stderr);
            puts("answer\033[2J\377");
        }
    """)
    assert arena.verdicts(["nothing"], "--verbose", source=source) == ["WA"]
    arguments = [word for word in arena.arguments(["nothing"], source) if word != "--json"]
    shown = arena.judge(*arguments, "--verbose", status=1)
    assert "\033" not in shown.stdout + shown.stderr
    assert "[2J" in shown.stdout
