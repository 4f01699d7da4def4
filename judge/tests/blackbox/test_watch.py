"""`judge run --watch`."""

import json
import signal
import threading
from contextlib import contextmanager

RIGHT = "def twice(n):\n    return 2 * n\n"
WRONG = "def twice(n):\n    return n\n"


@contextmanager
def watching(judge, *arguments):
    """Gives a function that waits for the next verdict."""
    judge.write_problem("twice", "n: int -> int", [{"input": {"n": 4}, "expected": 8}])
    with judge.start("run", "twice", *arguments, "--watch", "--json") as process:
        killer = threading.Timer(300, process.kill)
        killer.start()
        try:
            yield lambda: json.loads(process.stdout.readline())["verdict"]
            process.send_signal(signal.SIGTERM)
            assert process.stdout.read() == ""
        finally:
            killer.cancel()
            process.kill()


def test_every_way_of_saving_is_judged_once(judge):
    path = judge.write("mine.py", WRONG)
    with watching(judge, path) as next_verdict:
        assert next_verdict() == "WA"
        with path.open("r+") as in_place:
            in_place.write(RIGHT)
        assert next_verdict() == "AC"
        judge.write("other.py", "def twice(").rename(path)
        assert next_verdict() == "CE"
        path.rename(judge.folder / "mine.py~")
        judge.write("other.py", WRONG).rename(path)
        assert next_verdict() == "WA"


def test_a_folder_and_a_case_file_are_watched(judge):
    judge.write("mine/main.py", "from parts.sums import double\nprint(double(int(input())))\n")
    part = judge.write("mine/parts/sums.py", "def double(n):\n    return n\n")
    cases = judge.write("cases.json", [{"input": {"n": 1}, "expected": 2}])
    with watching(judge, "mine", "--cases", cases) as next_verdict:
        assert next_verdict() == "WA"
        judge.write("saved", "def double(n):\n    return 2 * n\n").rename(part)
        assert next_verdict() == "AC"
        judge.write("saved", [{"input": {"n": 1}, "expected": 3}]).rename(cases)
        assert next_verdict() == "WA"


def test_a_file_that_is_missing_at_the_start_is_an_error(judge):
    assert "nowhere.py" in judge("run", "build-code", "nowhere.py", "--watch", status=2, timeout=60).stderr
