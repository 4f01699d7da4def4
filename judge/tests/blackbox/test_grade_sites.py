"""Each grade reaches its own student, whatever shape the course site gave the download."""

import html
import json
import struct
import subprocess
import zipfile
import zlib

import pytest
from classes import (COPIED, LARGEST, TOTAL, TOTAL_ABSOLUTE, TOTAL_WRONG, chosen, command, grade, read_rows, results,
                     totals, write_kit, zipped)
from sheets import (ENGLISH, FINNISH, GERMAN, PEOPLE, canvas_files, canvas_sheet, cells, grade_with, moodle_files,
                    moodle_sheet, notes, page_of)

TEAMS = [{"group": "Red"}, {"group": "Red"}, {"group": "Blue"}, {"group": "Blue"}]
USES_HELPER = "from tools import add\ndef total(numbers):\n    return add(numbers)\n"
HELPER = "def add(numbers):\n    return sum(numbers)\n"


@pytest.fixture(autouse=True)
def kit(judge):
    write_kit(judge)


def uploads(judge):
    with zipfile.ZipFile(judge.folder / "graded/feedback.zip") as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


@pytest.mark.parametrize("headers", [ENGLISH, GERMAN, FINNISH], ids=["english", "german", "unknown"])
def test_a_moodle_teams_number_is_no_participants(judge, headers):
    files = {"Red_503_assignsubmission_file/main.py": COPIED, "Blue_501_assignsubmission_file/main.py": TOTAL_WRONG}
    grade_with(judge, files, moodle_sheet(TEAMS, headers))
    assert cells(judge) == ["10", "10", "0", "0"]
    assert results(judge)["similarity"] == []
    pages = uploads(judge)
    assert sorted(pages) == [f"{name}_{501 + i}_assignsubmission_file_feedback.html" for i, name in enumerate(PEOPLE)]
    assert ["wrong answer" in pages[name] for name in sorted(pages)] == [False, False, True, True]


def test_an_id_under_another_name_gets_no_grade_and_no_page(judge):
    said = grade_with(judge, {"Green_502_assignsubmission_file/main.py": TOTAL, **moodle_files(TOTAL)},
                      moodle_sheet([{}, {}]), "--absent", "zero")
    assert cells(judge) == ["10", ""]
    assert 'has the id of "Bravo Student", but not that name' in said and "gave nobody a 0" in said
    assert list(uploads(judge)) == ["Alpha Student_501_assignsubmission_file_feedback.html"]


def test_members_of_an_older_moodles_teams_are_no_pair(judge):
    files = {f"Team-{1 + i // 2}-{name}_{501 + i}_assignsubmission_file_/main.py": COPIED
             for i, name in enumerate(PEOPLE)}
    grade(judge, files)
    pairs = [[each["student"] for each in pair["students"]] for pair in results(judge)["similarity"]]
    assert pairs == [["Team-1-Alpha Student", "Team-2-Charlie Student"]]
    said = grade_with(judge, files, moodle_sheet([{"group": f"Team-{1 + i // 2}"} for i in range(4)]))
    assert cells(judge) == ["10"] * 4 and "has the id" not in said


def test_a_canvas_group_is_named_as_such_or_reaches_all_members(judge):
    files = {"red_4001_70001_main.py": TOTAL, "blue_4003_70002_main.py": TOTAL_ABSOLUTE}
    said = grade_with(judge, files, canvas_sheet([{}] * 4), "--absent", "zero")
    assert cells(judge) == ["10", "", "7", ""] and "If it is a group's work" in said
    grade_with(judge, files, canvas_sheet(TEAMS))
    assert cells(judge) == ["10", "10", "7", "7"]


def test_a_folder_remembers_its_column(judge):
    files, columns = canvas_files(TOTAL), ["HW 1 (81)", "HW 2 (82)"]
    said = grade_with(judge, files, canvas_sheet([{}, {"grades": ["0.00", ""]}], columns), status=2)
    assert all(column in said for column in columns)
    grade_with(judge, files, canvas_sheet([{}, {}], columns), "--gradebook-column", "HW 1")
    grade_with(judge, files, canvas_sheet([{"grades": ["7", ""]}, {"grades": ["5", ""]}], columns))
    assert (cells(judge), cells(judge, columns[1])) == (["10", "5"], ["", ""])
    assert "went last time" in grade_with(judge, files, canvas_sheet([{}], columns[1:]), status=2)


