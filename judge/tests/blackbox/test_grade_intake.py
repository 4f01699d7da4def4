"""Finding the students in a download, and each one's file for each problem."""

import io
import os
import tarfile
import unicodedata
import zipfile

import pytest
from classes import (LARGEST, LARGEST_PROGRAM, TOTAL, TOTAL_ABSOLUTE, TOTAL_PROGRAM, TOTAL_WRONG, chosen, command,
                     grade, read_rows, results, totals, write_kit, zipped)

BOTH = ("total", "largest")

METADATA = """\
---
submission_11:
  :submitters:
  - :name: Student One
    :sid: '0042'
  :created_at: 2026-03-09 21:05:00.000000000 Z
  :history:
  - :submitters:
    - :name: Earlier Partner
submission_12:
  :submitters:
  - :name: Student Two
    :sid: 43
"""

SCHEMES = {
    "canvas": (
        {"onestudent_LATE_4021_998877_main-1.py": TOTAL, "twö_student_4022_998878_my_sum.py": TOTAL_ABSOLUTE},
        [("onestudent", "4021"), ("twö_student", "4022")],
    ),
    "moodle": (
        {"Student One_5512_assignsubmission_file_/main.py": TOTAL,
         "Student Two_5513_assignsubmission_file_main.py": TOTAL_ABSOLUTE},
        [("Student One", "5512"), ("Student Two", "5513")],
    ),
    "blackboard": (
        {"HW_1_s_one_attempt_2026-03-09-21-05-00_main.py": TOTAL,
         "HW_1_s_one_attempt_2026-03-09-21-05-00.txt": "Name: Student One (s_one)\nAssignment: HW_1\n",
         "HW_1_s_one_attempt_2026-03-08-23-00-00_first.py": TOTAL_WRONG,
         "HW_1_two_attempt_2026-03-09-21-05-00_main.py": TOTAL_ABSOLUTE},
        [("Student One", "s_one"), ("two", "two")],
    ),
    "brightspace": (
        {"index.html": "<p>comments</p>",
         "40211-7731 - Student One - Mar 10, 2026 905 PM - main.py": TOTAL,
         "40211-7731 - Student One - Mar 10, 2026 1130 AM - main.py": TOTAL_WRONG,
         "40211-7731 - Student One - Mar 9, 2026 1159 PM - main.py": TOTAL_WRONG,
         "40212-7731 - Student Two - 9 mars 2026 21h05/main.py": TOTAL_ABSOLUTE},
        [("Student One", "40211"), ("Student Two", "40212")],
    ),
    "gradescope": (
        {"export/submission_metadata.yml": METADATA, "export/submission_11/main.py": TOTAL,
         "export/submission_12/main.py": TOTAL_ABSOLUTE},
        [("Student One", "0042"), ("Student Two", "43")],
    ),
    "plain": (
        {"student-01/main.py": TOTAL, "student-02.py": TOTAL_ABSOLUTE},
        [("student-01", ""), ("student-02", "")],
    ),
}


@pytest.fixture(autouse=True)
def kit(judge):
    write_kit(judge)


@pytest.mark.parametrize("site", SCHEMES)
def test_each_naming_scheme_is_recognised(judge, site):
    files, students = SCHEMES[site]
    rows = grade(judge, files)
    assert [(row["student"], row["id"], row["total"]) for row in rows.values()] == [
        (*students[0], "100"), (*students[1], "70")]
    assert results(judge)["site"] == site
    assert ("late" in rows[students[0][0]]["note"].split("; ")) == (site == "canvas")


def test_a_folder_a_tar_and_a_zip_in_a_zip_give_the_same_grades(judge):
    files = SCHEMES["moodle"][0]
    expected = grade(judge, files)
    for name, text in files.items():
        judge.write(f"unpacked/{name}", text)
    with tarfile.open(judge.folder / "class.tar.gz", "w:gz") as archive:
        archive.add(judge.folder / "unpacked", "week 3/all")
    judge.write("outer.zip", zipped({"download/inner.zip": zipped(files), "__MACOSX/download/._inner.zip": "x"}))
    for submissions in ("unpacked", "class.tar.gz", "outer.zip"):
        judge(*command(submissions=submissions), status=0)
        assert read_rows(judge.folder / "graded/grades.csv") == list(expected.values())


