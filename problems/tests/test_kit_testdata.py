"""The bundled cases are what their plans generate, and their points mean something."""

import shutil

import pytest
from driver import REPOSITORY


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_one_command_regenerates_the_cases_byte_for_byte(judge, installed):
    # The program is copied with its kit, so that it uses its own juries and need not compile thirteen.
    prefix = shutil.copytree(installed, judge.folder / "prefix", ignore=shutil.ignore_patterns("testdata"))
    kit = prefix / "share/judge/kit"
    (kit / "testdata").mkdir()
    (kit / "CMakeLists.txt").touch()  # as in a checkout: an installed kit is never written to
    judge.program = prefix / "bin/judge"
    judge("gen", "--testdata", "--kit", kit, status=0)

    made, stored = contents(kit / "testdata"), contents(REPOSITORY / "testdata")
    assert len(made) == 13 and made.keys() == stored.keys()
    assert [name for name in stored if made[name] != stored[name]] == []


def test_the_cases_are_small():
    assert 0 < sum(map(len, contents(REPOSITORY / "testdata").values())) < 2_000_000


@pytest.mark.parametrize("problem, solution, verdict", [
    ("build-tree", "scans_for_every_merge.cpp", "TLE"),
    ("average-code-length", "lone_symbol_no_bit.py", "WA"),
    ("encode-string", "lone_symbol_no_bit.py", "WA"),
    ("is-optimal", "misses_duplicates.py", "WA"),
    ("prefix-conflict", "misses_duplicates.py", "WA"),
    ("message-size", "lone_symbol_no_bit.py", "WA"),
])
def test_a_nearly_right_program_earns_most_points_but_not_all(judge, problem, solution, verdict):
    result = judge.json("run", problem, REPOSITORY / "solutions" / problem / "wrong" / solution, "--no-shrink")
    assert (result["verdict"], result["max_score"]) == (verdict, 100)
    assert 75 <= result["score"] < 100
