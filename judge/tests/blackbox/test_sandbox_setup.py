"""The judge finds the strongest level on a restricted machine, which a filter on its own processes stands for."""

import ctypes
import errno
import json
import resource
import shutil

import pytest
from driver import Judge
from sandbox_support import REAL_LEVELS, Arena, open_folder, working_levels


@pytest.fixture(params=REAL_LEVELS)
def arena(request, judge_as_anyone):
    return Arena(judge_as_anyone, request.param)


class Condition(ctypes.Structure):
    _fields_ = [("argument", ctypes.c_uint), ("operator", ctypes.c_int),
                ("mask", ctypes.c_uint64), ("value", ctypes.c_uint64)]


ALLOW, FAIL, MASKED_EQUAL, CLONE_NEWUSER = 0x7FFF0000, 0x50000, 7, 0x10000000
NEW_USER = Condition(0, MASKED_EQUAL, CLONE_NEWUSER, CLONE_NEWUSER)
NO_NAMESPACES = [("clone", NEW_USER), ("unshare", NEW_USER)]
NO_MOUNTS = [("mount", None)]
NO_LANDLOCK = [("landlock_create_ruleset", None)]


def denying(calls, error=errno.EPERM):
    """A function that makes these system calls fail, in the process that calls it and its descendants."""
    seccomp = ctypes.CDLL("libseccomp.so.2")
    seccomp.seccomp_init.restype = ctypes.c_void_p

    def install():
        context = ctypes.c_void_p(seccomp.seccomp_init(ALLOW))
        for name, condition in calls:
            number = seccomp.seccomp_syscall_resolve_name(name.encode())
            conditions = (1, ctypes.byref(condition)) if condition else (0, None)
            assert seccomp.seccomp_rule_add_array(context, FAIL | error, number, *conditions) == 0
        assert seccomp.seccomp_load(context) == 0

    return install


def run_at_default_level(arena, deeds, **options):
    arguments = arena.arguments(deeds, expected="denied")
    at = arguments.index("--isolation")
    return arena.judge(*arguments[:at], *arguments[at + 2:], **options)


def test_the_strongest_level_is_the_default(judge_as_anyone):
    result = json.loads(run_at_default_level(Arena(judge_as_anyone, "none"), ["nothing"]).stdout)
    assert result["isolation"] == working_levels(judge_as_anyone.user)[0]


@pytest.mark.parametrize("calls, step", [(NO_NAMESPACES, "create namespaces"), (NO_MOUNTS, "mount")],
                         ids=["namespaces", "mounts"])
def test_without_namespaces_landlock_is_taken(judge_as_anyone, calls, step):
    arena = Arena(judge_as_anyone, "landlock")
    finished = run_at_default_level(arena, [f"read {arena.rogue}"], preexec_fn=denying(calls), status=0)
    assert json.loads(finished.stdout)["isolation"] == "landlock"

    refused = arena.judge(*arena.arguments(["nothing"], level="namespaces"), preexec_fn=denying(calls), status=3)
    if "namespaces" in working_levels(arena.judge.user):
        assert f"cannot {step}" in refused.stderr


def test_doctor_names_the_level_and_why(judge_as_anyone):
    Arena(judge_as_anyone, "landlock")
    report = judge_as_anyone.json("doctor", preexec_fn=denying(NO_NAMESPACES))
    assert report["isolation"] == "landlock"
    assert not report["levels"][0]["works"]
    assert "cannot create namespaces" in report["levels"][0]["detail"]


def test_falling_to_no_isolation_is_not_silent(judge_as_anyone):
    arena = Arena(judge_as_anyone, "none")
    finished = run_at_default_level(arena, ["nothing"], preexec_fn=denying(NO_NAMESPACES + NO_LANDLOCK))
    assert json.loads(finished.stdout)["isolation"] == "none"
    assert "without isolation" in finished.stderr


def test_a_low_soft_stack_limit_changes_nothing(arena):
    def lower():
        resource.setrlimit(resource.RLIMIT_STACK, (1 << 20, resource.getrlimit(resource.RLIMIT_STACK)[1]))

    assert arena.verdicts(["recurse 1000000"], preexec_fn=lower) == ["AC"]


def test_a_low_hard_stack_limit_is_not_charged_to_the_program(arena):
    def lower():
        resource.setrlimit(resource.RLIMIT_STACK, (8 << 20, 8 << 20))

    assert arena.verdicts(["nothing", "null 0"], preexec_fn=lower) == ["AC", "RE"]
    deep = arena.judge(*arena.arguments(["recurse 1000000"]), preexec_fn=lower)
    assert deep.returncode == 0 or (deep.returncode == 3 and "ulimit -Hs" in deep.stdout + deep.stderr)


def test_paths_with_spaces(arena, installed):
    prefix = shutil.copytree(installed, arena.judge.folder / "my prefix")
    temp = open_folder(arena.judge.folder / "my temp")
    arena.judge = Judge(prefix / "bin/judge", arena.judge.folder, open_folder(temp / "my cache"), arena.judge.user)
    assert arena.verdicts(["write note"], environment={"TMPDIR": str(temp)}) == ["AC"]