def test_a_bad_upload_gets_its_own_row_and_reason(judge):
    write_kit(judge, time_ms=40)
    rows = grade(judge, {
        "hangs.py": "def total(numbers):\n    while True:\n        pass\n",
        "empty.py": "",
        "essay.pdf": "%PDF-1.4",
        "renamed.py": b"%PDF-1.4\n\xff\xfe",
        "corrupt.zip": zipped({"main.py": TOTAL})[:40],
        "broken.py": "def total(numbers:\n",
        "huge.py": "#" * (5 << 20),
        "nothing/": "",
        "litter/.git/HEAD": "ref",
        "fine.py": TOTAL,
    })
    assert rows.pop("fine")["total"] == "100"
    reasons = {"hangs": "time limit", "empty": "empty.py is empty", "essay": "only essay.pdf", "renamed": "is a PDF",
               "corrupt": "corrupt.zip was refused", "broken": "compile error", "huge": "larger than 4 MiB",
               "nothing": "nothing was handed in", "litter": "nothing was handed in"}
    assert totals(rows) == dict.fromkeys(reasons, "0")
    for name, reason in reasons.items():
        assert reason in rows[name]["note"]
    assert len(list((judge.folder / "graded/feedback").iterdir())) == 10


def test_wrappers_are_opened_and_litter_is_ignored(judge):
    rows = grade(judge, {
        "hw/.DS_Store": "x",
        "hw/README.md": "for the teacher",
        "__MACOSX/hw/._a.zip": "x",
        "hw/a.zip": zipped({"final/work.zip": zipped({"src/main.py": TOTAL}), "__MACOSX/._main.py": TOTAL_WRONG}),
        "hw/b/sum.py": TOTAL_ABSOLUTE,
        "hw/b/.git/hooks/total.py": TOTAL,
        "hw/b/build/lib/sum.py": TOTAL,
        "hw/b/__pycache__/sum.pyc": "x",
        "hw/b/test_sum.py": "from sum import total\nassert total([1]) == 1\n",
    })
    assert totals(rows) == {"a": "100", "b": "70"}
    assert chosen(judge, "b") == [["sum.py"]]
    assert results(judge)["ignored"] == ["hw/README.md: it is no student's"]


def test_one_student_alone_is_not_taken_for_a_wrapper(judge):
    assert totals(grade(judge, {"student-01/main.py": TOTAL, "student-01/notes.pdf": "x"})) == {"student-01": "100"}
    assert totals(grade(judge, {"week-3/student-01.py": TOTAL})) == {"student-01": "100"}


def test_folders_are_sections_only_if_they_hold_several_students(judge):
    assert totals(grade(judge, {"one/cs_101_2026_hw.py": TOTAL, "two/cs_101_2026_hw.py": TOTAL_ABSOLUTE})) == {
        "one": "100", "two": "70"}
    assert list(grade(judge, {"a/one_1_10_a.py": TOTAL, "a/two_2_11_a.py": TOTAL, "b/three_3_12_a.py": TOTAL})) == [
        "one", "three", "two"]


def test_the_latest_upload_is_graded_even_if_it_is_worse(judge):
    java = "public class Main { static long total(java.util.List<Long> numbers) { return %s; } }"
    judge.write("class.zip", zipped({"one_1_10_Main.java": java % 0, "one_1_11_Main-1.java": java % 1}))
    (found,) = judge.json(*command("--dry-run"))["students"]
    assert found["results"][0]["files"] == ["Main-1.java"]
    assert "not Main.java" in found["results"][0]["reason"]

    rows = grade(judge, {"one_1_10_main.py": TOTAL_WRONG, "one_1_11_main-1.py": TOTAL,
                         "two_2_12_main.py": TOTAL, "two_2_13_main-1.py": TOTAL_WRONG})
    assert totals(rows) == {"one": "100", "two": "0"}
    assert rows["one"]["note"] == "graded the latest, main-1.py, not main.py"
    assert "main.py, which passes more samples" in rows["two"]["note"]


def test_attempts_may_each_bring_one_problem(judge):
    rows = grade(judge, {"HW_one_attempt_2026-03-01-10-00-00_main.py": TOTAL_PROGRAM,
                         "HW_one_attempt_2026-03-02-10-00-00_main.py": LARGEST_PROGRAM,
                         "HW_two_attempt_2026-03-01-10-00-00_main.py": TOTAL + LARGEST,
                         "HW_two_attempt_2026-03-02-10-00-00_main.pdf": "%PDF"}, problems=BOTH)
    assert totals(rows) == {"one": "200", "two": "200"}
    assert "the latest attempt (2026-03-02-10-00-00) has nothing to grade" in rows["two"]["note"]


