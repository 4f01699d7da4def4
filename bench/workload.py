"""The programs and cases that are measured, and the ways of running them."""

import itertools
import json
import os
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Union

HERE = Path(__file__).resolve().parent
PROBLEM = "encode-string"
CASES = 100
JOBS = 2
PROGRAMS = ("arrays", "pointers", "containers")  # from the quickest to compile
SINGLE_HEADERS = ("algorithm", "functional", "iostream", "map", "queue", "string", "vector")

Word = Union[str, int, Path]


class Workload:
    def __init__(self, judge: Path, folder: Path) -> None:
        self.judge = judge
        self.folder = folder
        self.serial = itertools.count(1)
        self.cache = self.new_path("cache")
        self.cases = self.new_cases(CASES)
        self.spawner = self.new_path("spawner")
        self.run("g++", "-O2", "-o", self.spawner, HERE / "programs/spawner.cpp")
        for program in PROGRAMS:
            self.prepare_for_the_loop(program)
        self.static_program = self.folder / PROGRAMS[0] / "static"

    def prepare_for_the_loop(self, program: str) -> None:
        """The loop compares bytes, so each program has its own answers."""
        folder = self.folder / program
        folder.mkdir()
        self.run("g++", "-O2", "-static", "-s", "-o", folder / "static", HERE / f"programs/{program}.cpp")
        for index, case in enumerate(json.loads(self.cases.read_text())["cases"]):
            line = (case["input"]["text"] + "\n").encode()
            (folder / f"{index}.in").write_bytes(line)
            (folder / f"{index}.out").write_bytes(subprocess.check_output([folder / "static"], input=line))

    def new_path(self, name: str) -> Path:
        return self.folder / f"{next(self.serial)}-{name}"

    def run(self, *command: Word) -> float:
        """Runs a command that must succeed: a wrong verdict is not worth timing."""
        environment = {**os.environ, "XDG_CACHE_HOME": str(self.cache), "XDG_STATE_HOME": str(self.folder)}
        start = time.perf_counter()
        subprocess.run([str(word) for word in command], env=environment, cwd=self.folder, stdout=subprocess.DEVNULL,
                       check=True)
        return time.perf_counter() - start

    def new_cases(self, count: int, size: int = 30) -> Path:
        """Cases that no earlier result can stand for."""
        path = self.new_path("cases.json")
        command: list[Word] = [self.judge, "gen", PROBLEM, "--profile", "english", "--count", count, "--size", size,
                               "--seed", next(self.serial), "--no-cache"]
        path.write_bytes(subprocess.check_output([str(word) for word in command], cwd=self.folder))
        return path

    def new_source(self, program: str = "pointers", single_headers: bool = False, function: bool = False) -> Path:
        """A program that no cache has seen."""
        text = (HERE / f"programs/{program}.cpp").read_text()
        if single_headers:
            text = text.replace("#include <bits/stdc++.h>", "\n".join(f"#include <{name}>" for name in SINGLE_HEADERS))
        if function:
            text = text.partition("int main")[0].replace("encode(", "encode_string(")
        path = self.new_path(f"{program}.cpp")
        path.write_text(f"{text}long long edition = {next(self.serial)};\n")
        return path

    def new_class(self, size: int) -> Path:
        folder = self.new_path("class")
        folder.mkdir()
        for number in range(size):
            program = PROGRAMS[number % len(PROGRAMS)]
            self.new_source(program).rename(folder / f"student{number:02}-{program}.cpp")
        return folder

    def loop(self, *sources: Path) -> float:
        def judge_one(source: Path) -> None:
            self.run(HERE / "loop.sh", self.folder / source.stem.rpartition("-")[2], source)

        start = time.perf_counter()
        with ThreadPoolExecutor(JOBS) as pool:
            list(pool.map(judge_one, sources))
        return time.perf_counter() - start

    def judge_run(self, source: Path, cases: Union[Path, None] = None, jobs: int = JOBS) -> float:
        return self.run(self.judge, "run", PROBLEM, source, "--cases", cases or self.cases, "--jobs", jobs)

    def time_and_memory(self, source: Path, cases: Path) -> tuple[float, float]:
        """In seconds and MiB. A child of this script would report the script's own peak, so `time` starts it."""
        report = self.new_path("memory")
        seconds = self.run("/usr/bin/time", "--format=%M", f"--output={report}", self.judge, "run", PROBLEM, source,
                           "--cases", cases, "--jobs", JOBS)
        return seconds, int(report.read_text()) / 1024

    def judge_grade(self, submissions: Path) -> float:
        out = Path(f"{submissions}-graded")
        seconds = self.run(self.judge, "grade", submissions, "--problem", PROBLEM, "--cases", self.cases, "--out", out,
                           "--jobs", JOBS)
        students = json.loads((out / "results.json").read_text())["students"]
        if {student["total"] for student in students} != {100}:
            raise SystemExit("not every student was accepted")
        return seconds

    def spawn(self, count: int, *command: Word) -> float:
        """The time of one start."""
        return self.run(self.spawner, count, self.folder / PROGRAMS[0] / "0.in", *command) / count