def stored_rar(name, text):
    def block(kind, flags, body):
        header = struct.pack("<BHH", kind, flags, 7 + len(body)) + body
        return struct.pack("<H", zlib.crc32(header) & 0xFFFF) + header

    data = text.encode()
    entry = struct.pack("<IIBIIBBHI", len(data), len(data), 3, zlib.crc32(data), 0, 20, 0x30, len(name), 0o100644)
    return b"Rar!\x1a\x07\0" + block(0x73, 0, bytes(6)) + block(0x74, 0x8000, entry + name.encode()) + data + \
        block(0x7B, 0x4000, b"")


def test_notebooks_typed_code_7z_and_rar_are_graded(judge):
    judge.write("main.py", TOTAL)
    subprocess.run(["cmake", "-E", "tar", "cf", "hw.7z", "--format=7zip", "main.py"], cwd=judge.folder, check=True)
    cells_of_notebook = [{"cell_type": "markdown", "source": "Hello"}, {"cell_type": "code", "source": ["%time\n"]},
                         {"cell_type": "code", "source": TOTAL.splitlines(True)},
                         {"cell_type": "code", "source": "total?\npip install x\ndisplay(total([1]), 7\n%len([1]))"}]
    typed = "".join(f"<p>{html.escape(line).replace('  ', '&nbsp; ')}</p>\n" for line in TOTAL.splitlines())
    rows = grade(judge, {"a_1_11_hw.ipynb": json.dumps({"cells": cells_of_notebook}),
                         "b_2_text.html": f"<html><body><h1>HW 1: B</h1><div>{typed}</div></body></html>",
                         "c_3_13_hw.7z": (judge.folder / "hw.7z").read_bytes(),
                         "d_4_14_hw.rar": stored_rar("main.py", TOTAL)})
    assert totals(rows) == dict.fromkeys("abcd", "100")


@pytest.mark.parametrize("name, text", [
    ("Alpha Student_501_assignsubmission_onlinetext/onlinetext.html", f"<pre>{TOTAL}</pre>"),
    ("HW_alpha_attempt_2026-03-09-21-05-00.txt",
     f"Name: A (alpha)\n\nSubmission Field:\n<pre>{TOTAL}</pre>\n\nComments:"),
], ids=["moodle", "blackboard"])
def test_code_typed_into_other_sites(judge, name, text):
    assert list(totals(grade(judge, {name: text})).values()) == ["100"]


def test_what_was_not_judged_is_left_and_listed(judge):
    files = {"studentalpha_4001_link.html": "<a href='https://example.edu/r'>r</a>",
             "studentbravo_4002_70002_hw.7z": b"7z\xbc\xaf\x27\x1c", "studentcharlie_4003_70003_hw.ipynb": "{",
             "studentdelta_4004_text.html": "<p>I would write</p><p>def total(numbers): and so on</p>"}
    said = grade_with(judge, files, canvas_sheet([{"grades": ["9.00"]}, {}, {}, {}]), "--absent", "zero")
    assert cells(judge) == ["9.00", "", "", ""]
    assert said.split("Not judged")[1].count("Student, ") == 4
    assert "no grade yet" in page_of(judge, "studentalpha")


def test_work_that_was_judged_only_in_part_is_left_too(judge):
    attempt = "HW_login{}_attempt_2026-03-{}-21-05-00_{}".format
    notebook = json.dumps({"cells": [{"cell_type": "code", "source": "import matplotlib\n" + TOTAL + LARGEST}]})
    files = {attempt(0, 10, "a.py"): TOTAL_WRONG + LARGEST, attempt(0, 11, "a.zip"): "PK",
             attempt(1, 10, "total.py"): TOTAL, attempt(1, 10, "largest.pdf"): "%PDF-",
             attempt(2, 10, "a.ipynb"): notebook,
             attempt(3, 10, "total.py"): TOTAL, attempt(3, 10, "report.pdf"): "%PDF-"}
    said = grade_with(judge, files, canvas_sheet([{}] * 4), problems=("total", "largest"))
    assert cells(judge) == ["", "", "", "5"] and "only largest.pdf" in said


