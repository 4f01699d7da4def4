"""judge-slurm against a real one-node Slurm."""

import os
import re
import shutil
import subprocess
import time
from pathlib import Path

import pytest
from driver import REPOSITORY

SLOW_DOUBLE = "import time\ntime.sleep(0.3)\ndef double(n):\n    return 2 * n if n <= %d else 0\n"


def wait_for(condition, what):
    deadline = time.monotonic() + 400
    while not condition():
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.1)


@pytest.fixture
def on_cluster(judge, session_folder):
    """Runs a command where the cluster is."""
    isolated = ["unshare", "--pid", "--net", "--uts", "--mount-proc", "--kill-child"]
    if os.geteuid() != 0 or subprocess.run([*isolated, "true"]).returncode != 0:
        pytest.skip("Slurm's daemons need root, and namespaces to keep them to themselves")
    home = session_folder / "slurm"
    home.mkdir()
    environment = {**judge.environment, "SLURM_CONF": str(home / "slurm.conf")}
    with subprocess.Popen([*isolated, "bash", Path(__file__).with_name("single_node_slurm.sh"), home], text=True,
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment) as cluster:
        assert cluster.stdout.readline() == "started\n"

        def run(*command, check=True):
            entered = ["nsenter", f"--target={cluster.pid}", "--net", "--uts", *map(str, command)]
            return subprocess.run(entered, cwd=judge.folder, env=environment, text=True, check=check,
                                  stdout=subprocess.PIPE).stdout

        try:
            wait_for(lambda: run("sinfo", "-h", "-o", "%t", check=False).strip() == "idle", "the node")
            yield run
        finally:
            cluster.stdin.close()


def test_a_killed_and_requeued_shard_ends_in_the_grades_of_a_single_run(judge, on_cluster, installed):
    script = shutil.copy(REPOSITORY / "scripts/judge-slurm", installed / "bin")
    cases = [{"input": {"n": n}, "expected": 2 * n} for n in range(4)]
    judge.write_problem("double", "n: int -> int", cases, "def double(n): return 2 * n")
    for number in range(18):
        judge.write(f"the class/student-{number:02}.py", SLOW_DOUBLE % number)
    options = ["the class", "--problem", "double", "--no-cache"]

    said = on_cluster(script, "--shards", 3, "--sbatch", "--time=30", *options, "--out", "100% graded")
    array, merge = re.findall(r"job (\d+)", said)
    shards = judge.folder / "100% graded.shards"
    wait_for(lambda: (shards / "1/.judge-grade").exists(), "the first shard to start")
    on_cluster("scontrol", "requeue", f"{array}_1")
    assert not (shards / "1/grades.csv").exists()
    wait_for(lambda: on_cluster("squeue", "-h", "-j", f"{array}_1", "-o", "%t").strip() == "PD", "the requeue")
    wait_for(lambda: not on_cluster("squeue", "-h"), "the jobs to end")

    assert "Restarts=1" in on_cluster("scontrol", "show", "job", f"{array}_1")
    assert "ExitCode=0:0" in on_cluster("scontrol", "show", "job", merge), (shards / "merge.log").read_text()
    judge("grade", *options, "--out", "single", "--jobs", 8, status=0)
    for name in ("grades.csv", "results.json"):
        assert (judge.folder / "100% graded" / name).read_bytes() == (judge.folder / "single" / name).read_bytes()


def test_a_slip_is_refused_before_anything_is_queued(judge, installed):
    judge.program = shutil.copy(REPOSITORY / "scripts/judge-slurm", installed / "bin")
    assert "--shards" in judge("class", "--problem", "decode-bits", "--out", "graded", status=2).stderr
    refusal = judge("--shards=2", "class", "--problem", "decode-bist", "--out", "graded", status=2).stderr
    assert "did you mean 'decode-bits'" in refusal
    assert not list(judge.folder.glob("graded*"))
