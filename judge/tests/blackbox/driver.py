"""Runs the real binary the way a user would."""

import json
import os
import subprocess
import textwrap
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parents[3]
BUILD = Path(os.environ.get("JUDGE_BUILD", REPOSITORY / "build")).resolve()
ORDINARY_USER = 65534


class Judge:
    def __init__(self, program, folder, cache, user=None):
        self.program = program
        self.folder = folder
        self.user = user
        self.environment = {
            **{name: value for name, value in os.environ.items() if name not in ("JUDGE_KIT", "COLUMNS")},
            "XDG_STATE_HOME": str(folder / ".state"),
            "XDG_CONFIG_HOME": str(folder / ".config"),
        }
        if user is not None:
            self.environment.update(HOME=str(folder), PATH="/usr/local/bin:/usr/bin:/bin")
        self.use_cache(cache)

    def use_cache(self, cache):
        self.cache = cache
        self.environment["XDG_CACHE_HOME"] = str(cache)

    def start(self, *arguments, environment=None, **options):
        """Starts the judge and returns its Popen."""
        identity = {} if self.user is None else {"user": self.user, "group": self.user, "extra_groups": []}
        streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        return subprocess.Popen(
            [self.program, *map(str, arguments)],
            env={**self.environment, **(environment or {})},
            **{"cwd": self.folder, "encoding": "utf-8", **streams, **identity, **options},
        )

    def __call__(self, *arguments, status=None, timeout=900, **options):
        """Runs the judge to its end; with `status`, asserts its exit status."""
        with self.start(*arguments, **options) as process:
            try:
                stdout, stderr = process.communicate(timeout=timeout)
            finally:
                process.kill()
        assert status in (None, process.returncode), f"exit {process.returncode}\n{stdout}\n{stderr}"
        return subprocess.CompletedProcess(process.args, process.returncode, stdout, stderr)

    def json(self, *arguments, **options):
        result = self(*arguments, "--json", **options)
        assert result.stdout, result.stderr
        return json.loads(result.stdout)

    def write(self, name, content):
        """Writes bytes, text (dedented) or JSON into the test's folder, and returns the path."""
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, str):
            content = textwrap.dedent(content).lstrip("\n").encode()
        elif not isinstance(content, bytes):
            content = json.dumps(content).encode()
        path.write_bytes(content)
        return path

    def write_problem(self, name, signature, cases=None, reference=None, **settings):
        """Adds a problem to a kit in the test's folder. `reference` is Python."""
        self.write(f"problems/{name}/problem.json", {"format": 1, "signature": signature, **settings})
        self.write(f"problems/{name}/statement.md", f"# {name}\n")
        if cases is not None:
            self.write(f"testdata/{name}.json", {"format": 1, "cases": cases})
        if reference is not None:
            self.write(f"solutions/{name}/reference.py", reference)