def test_files_are_found_by_name_function_or_samples(judge):
    rows = grade(judge, {
        "named/Total.py": TOTAL_PROGRAM, "named/hw3_largest.py": LARGEST_PROGRAM,
        "functions/x.py": LARGEST, "functions/y.py": TOTAL,
        "together/hw.py": TOTAL + LARGEST,
        "samples/hw-1.py": LARGEST_PROGRAM, "samples/hw-2.py": TOTAL_PROGRAM,
        "swapped/total.py": LARGEST_PROGRAM, "swapped/largest.py": TOTAL_PROGRAM,
        "odd/my sum.PY.txt": TOTAL, "odd/answer": LARGEST,
        "imports/a.py": "from lib.add import add\ndef total(numbers):\n    return add(numbers)\n",
        "imports/lib/add.py": "add = sum\n", "imports/b.py": LARGEST, "imports/junk.py": "def (:\n",
        "flat_total.py": TOTAL_PROGRAM, "flat_largest.py": LARGEST_PROGRAM,
    }, problems=BOTH)
    assert totals(rows) == dict.fromkeys(
        ["named", "functions", "together", "samples", "swapped", "odd", "imports", "flat"], "200")
    assert chosen(judge, "samples") == [["hw-2.py"], ["hw-1.py"]]
    assert chosen(judge, "imports") == [["a.py", "lib/add.py"], ["b.py"]]
    assert [name for name in rows if "ambiguous" in rows[name]["note"]] == ["swapped"]


def test_what_is_missing_or_ambiguous_is_said(judge):
    rows = grade(judge, {
        "half/total.py": TOTAL,
        "twice/a.py": TOTAL + LARGEST, "twice/b.py": TOTAL_ABSOLUTE,
        "draft/sum.py": TOTAL_ABSOLUTE + LARGEST, "draft/sum_old.py": TOTAL,
        "broken/total.py": TOTAL, "broken/second.py": "print(1 +\n",
    }, problems=BOTH)
    assert (rows["half"]["largest"], rows["half"]["note"]) == ("0", "no file for largest")
    assert "ambiguous: graded a.py, but b.py could be meant" in rows["twice"]["note"]
    assert chosen(judge, "draft") == [["sum.py"], ["sum.py"]]
    assert chosen(judge, "broken") == [["total.py"], ["second.py"]]
    assert "largest: compile error" in rows["broken"]["note"]


def test_headers_and_helpers_are_built_with_the_main_file(judge):
    main = ('#include <stdio.h>\n%s\nint main(void) { long n, x, s = 0; scanf("%%ld", &n);'
            ' while (n--) { scanf("%%ld", &x); s = add(s, x); } printf("%%ld\\n", s); }\n')
    add = "long add(long a, long b) { return a + b; }\n"
    rows = grade(judge, {
        "one_1_10_main.c": main % '#include "add.h"', "one_1_11_add.h": "#error old\n",
        "one_1_12_add-1.h": "long add(long, long);\n", "one_1_13_add.c": add, "one_1_14_junk.c": "not C",
        "two_2_20_main.c": main % "long add(long, long);", "two_2_21_maths.c": add,
    })
    assert totals(rows) == {"one": "100", "two": "100"}
    assert chosen(judge, "one") == [["main.c", "add-1.h", "add.c"]]


def test_entries_that_leave_the_archive_are_refused_by_name(judge):
    outside = judge.write("outside.py", TOTAL)
    buffer = io.BytesIO(zipped({"../escaped.py": TOTAL, f"{judge.folder}/absolute.py": TOTAL, "fine.py": TOTAL,
                                "climber.zip": zipped({"../../inner.py": TOTAL})}))
    with zipfile.ZipFile(buffer, "a") as archive:
        link = zipfile.ZipInfo("linker/main.py")
        link.external_attr = 0o120777 << 16
        archive.writestr(link, str(outside))
    judge.write("class.zip", buffer.getvalue())
    printed = judge(*command(), status=0).stdout
    for name in ("../escaped.py", "absolute.py", "../../inner.py", "main.py was refused: it is a link"):
        assert name in printed
    assert {row["student"]: row["total"] for row in read_rows(judge.folder / "graded/grades.csv")} == {
        "climber": "0", "fine": "100", "linker": "0"}
    assert not [path for name in ("escaped.py", "absolute.py", "inner.py") for path in judge.folder.parent.rglob(name)]


def test_an_archive_that_unpacks_to_terabytes_is_refused_by_name(judge):
    bomb = zipped({f"{i}.py": b"#" * (4 << 20) for i in range(4)})
    for _ in range(2):
        bomb = zipped({f"{i}.zip": bomb for i in range(256)})
    rows = grade(judge, {"bomber.zip": bomb, "fine.py": TOTAL})
    assert totals(rows) == {"bomber": "0", "fine": "100"}
    assert "bomber.zip was refused: it unpacks to more than" in rows["bomber"]["note"]


