"""measure.py JUDGE [NAME...]: prints a table of the judge's times, each beside a baseline of the same run."""

import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median
from typing import Callable, Iterator, NamedTuple

from workload import CASES, HERE, PROBLEM, PROGRAMS, Workload

ROUNDS = 5
CLASS_SIZE = 20
MANY_CASES = 2000


class Row(NamedTuple):
    what: str
    ours: float
    baseline: float
    against: str
    target: str
    unit: str = "s"


def in_turn(ours: Callable[[], float], baseline: Callable[[], float], rounds: int = ROUNDS) -> tuple[float, float]:
    """The medians of alternating runs, so that a slow spell hits both alike."""
    pairs = [(ours(), baseline()) for _ in range(rounds)]
    return median(pair[0] for pair in pairs), median(pair[1] for pair in pairs)


def edit(work: Workload) -> Iterator[Row]:
    for _ in range(2):
        work.judge_run(work.new_source())
        work.judge_run(work.new_source(single_headers=True))
    variants = [(f"edit to verdict: {program}", program, False, False) for program in PROGRAMS]
    variants += [("pointers, with single headers", "pointers", True, False),
                 ("pointers, in function style", "pointers", False, True)]
    for what, program, single, function in variants:
        times = in_turn(lambda: work.judge_run(work.new_source(program, single, function)),
                        lambda: work.loop(work.new_source(program, single)))
        yield Row(what, *times, "the loop", "" if single or function else "0.30")


def cache(work: Workload) -> Iterator[Row]:
    firsts, seconds, agains, loops = [], [], [], []
    for _ in range(3):
        work.cache = work.new_path("cache")
        source = work.new_source()
        firsts.append(work.judge_run(source))
        agains.append(work.judge_run(source))
        seconds.append(work.judge_run(work.new_source()))
        loops.append(work.loop(source))
    yield Row("the first run, with an empty cache", median(firsts), median(loops), "the loop", "1.5")
    yield Row("the first edit, which precompiles", median(seconds), median(loops), "the loop", "")
    yield Row("an unchanged file again", median(agains), median(loops), "the loop", "0.1")
    listing = median(work.run(work.judge, "list") for _ in range(ROUNDS))
    yield Row("`judge list`", listing, median(loops), "the loop", "")


def grade(work: Workload) -> Iterator[Row]:
    work.cache = work.new_path("cache")
    cold = work.judge_grade(work.new_class(CLASS_SIZE))
    loop = work.loop(*work.new_class(CLASS_SIZE).iterdir())
    submissions = work.new_class(CLASS_SIZE)
    yield Row(f"a class of {CLASS_SIZE}", work.judge_grade(submissions), loop, "the loop", "0.25")
    yield Row("the same with an empty cache", cold, loop, "the loop", "")
    yield Row("an unchanged class again", work.judge_grade(submissions), loop, "the loop", "0.02")


def case(work: Workload) -> Iterator[Row]:
    source = work.new_source(PROGRAMS[0])
    work.judge_run(source)
    ours, bare = in_turn(lambda: work.judge_run(source, work.new_cases(MANY_CASES), jobs=1) / MANY_CASES,
                         lambda: work.spawn(MANY_CASES, work.static_program), rounds=3)
    yield Row("one case, sandboxed and checked", ours, bare, "a bare spawn", "2")
    wrapped = work.spawn(200, "bwrap", "--unshare-all", "--ro-bind", work.static_program, "/program", "--tmpfs", "/tmp",
                         "--dev", "/dev", "--proc", "/proc", "/program")
    yield Row("one case in bubblewrap, unchecked", wrapped, bare, "a bare spawn", "")


def python(work: Workload) -> Iterator[Row]:
    accepted = HERE.parent / "solutions" / PROBLEM / "accepted"
    text = next(text for text in map(Path.read_text, sorted(accepted.glob("*.py"))) if "def encode_string" in text)

    def judge_new_source() -> float:
        source = work.new_path("student.py")
        source.write_text(f"{text}\nEDITION = {source.name!r}\n")
        return work.judge_run(source)

    # The one that the judge uses, without a version manager's stand-in.
    interpreter = subprocess.check_output(["python3", "-c", "import sys; print(sys.executable)"], text=True).strip()
    times = in_turn(judge_new_source, lambda: CASES * work.spawn(CASES, interpreter, "-c", "pass"))
    yield Row(f"{CASES} cases of a Python function", *times, f"{CASES} starts of Python", "0.33")


def scale(work: Workload) -> Iterator[Row]:
    source = work.new_source()
    work.judge_run(source)
    many, few = (work.time_and_memory(source, work.new_cases(count)) for count in (10_000, 1000))
    yield Row("10,000 cases", many[0], few[0], "1,000 cases", "10")
    yield Row("memory at 10,000 cases", many[1], few[1], "1,000 cases", "1", "MiB")
    long, short = (work.judge_run(source, work.new_cases(20, size)) for size in (200_000, 20_000))
    yield Row("texts of 200,000 characters", long, short, "20,000 characters", "10")


def amount(value: float, unit: str) -> str:
    return f"{value * 1000:.3g} ms" if unit == "s" and value < 0.1 else f"{value:.3g} {unit}"


def main(judge: str, *names: str) -> None:
    measurements = {each.__name__: each for each in (edit, cache, grade, case, python, scale)}
    if set(names) - set(measurements):
        raise SystemExit("the measurements are " + ", ".join(measurements))
    with tempfile.TemporaryDirectory(prefix="judge-bench-") as folder:
        work = Workload(Path(judge).resolve(), Path(folder))
        print("| What | Measured | Against | Ratio | Target |\n|---|---|---|---|---|")
        for name in names or measurements:
            for row in measurements[name](work):
                print(f"| {row.what} | {amount(row.ours, row.unit)} | {row.against}, {amount(row.baseline, row.unit)} "
                      f"| {row.ours / row.baseline:.2g} | {row.target} |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
