"""A fork server's stub. Its "submission" is the Python code on its input."""

import os
import sys

stub_pid = os.getpid()
library = os.environ.pop("JUDGE_FORK_SERVER", None)
if library:
    if "--cannot-serve" in sys.argv:
        sys.exit(1)
    import ctypes

    ctypes.PyDLL(library).judge_serve_forks()
exec(sys.stdin.read())
sys.stdout.flush()
os._exit(0)
