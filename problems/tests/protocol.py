"""Starts the real juries, and speaks the protocol to them."""

import json
import os
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROBLEMS = sorted(path.parent.name for path in ROOT.glob("problems/*/jury.cpp"))
PROGRAM = Path(os.environ.get("JUDGE_BUILD", ROOT / "build")) / "libexec/judge/judge-jury"


class Jury:
    def __init__(self, *command, **options):
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, **options)
        self.hello = self.ask(op="hello", format=1)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        rest, _ = self.process.communicate(timeout=60)
        assert (rest, self.process.returncode) == (b"", 0)

    def send(self, line):
        self.process.stdin.write(line + b"\n")
        self.process.stdin.flush()
        return self.process.stdout.readline()

    def ask(self, **request):
        return json.loads(self.send(json.dumps(request).encode()))

    def field(self, name, **request):
        reply = self.ask(**request)
        assert name in reply, reply
        return reply[name]

    def generate(self, profile, size, seed):
        return self.field("input", op="generate", profile=profile, size=size, seed=seed)

    def check(self, given, got):
        # The bundled checkers must never need `expected`.
        return self.ask(op="check", input=given, expected=None, got=got)

    def accepts(self, given, got):
        return self.check(given, got)["ok"]
