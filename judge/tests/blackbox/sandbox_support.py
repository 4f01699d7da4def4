"""What the tests of the sandbox share: a problem whose input tells a program how to misbehave."""

import functools
import json
import subprocess
import time
import uuid
from pathlib import Path

import pytest

DATA = Path(__file__).resolve().parents[1] / "data/sandbox"
REAL_LEVELS = ["namespaces", "landlock"]


@functools.cache
def working_levels(user):
    """Asks the kernel rather than the judge, so that a broken level fails its tests and is not skipped."""
    identity = {} if user is None else {"user": user, "group": user, "extra_groups": []}
    trials = {
        "namespaces": ["unshare", "--map-root-user", "--ipc", "--net", "--pid", "--fork", "--mount-proc", "true"],
        "landlock": ["/usr/bin/python3", "-c", "import ctypes; exit(ctypes.CDLL(None).syscall(444, 0, 0, 1) < 1)"],
    }
    return [level for level, trial in trials.items()
            if subprocess.run(trial, capture_output=True, cwd="/", **identity).returncode == 0] + ["none"]


class Arena:
    """Judges programs on the problem `deed`, at one level."""

    def __init__(self, judge, level):
        if level not in working_levels(judge.user):
            pytest.skip(f"this machine lacks {level}")
        self.judge = judge
        self.level = level
        self.rogue = judge.write("rogue.c", (DATA / "rogue.c").read_bytes())
        self.set_limits()

    def set_limits(self, time_ms=10_000, **limits):
        self.judge.write_problem(
            "deed", "deed: string, padding: string -> string",
            cases=[{"input": {"deed": "nothing", "padding": ""}, "expected": "done"}],
            reference="def deed(deed, padding):\n    return 'done'  # the reference's own words\n",
            limits={"time_ms": time_ms, **limits},
        )

    def arguments(self, deeds, source=None, level=None, expected="done", padding=""):
        cases = [{"name": f"case-{number}", "input": {"deed": deed, "padding": padding}, "expected": expected}
                 for number, deed in enumerate(deeds)]
        return ["run", "deed", source or self.rogue, "--isolation", level or self.level, "--json",
                "--cases", self.judge.write("cases.json", cases)]

    def result(self, deeds, *flags, source=None, level=None, expected="done", padding="", **options):
        finished = self.judge(*self.arguments(deeds, source, level, expected, padding), *flags, **options)
        assert finished.stdout, finished.stderr
        result = json.loads(finished.stdout)
        assert result["isolation"] == (level or self.level)
        return result

    def cases(self, deeds, *flags, **options):
        result = self.result(deeds, *flags, **options)
        assert len(result["cases"]) == len(deeds), result
        return result["cases"]

    def verdicts(self, deeds, *flags, **options):
        return [case["verdict"] for case in self.cases(deeds, *flags, **options)]

    def assert_denied(self, deeds, **options):
        """With the control: without isolation, the same program gets its way."""
        all_accepted = dict.fromkeys(deeds, "AC")
        assert dict(zip(deeds, self.verdicts(deeds, expected="denied", **options))) == all_accepted
        assert dict(zip(deeds, self.verdicts(deeds, "--jobs", 1, level="none", **options))) == all_accepted


def unique_name():
    """Short enough to be a process's name."""
    return "r" + uuid.uuid4().hex[:12]


def processes_with(file, text):
    """The processes whose file of this name in /proc holds `text`."""
    found = []
    for folder in Path("/proc").glob("[0-9]*"):
        try:
            if text.encode() in (folder / file).read_bytes():
                found.append(int(folder.name))
        except OSError:
            continue
    return found


def eventually(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            return False
        time.sleep(0.02)
    return True


def open_folder(path):
    """A new folder that any user may write to."""
    path.mkdir()
    path.chmod(0o777)
    return path
