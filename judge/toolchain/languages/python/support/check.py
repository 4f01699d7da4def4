"""Python's compile step: reports syntax errors, and stores the entry as code so that no case compiles it again.

    check.py --prepare            compiles the launcher and the harness, once
    check.py ROOT OUT ENTRY [MODULE...]
"""

from __future__ import annotations

import marshal
import os
import sys


def prepare() -> int:
    import py_compile

    if sys.hexversion < 0x03090000:
        print("this Python is older than 3.9", file=sys.stderr)
        return 1
    folder = os.path.dirname(os.path.abspath(__file__))
    for name in ("launcher.py", "harness.py"):
        path = os.path.join(folder, name)
        py_compile.compile(path, path + "c", name, doraise=True)
    return 0


def report(name: str, text: str, error: Exception) -> None:
    if not isinstance(error, SyntaxError) or not error.lineno:
        print(f"{name}: {type(error).__name__}: {error}", file=sys.stderr)
        return
    print(f"{name}:{error.lineno}: {type(error).__name__}: {error.msg}", file=sys.stderr)
    for line in text.split("\n")[error.lineno - 1:error.lineno]:
        indentation = len(line) - len(line.lstrip())
        print("    " + line.strip(), file=sys.stderr)
        print("    " + " " * max((error.offset or 1) - 1 - indentation, 0) + "^", file=sys.stderr)


def check(root: str, out: str, paths: list[str]) -> int:
    for path in paths:
        name = os.path.relpath(path, root)
        with open(path, encoding="utf-8") as source:
            text = source.read()
        try:
            code = compile(text, name, "exec", dont_inherit=True)
        except (SyntaxError, ValueError, RecursionError, MemoryError, OverflowError) as error:
            report(name, text, error)
            return 1
        if path == paths[0]:
            with open(os.path.join(out, "entry.code"), "wb") as stored:
                marshal.dump(code, stored)
    return 0


if __name__ == "__main__":
    sys.exit(prepare() if sys.argv[1] == "--prepare" else check(sys.argv[1], sys.argv[2], sys.argv[3:]))
