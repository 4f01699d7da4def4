import pytest

from protocol import PROBLEMS, PROGRAM, Jury


@pytest.fixture(scope="session")
def juries():
    started = {problem: Jury(PROGRAM, problem) for problem in PROBLEMS}
    yield started
    for jury in started.values():
        jury.__exit__()
