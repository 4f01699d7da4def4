"""`judge grade --shard` and `judge merge`."""

import shutil

import pytest
from classes import COPIED, TOTAL, TOTAL_ABSOLUTE, command, read_rows, results, write_kit, zipped

CLASS = {f"s{i}_{i}_{100 + i}_a.py": f"# {i}\n{TOTAL if i % 3 else TOTAL_ABSOLUTE}" for i in range(1, 9)}


@pytest.fixture(autouse=True)
def kit(judge):
    write_kit(judge)
    judge.write("class.zip", zipped(CLASS))


def shard(judge, index, count, *options, out=None):
    out = out or f"shard-{index}"
    judge(*command("--shard", f"{index}/{count}", *options, out=out), status=0)
    return {row["student"] for row in read_rows(judge.folder / out / "grades.csv")}


def test_merged_shards_equal_a_single_run(judge):
    copies = {f"copy{i}_{50 + i}_{200 + i}_a.py": COPIED.replace("carry", f"carry{i}") for i in range(3)}
    judge.write("class.zip", zipped({**CLASS, **copies, "essay_60_300_a.pdf": "%PDF"}))
    judge.write("sheet.csv", "Student,ID,Section,Sums (77)\nPoints Possible,,,10\nOne,1,A,\nThree,3,A,\n")
    fresh = ("--fresh", 2, "--seed", 5)
    judge(*command(*fresh, "--gradebook", "sheet.csv", out="single"), status=0)
    parts = [shard(judge, index, 3, *fresh) for index in (1, 2, 3)]
    assert sum(map(len, parts)) == len(set.union(*parts)) == 12

    for folder in ("problems", "solutions", "testdata"):  # merging needs no kit
        shutil.rmtree(judge.folder / folder)
    judge("merge", "shard-3", "shard-1", "shard-2", "--out", "merged", "--gradebook", "sheet.csv", status=0)
    single, merged = judge.folder / "single", judge.folder / "merged"
    pages = [path.relative_to(single) for path in (single / "feedback").iterdir()]
    for name in ["grades.csv", "results.json", "gradebook.csv", *pages]:
        assert (merged / name).read_bytes() == (single / name).read_bytes()
    pairs = [{each["student"] for each in pair["students"]} for pair in results(judge, "merged")["similarity"]]
    assert any(not any(pair <= part for part in parts) for pair in pairs)


def test_a_late_upload_moves_nobody_to_another_shard(judge):
    def members():
        found = [judge.json(*command("--dry-run", "--shard", f"{index}/3"))["students"] for index in (1, 2, 3)]
        return [{student["student"] for student in students} - {"aaa"} for students in found]

    before = members()
    judge.write("class.zip", zipped({"aaa_77_777_a.py": TOTAL, **CLASS}))
    assert members() == before


def test_shards_may_be_empty(judge):
    judge.write("class.zip", zipped({"only.py": TOTAL}))
    assert sorted(len(shard(judge, index, 2)) for index in (1, 2)) == [0, 1]
    assert len(judge.json("merge", "shard-1", "shard-2", "--out", "merged", status=0)["students"]) == 1


def test_merge_names_the_shard_at_fault(judge):
    def refusal(*folders):
        message = judge("merge", *folders, "--out", "merged", status=2).stderr
        assert not (judge.folder / "merged").exists()
        return message

    shard(judge, 1, 3)
    assert "missing shards: 2/3, 3/3" in refusal("shard-1")
    assert "shard 1/3 is given twice: shard-1 and ./shard-1" in refusal("shard-1", "./shard-1")
    assert "nowhere: no such folder" in refusal("shard-1", "nowhere")
    assert "problems: this is not a folder that `judge grade` wrote" in refusal("shard-1", "problems")
    shard(judge, 2, 4, out="other")
    assert "other: shard 2/4 does not match shard-1: it is one of 4 shards" in refusal("shard-1", "other")
    shard(judge, 2, 3, "--fresh", 1, "--seed", 1, out="other")
    assert "--fresh 1 --seed 1" in refusal("shard-1", "other")
    write_kit(judge, hidden=([1], [2]))
    shard(judge, 2, 3, out="other")
    assert "the cases, limits or jury of total differ" in refusal("shard-1", "other")
    write_kit(judge)
    judge.write("class.zip", zipped({**CLASS, "late_9_109_a.py": TOTAL}))
    shard(judge, 2, 3, out="other")
    assert "other submissions" in refusal("shard-1", "other")

    saved = judge.folder / "shard-1/.judge-grade/class.jsonl"
    saved.write_text("".join(saved.read_text().splitlines(keepends=True)[:-1]))
    assert "class.jsonl: the file is cut short" in refusal("shard-1")
    saved.write_text('{"format": 2}\n')
    assert "format 2" in refusal("shard-1")
    saved.unlink()
    assert "shard-1: its grading is not finished" in refusal("shard-1")
