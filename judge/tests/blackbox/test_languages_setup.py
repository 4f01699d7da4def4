"""Toolchains and caches as they are found on users' machines."""

import json
import os
import shutil
import sys
from pathlib import Path

import pytest
from sandbox_support import REAL_LEVELS, working_levels
from test_languages import ECHO, Desk


@pytest.fixture(params=REAL_LEVELS)
def desk(request, judge_as_anyone):
    return Desk(judge_as_anyone, request.param)


def write_script(judge, name, text):
    path = judge.write(name, "#!/bin/sh\n" + text + "\n")
    path.chmod(0o755)
    return path


def first_on_path(folder):
    return {"PATH": f"{folder}:/usr/bin:/bin"}


def install_python(prefix):
    """A real interpreter of its own below `prefix`. Its library is the system's, through a link."""
    real = Path(sys.executable).resolve()
    (prefix / "bin").mkdir(parents=True)
    (prefix / "lib").mkdir()
    shutil.copy(real, prefix / "bin/python3")
    (prefix / "lib" / Path(os.__file__).parent.name).symlink_to(Path(os.__file__).parent)
    return prefix / "bin/python3"


def judge_error(desk, name, environment):
    finished = desk.judge(*desk.arguments(name), environment=environment, status=3)
    assert '"CE"' not in finished.stdout
    return finished.stdout + finished.stderr


def test_a_compiler_behind_a_chain_of_links(desk):
    folder = desk.judge.folder
    for name, target in [("a/gcc", "../b/cc-9"), ("b/cc-9", folder / "c/any"), ("c/any", shutil.which("gcc"))]:
        (folder / name).parent.mkdir()
        (folder / name).symlink_to(target)
    desk.accepts("a.c", ECHO["c"], environment={"PATH": str(folder / "a")})


def test_a_version_manager_is_asked_once_and_again_when_its_choice_changes(desk):
    home = desk.judge.folder
    versions = {name: install_python(home / ".pyenv/versions" / name) for name in ("one", "two")}
    asked = desk.judge.write("asked", "")
    asked.chmod(0o666)
    shim = write_script(desk.judge, ".pyenv/shims/python3",
                        f'echo >> "{asked}"; cd ~/.pyenv; exec "$PWD/versions/$(cat version)/bin/python3" "$@"')
    environment = {"HOME": str(home), **first_on_path(shim.parent)}
    for times, name in enumerate(versions, 1):
        desk.judge.write(".pyenv/version", name)
        desk.set_problem("n: int -> string", {"n": 1}, str(versions[name]))
        for _ in range(2):
            desk.accepts("a.py", "import sys\nprint(sys.executable)", environment=environment)
        assert asked.read_text() == "\n" * times


@pytest.mark.parametrize("prefix", [".pyenv/versions/one", ".local", "."])
def test_a_toolchain_in_the_home_folder_shows_no_more_of_it(desk, prefix):
    home = desk.judge.folder
    python = install_python(home / prefix)
    names = ["secret", ".pyenv/secret", ".local/share/secret", ".local/lib/secret", "lib/secret", "bin/secret"]
    secrets = [str(desk.judge.write(name, "kept")) for name in names]
    desk.set_problem("paths: list<string> -> int", {"paths": secrets}, 0)
    desk.judge.write("a.py", """
        def can_read(path):
            try:
                return bool(open(path).read())
            except OSError:
                return False
        def echo(paths):
            return sum(map(can_read, paths))
    """)
    environment = {"HOME": str(home), **first_on_path(python.parent)}
    assert desk.run("a.py", environment=environment)["verdict"] == "AC"
    assert desk.at("none").run("a.py", environment=environment)["cases"][0]["got"] == len(secrets)


def test_a_missing_compiler_is_a_judge_error(desk):
    desk.judge.write("a.rs", "fn main() {}")
    said = judge_error(desk, "a.rs", {"PATH": str(desk.judge.folder)})
    assert "rustc is not on PATH" in said and "apt install rustc" in said