def test_two_students_with_one_name_get_two_rows_and_two_pages(judge):
    name = unicodedata.normalize("NFD", "Élève Un")
    judge.write("class.zip", zipped({f"{name}_1_assignsubmission_file/a.py": TOTAL,
                                     f"{name}_2_assignsubmission_file/a.py": TOTAL_WRONG}))
    judge(*command(), status=0)
    assert (judge.folder / "graded/grades.csv").read_bytes().startswith(
        "\ufeffstudent,id,total,total,note\r\nÉlève Un,1,100,100,another student has the same name\r\nÉlève Un,2,0,0,"
        .encode())
    assert sorted(os.listdir(judge.folder / "graded/feedback")) == ["Élève-Un-1.html", "Élève-Un-2.html"]


def test_nobody_is_lost_among_a_sites_names(judge):
    team = "submission_13:\n  :submitters:\n  - :name: Left\n  - :name: Right\n"
    rows = grade(judge, {"submission_metadata.yml": METADATA + team, "submission_11/a.py": TOTAL,
                         "submission_13/a.py": TOTAL, "submission_99/a.py": TOTAL, "by-mail.py": TOTAL})
    assert totals(rows) == {"Student One": "100", "Student Two": "0", "Left": "100", "Right": "100",
                            "submission_99": "100", "by-mail": "100"}
    assert "no student is named" in rows["submission_99"]["note"]


@pytest.mark.parametrize("content, message", [
    (b"not an archive at all", "class.zip: it is not a zip or tar"),
    (zipped({f"student-{i}.py": os.urandom(200) for i in range(9)})[:1000], "class.zip: it is damaged"),
    (zipped({"README.md": "x"}), "class.zip: no submissions were found"),
    (zipped({"submission_1/a.py": TOTAL, "submission_metadata.yml": "a: [\n"}), "submission_metadata.yml: line 2"),
], ids=["text", "cut-short", "nobody", "metadata"])
def test_a_download_that_cannot_be_read_whole_is_refused(judge, content, message):
    judge.write("class.zip", content)
    assert message in judge(*command(), status=2).stderr
    assert not (judge.folder / "graded").exists()


def test_a_dry_run_shows_who_and_what_and_writes_nothing(judge):
    judge.write("class.zip", zipped({"one/total.py": TOTAL, "two/a.py": TOTAL_PROGRAM, "three.pdf": "%PDF"}))
    printed = judge(*command("--dry-run", problems=BOTH), status=0).stdout
    for text in ("total.py: it defines the function", "a.py: the samples will show", "only three.pdf", "3 students"):
        assert text in printed
    assert not (judge.folder / "graded").exists()


def test_language_and_style_can_be_required(judge):
    files = {"function.py": TOTAL, "program.py": TOTAL_PROGRAM}
    assert totals(grade(judge, files, "--style", "function")) == {"function": "100", "program": "0"}
    assert totals(grade(judge, {"mixed/a.c": "int main() {}", "mixed/a.py": TOTAL_WRONG, "misnamed.c": TOTAL},
                        "--lang", "python")) == {"mixed": "0", "misnamed": "100"}
    assert chosen(judge, "mixed") == [["a.py"]]


def test_a_short_surname_is_not_taken_for_an_extension(judge):
    rows = grade(judge, {"john.doe.txt": TOTAL, "john.lee.txt": TOTAL, "ada.py.txt": TOTAL})
    assert set(totals(rows)) == {"john.doe", "john.lee", "ada"}


def test_a_resubmission_under_another_name_is_graded_if_late_and_else_flagged(judge):
    rows = grade(judge, {"one_1_10_total.py": TOTAL_WRONG, "one_LATE_1_11_fixed.py": TOTAL,
                         "two_2_12_total.py": TOTAL, "two_LATE_2_13_v2.py": TOTAL_WRONG,
                         "three_3_14_total.py": TOTAL_ABSOLUTE, "three_3_15_hw3.py": TOTAL})
    assert totals(rows) == {"one": "100", "two": "0", "three": "70"}
    assert "ambiguous: graded total.py, but hw3.py could be meant" in rows["three"]["note"]


def test_a_dry_run_names_a_language_that_is_missing(judge):
    judge.write("class.zip", zipped({"ada.py": TOTAL, "bob.rar": "Rar!"}))
    dry = judge(*command("--dry-run"), status=0, environment={"PATH": str(judge.folder)})
    assert "Python is not installed" in dry.stderr and "nor a 7z or rar" in " ".join(dry.stdout.split())
    assert judge(*command("--dry-run"), status=0).stderr == ""
