"""Python's compile step: reports syntax errors, and stores the entry as code so that no case compiles it again.

    check.py --prepare            compiles the launcher and the harness, once
    check.py ROOT OUT ENTRY [MODULE...]

In function style, JUDGE_FUNCTION names the function.
Notes for the judge are lines of output that start with `judge-note`.
"""

from __future__ import annotations

import _ast
import marshal
import os
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    import ast
    import types

SUPPORT = os.path.dirname(os.path.abspath(__file__))


def prepare() -> int:
    import py_compile

    if sys.hexversion < 0x03090000:
        print("this Python is older than 3.9", file=sys.stderr)
        return 1
    for name in ("launcher.py", "harness.py"):
        path = os.path.join(SUPPORT, name)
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


def forgive(tree: ast.Module, text: str, function: str) -> list[tuple[str, int, str]]:
    """Changes a function-style file that has trial code or lacks imports. Returns each note's id, line and name."""
    sys.dont_write_bytecode = True
    sys.path.append(SUPPORT)
    from trial_code import remove_trial_code
    from usual_imports import add_usual_imports

    removed, reads = remove_trial_code(tree, function)
    notes = [("trial-code", first.lineno, "reads" if reads else "") for first in removed[:1]]
    supplied = add_usual_imports(tree, text)
    return notes + [("usual-imports", first.lineno, ", ".join(use.id for use in supplied)) for first in supplied[:1]]


def leading_imports(tree: ast.Module) -> list[str]:
    """The modules that the file imports before it does anything else, which may be loaded ahead of it."""
    modules = []
    for statement in tree.body:
        if isinstance(statement, _ast.Import):
            modules += [alias.name for alias in statement.names]
        elif isinstance(statement, _ast.ImportFrom) and statement.module and not statement.level:
            modules.append(statement.module)
        elif not (isinstance(statement, _ast.Expr) and isinstance(statement.value, _ast.Constant)):
            break
    return modules


def store_entry(code: types.CodeType, name: str, text: str, out: str) -> None:
    function = os.environ.get("JUDGE_FUNCTION")
    modules: list[str] = []
    try:
        tree: ast.Module = compile(text, name, "exec", _ast.PyCF_ONLY_AST, dont_inherit=True)
        length = len(tree.body)
        notes = forgive(tree, text, function) if function else []
        if notes or len(tree.body) != length:
            code = compile(tree, name, "exec", dont_inherit=True)
        modules = leading_imports(tree)
        for note in notes:
            print("judge-note", *note, sep="\t")
    except RecursionError:
        pass  # an expression too deep for a syntax tree: the file runs as it is
    with open(os.path.join(out, "entry.code"), "wb") as stored:
        marshal.dump((modules, code), stored)


def check(root: str, out: str, paths: list[str]) -> int:
    codes = []
    for path in paths:
        name = os.path.relpath(path, root)
        with open(path, encoding="utf-8") as source:
            text = source.read()
        try:
            codes.append((compile(text, name, "exec", dont_inherit=True), name, text))
        except (SyntaxError, ValueError, RecursionError, MemoryError, OverflowError) as error:
            report(name, text, error)
            return 1
    sys.stderr = open(os.devnull, "w")  # each warning has been given once
    try:
        store_entry(*codes[0], out)
    finally:
        sys.stderr = sys.__stderr__
    return 0


if __name__ == "__main__":
    sys.exit(prepare() if sys.argv[1] == "--prepare" else check(sys.argv[1], sys.argv[2], sys.argv[3:]))