@pytest.mark.parametrize("behaviour", [
    "echo 'cc1: not found' >&2; exit 1",
    "exit 0",
    'case "$*" in *-static*) echo "ld: broken" >&2; exit 1;; esac; exec /usr/bin/gcc "$@"',
])
def test_a_broken_compiler_is_a_judge_error_until_it_is_mended(desk, behaviour):
    compiler = write_script(desk.judge, "tools/gcc", behaviour)
    desk.judge.write("a.c", ECHO["c"])
    assert "apt install gcc" in judge_error(desk, "a.c", first_on_path(compiler.parent))
    write_script(desk.judge, "tools/gcc", 'exec /usr/bin/gcc "$@"')
    desk.accepts("a.c", ECHO["c"], environment=first_on_path(compiler.parent))


@pytest.mark.parametrize("said", ["gcc: fatal error: Killed signal terminated program cc1",
                                  "collect2: fatal error: ld terminated with signal 9 [Killed]"])
def test_a_compiler_that_the_system_kills_is_a_judge_error(judge, said):
    compiler = write_script(judge, "tools/gcc", f"""
        case "$*" in *a.c*) printf 'judge.src/a.c:1:1: warning: odd\\n{said}\\n' >&2; exit 1;; esac
        exec /usr/bin/gcc "$@" """)
    judge.write("a.c", ECHO["c"])
    assert "was killed" in judge_error(Desk(judge, working_levels(None)[0]), "a.c", first_on_path(compiler.parent))


def test_a_version_manager_with_no_version_gives_way_or_is_a_judge_error(desk):
    shim = write_script(desk.judge, "shims/python3", "echo 'version 9 is not installed' >&2; exit 1")
    desk.accepts("a.py", ECHO["python"], environment=first_on_path(shim.parent))
    assert "version 9 is not installed" in judge_error(desk, "a.py", {"PATH": str(shim.parent)})


def test_a_cache_folder_that_cannot_be_written(desk):
    locked = desk.judge.folder / "locked"
    (locked / "judge").mkdir(parents=True, mode=0o555)
    for cache in (locked, desk.judge.write("a file", "")):
        desk.accepts("a.c", ECHO["c"], environment={"XDG_CACHE_HOME": str(cache)})


def test_a_full_cache_folder(desk):
    """The limit on a file's size would bind the compiler too, so the folder is a small file system of its own."""
    cache = desk.judge.folder / "small"
    cache.mkdir()
    if "namespaces" not in working_levels(desk.judge.user):
        pytest.skip("needs a mount namespace")
    desk.judge.write("a.c", ECHO["c"])
    arguments = ["--map-current-user", "--keep-caps", "--mount", "sh", "-c",
                 'mount -t tmpfs -o size=8k small "$XDG_CACHE_HOME" && exec "$@"', "sh",
                 desk.judge.program, *desk.arguments("a.c")]
    desk.judge.program = shutil.which("unshare")
    finished = desk.judge(*arguments, environment={"XDG_CACHE_HOME": str(cache)}, status=0)
    assert json.loads(finished.stdout)["verdict"] == "AC"


def test_two_judges_share_a_cache_and_a_corrupt_one_is_rebuilt(desk):
    cache = desk.judge.folder / "own cache"
    desk.judge.environment["XDG_CACHE_HOME"] = str(cache)
    desk.judge.write("a.c", ECHO["c"])
    judges = [desk.judge.start(*desk.arguments("a.c")) for _ in range(2)]
    assert [json.loads(process.communicate()[0])["verdict"] for process in judges] == ["AC", "AC"]
    assert list(cache.glob("judge/entries/builds/*"))
    for entry in cache.glob("judge/entries/*/*"):
        entry.write_bytes(entry.read_bytes()[:-100] + bytes(100))
    desk.accepts("a.c", ECHO["c"])


def test_a_program_can_change_neither_the_cache_nor_its_own_build(desk):
    cache = desk.judge.folder / "cache"
    desk.judge.environment["XDG_CACHE_HOME"] = str(cache)
    desk.accepts("a.py", ECHO["python"])
    entry = next(cache.glob("judge/entries/builds/*"))
    desk.set_problem("entry: string -> int", {"entry": str(entry)}, 0)
    desk.accepts("b.py", """
        def can_open(path, mode):
            try:
                return bool(open(path, mode))
            except OSError:
                return False
        def echo(entry):
            return can_open(entry, "rb") + can_open(entry, "ab") + can_open(__file__, "ab")
    """)
    assert desk.at("none").run("b.py")["cases"][0]["got"] == 3
