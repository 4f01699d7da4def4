"""Starts a Python submission. It runs for every case, so it imports as little as it can.

    launcher.py ROOT OUT ENTRY OWN_MODULES [FUNCTION PARAMETERS ANSWER DECLARATION]
"""

import builtins
import marshal
import posix
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from importlib.machinery import ModuleSpec
    from types import ModuleType, TracebackType
    from typing import Callable

# Deep enough for a recursion over a large input, yet an endless one is caught before memory runs out.
RECURSION_LIMIT = 150_000
SHOWN_FRAMES = 12

# What a fork server may load for all its runs. Only `random` holds anything of the process that loads it.
SHARED_MODULES = {"__future__", "abc", "array", "bisect", "collections", "collections.abc", "copy", "dataclasses",
                  "decimal", "enum", "fractions", "functools", "heapq", "io", "itertools", "json", "math", "numbers",
                  "operator", "os", "random", "re", "statistics", "string", "typing"}


class OwnModules:
    """Lets the submission's own modules come before the standard library's of the same name."""

    def __init__(self, folder: str, names: "set[str]") -> None:
        self.folder = folder
        self.names = names

    def find_spec(self, name: str, path: object = None, target: object = None) -> "ModuleSpec | None":
        if name not in self.names:
            return None
        from importlib.machinery import PathFinder

        return PathFinder.find_spec(name, [self.folder])


def source_line(path: str, number: int) -> str:
    try:
        with open(path, encoding="utf-8") as source:
            return source.read().split("\n")[number - 1].strip()
    except (OSError, ValueError, IndexError):
        return ""


def print_traceback(error: BaseException, trace: "TracebackType | None", root: str) -> None:
    """As Python would, but without the judge's frames, and quickly however deep it is."""
    frames = []
    while trace is not None:
        code = trace.tb_frame.f_code
        if "JUDGE_OWN" not in trace.tb_frame.f_globals and not code.co_filename.startswith("<frozen"):
            frames.append((code.co_filename, trace.tb_lineno, code.co_name))
        trace = trace.tb_next
    lines = ["Traceback (most recent call last):"]
    for index, (path, number, function) in enumerate(frames):
        if SHOWN_FRAMES // 2 <= index < len(frames) - SHOWN_FRAMES // 2:
            if index == SHOWN_FRAMES // 2:
                lines.append(f"  [{len(frames) - SHOWN_FRAMES} more calls]")
            continue
        lines.append(f'  File "{path}", line {number}, in {function}')
        text = source_line(path if path.startswith("/") else f"{root}/{path}", number or 0)
        if text:
            lines.append("    " + text)
    lines.append(type(error).__name__ + (f": {error}" if str(error) else ""))
    try:
        sys.stdout.flush()
    except (OSError, ValueError, AttributeError):
        pass
    print("\n".join(lines), file=sys.__stderr__)


def load_harness(folder: str) -> "ModuleType":
    harness = type(sys)("judge_harness")
    with open(folder + "/harness.pyc", "rb") as stored:
        exec(marshal.loads(stored.read()[16:]), harness.__dict__)
    return harness


def set_up_interpreter(root: str, entry: str, own_modules: str) -> None:
    folder = f"{root}/{entry}".rpartition("/")[0]
    sys.path += [folder] if folder == root else [folder, root]
    names = {path.rpartition("/")[2][:-3] for path in own_modules.split("\n") if path}
    names |= {f"{root}/{path}".removeprefix(folder + "/").partition("/")[0] for path in own_modules.split("\n") if path}
    if own_modules:
        sys.meta_path.insert(0, OwnModules(folder, names))
    sys.argv[:] = [entry]
    sys.excepthook = lambda kind, error, trace: print_traceback(error, trace, root)
    sys.setrecursionlimit(RECURSION_LIMIT)
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    for name in ("exit", "quit"):  # these come from `site`, which is not loaded
        vars(builtins).setdefault(name, sys.exit)


def fork_server(library: str, names: "list[str]") -> "Callable[[], None]":
    """Loads what the runs share. What it gives returns once for each run, in a new process."""
    import _ctypes
    import gc

    for name in names:
        if name in SHARED_MODULES:
            __import__(name)
    entry = getattr(_ctypes, "dlsym")(getattr(_ctypes, "dlopen")(library), "judge_serve_forks")

    def serve() -> None:
        gc.freeze()  # or each run's collections would copy every page that it shares with the server
        getattr(_ctypes, "call_function")(entry, ())
        if "random" in sys.modules:
            sys.modules["random"].seed()

    return serve


def read_input() -> bytes:
    return b"".join(iter(lambda: posix.read(0, 1 << 16), b""))


def leave_at_once() -> None:
    """The function has returned, and taking the interpreter apart would cost more than most cases do."""
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except (OSError, ValueError, AttributeError):
            pass
    posix._exit(0)


def main() -> None:
    root, out, entry, own_modules, *call = sys.argv[1:]
    support = __file__.rpartition("/")[0]
    sys.path[:] = [folder for folder in sys.path if folder != support]
    harness = load_harness(support) if call else None
    with open(out + "/entry.code", "rb") as stored:
        imports, code = marshal.loads(stored.read())
    library = posix.environ.pop(b"JUDGE_FORK_SERVER", None)
    # Only what the run would import anyway, and nothing if a module of its own could take that name.
    for_records = ["collections"] if call and "record" in call[1].split() else []
    serve = fork_server(library.decode(), [] if own_modules else [*imports, *for_records]) if library else None
    set_up_interpreter(root, entry, own_modules)

    module = type(sys)("submission" if call else "__main__")
    module.__file__ = f"{root}/{entry}"
    sys.modules["judge_launcher"] = sys.modules["__main__"]
    sys.modules[module.__name__] = module
    vars(module)["__builtins__"] = builtins
    caller = harness.Caller(*call) if harness else None
    if serve:
        serve()  # as late as can be, yet before anything of the submission runs
    given = read_input() if caller else b""
    exec(code, vars(module))
    if caller:
        caller.call(module, given)
        leave_at_once()


JUDGE_OWN = True

if __name__ == "__main__":
    main()
