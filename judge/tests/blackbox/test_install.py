"""The installed tree and the Debian package."""

import os
import shutil
import subprocess

import pytest
from driver import BUILD, REPOSITORY


def output_of(*command, **options):
    return subprocess.run(list(map(str, command)), check=True, text=True, stdout=subprocess.PIPE, **options).stdout


@pytest.fixture(scope="module")
def prefix(session_folder):
    """Installed in one place, then moved to another."""
    output_of("cmake", "--install", BUILD, "--prefix", session_folder / "first")
    return (session_folder / "first").rename(session_folder / "moved here")


@pytest.fixture
def moved(judge, prefix):
    judge.program = prefix / "bin/judge"
    return judge


def test_a_moved_tree_needs_no_checkout(moved, prefix):
    assert not [path for path in prefix.rglob("*") if path.is_symlink()]
    assert moved.json("doctor")["kits"][0]["folder"] == str(prefix / "share/judge/kit")
    assert moved("--version", status=0).stdout.startswith("judge 1.")
    moved("start", "build-code", status=0)
    assert moved.json("run", "build-code", "build-code.cpp", status=1)["verdict"] == "WA"
    moved("run", "build-code", prefix / "share/judge/kit/solutions/build-code/reference.cpp", status=0)
    moved("new", "mine", status=0)


def test_a_copied_problem_builds_its_own_jury(moved, prefix):
    kit = prefix / "share/judge/kit"
    shutil.copytree(kit / "problems/common", moved.folder / "problems/common")
    shutil.copytree(kit / "problems/build-code", moved.folder / "problems/build-code")
    source = moved.write("s.py", "def build_code(weights): return ['0', '01']")
    cases = moved.write("cases.json", [{"input": [[1, 1]], "expected": ["0", "1"]}])
    result = moved.json("run", "build-code", source, "--cases", cases, "--no-shrink", status=1)
    assert "prefix" in result["cases"][0]["message"]


def test_the_manual_page_renders_without_warnings(prefix):
    shown = subprocess.run(["man", "--warnings", "-l", prefix / "share/man/man1/judge.1"], text=True,
                           capture_output=True, env={**os.environ, "MANWIDTH": "100"})
    assert shown.stderr == "" and "judge run PROBLEM FILE" in shown.stdout and "--gradebook" in shown.stdout


@pytest.mark.parametrize("typed, offered", [
    (["st"], ["start", "stress"]),
    (["run", "build-"], ["build-code", "build-tree"]),
    (["run", "--jobs", "2", "enc"], ["encode-string"]),
    (["run", "encode-string", ""], []),
    (["run", "encode-string", "a.py", "--ver"], ["--verbose"]),
    (["start", "--lang", "ja"], ["java", "javascript"]),
    (["run", "--isolation", "n"], ["namespaces", "none"]),
    (["grade", "class.zip", "--problem", "k"], ["k-ary-code"]),
    (["verify", "--kit", REPOSITORY / "examples/kit", "is-optimal", "pa"], ["pair-sum"]),
], ids=str)
def test_both_shells_complete(prefix, folder, typed, offered):
    bash = 'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _judge "$1"; echo "${COMPREPLY[@]}"'
    zsh = ('words=("${(@q)@}"); CURRENT=$#; compadd() { print -l -- ${(P)2} }; _files() { }; '
           'fpath=("$ZSH_ARGZERO"); autoload _judge; _judge')
    for shell, script, place in [("bash", bash, "share/bash-completion/completions/judge"),
                                 ("zsh", zsh, "share/zsh/site-functions")]:
        shown = output_of(shell, "-c", script, prefix / place, prefix / "bin/judge", *typed, cwd=folder)
        assert shown.split() == offered, shell


def test_the_package_holds_the_tree_and_names_its_dependencies(judge, folder):
    output_of("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", folder)
    package, = folder.glob("judge_*.deb")
    depends = output_of("dpkg-deb", "--field", package, "Depends")
    assert all(name in depends for name in ("g++", "libseccomp", "libarchive", "libsodium", "libfmt", "libyaml-cpp"))
    output_of("dpkg-deb", "--extract", package, folder / "root")
    judge.program = folder / "root/usr/bin/judge"
    judge("run", "decode-bits", REPOSITORY / "solutions/decode-bits/reference.cpp", status=0)