@pytest.mark.parametrize("files, expected", [
    ({"anon_aB3xZ_71_main.py": USES_HELPER, "anon_aB3xZ_72_tools.py": HELPER, "LATE_anon_Qr7kM_73_main.py": TOTAL},
     [("anon", "Qr7kM", "late"), ("anon", "aB3xZ", "")]),
    ({"Alpha Student_assignsubmission_file_main.py": USES_HELPER,
      "Alpha Student_assignsubmission_file_tools.py": HELPER},
     [("Alpha Student", "", "")]),
    ({f"Participant_{n}_assignsubmission_file/main.py": TOTAL for n in (501, 502)},
     [("Participant", "501", ""), ("Participant", "502", "")]),
    ({"hw1-submissions/hw1-login0/main.py": TOTAL, "hw1-submissions/hw1-login1/main.py": TOTAL},
     [("login0", "", ""), ("login1", "", "")]),
    ({f"section-{section}/{name}": TOTAL for section, name in (("a", "s1/total.py"), ("a", "s2.py"), ("b", "s3/a.py"))},
     [("s1", "", ""), ("s2", "", ""), ("s3", "", "")]),
], ids=["canvas-anonymous", "moodle-no-number", "moodle-blind", "github-classroom", "sections"])
def test_one_row_for_each_student(judge, files, expected):
    judge.write("class.zip", zipped(files))
    judge(*command(), status=0)
    rows = read_rows(judge.folder / "graded/grades.csv")
    assert [(row["student"], row["id"], row["note"]) for row in rows] == expected
    assert {row["total"] for row in rows} == {"100"}


@pytest.mark.parametrize("start", ["1-7 - Janus Student- ", "1-7 - N0000001 - Janus Student - ",
                                   "1-7 - 20260001 - Janus Student- "])
def test_brightspace_names(judge, start):
    rows = grade(judge, {start + "27 February, 2026 905 PM - main.py": TOTAL_WRONG,
                         start + "2 March, 2026 905 PM - main.py": TOTAL})
    assert totals(rows) == {"Janus Student": "100"}


def test_several_solutions_in_sibling_folders_are_split_or_flagged(judge):
    files = {f"{folder}/total.py": TOTAL for folder in ("north/ann", "north/bob", "south/cy", "south/di")}
    rows = grade(judge, files)
    assert sorted(rows) == ["ann", "bob", "cy", "di"] and "north/" in rows["ann"]["note"]
    rows = grade(judge, {"x/ann/total.py": TOTAL, "x/bob/total.py": TOTAL_WRONG, "y/total.py": TOTAL,
                         "z/old/total.py": TOTAL_WRONG, "z/src/total.py": TOTAL})
    assert ["different students?" in rows[name]["note"] for name in "xyz"] == [True, False, False]


@pytest.mark.parametrize("code_page, names", [
    ("shift_jis", ["生徒十一", "生徒十二", "生徒三"]), ("gbk", ["学生一号", "学生二号", "学生三号"]),
    ("big5", ["學生許一", "學生功二", "學生三號"]), ("cp949", ["학생 하나", "학생 둘", "학생 셋"]),
    ("cp866", ["Первый студент", "Второй студент"]), ("cp437", ["Élève Un", "Schüler Zwei", "Niña"]),
])
def test_zip_names_in_a_code_page(judge, code_page, names):
    class LegacyEntry(zipfile.ZipInfo):
        def _encodeFilenameFlags(self):
            return self.filename.encode(code_page), self.flag_bits

    assert sorted(grade(judge, {LegacyEntry(f"{name}/a.py"): TOTAL for name in names})) == sorted(names)


def test_a_helper_named_like_another_problem_does_not_take_the_file(judge):
    source = "def largest(a):\n    return a[:0]\ninput()\nprint(sum(map(abs, map(int, input().split()))))\n"
    rows = grade(judge, {"ann/work.py": source, "bob/total.py": TOTAL}, problems=("total", "largest"))
    assert rows["ann"]["total"] == "70" and chosen(judge, "ann")[0] == ["work.py"]


@pytest.mark.parametrize("headers, no, draft, late", [
    (ENGLISH, "No", "Draft (not submitted)", "Submitted for grading - 2 days 3 hours late"),
    (GERMAN, "Nein", "Entwurf (nicht abgegeben)", "Zur Bewertung abgegeben - 2 Tage 3 Stunden zu spät"),
], ids=["english", "german"])
def test_moodles_locks_drafts_lateness_and_comments(judge, headers, no, draft, late):
    rows = [{"changeable": no}, {"status": draft}, {"status": late}]
    sheet = moodle_sheet([{**row, "comment": "<p>See me.</p>total: 45 of 100"} for row in rows], headers)
    grade_with(judge, moodle_files(TOTAL, TOTAL, TOTAL), sheet)
    assert [word in note for word, note in zip(("locked", "draft", "late"), notes(judge))] == [True] * 3
    assert cells(judge, headers[-1]) == ["<p>See me.</p>total: 100 of 100"] * 3
