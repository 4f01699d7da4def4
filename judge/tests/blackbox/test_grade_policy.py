"""From judged scores to grades: adjustments, points, lateness, absence, forbidden names and known programs."""

import zipfile

import pytest
from classes import (COPIED, LARGEST, TOTAL, TOTAL_ABSOLUTE, TOTAL_WRONG, command, grade, results, totals, write_kit,
                     zipped)
from sheets import canvas_files, canvas_sheet, cells, grade_with, moodle_files, moodle_sheet, notes, page_of

HEADER = "student,id,problem,score,comment\n"


@pytest.fixture(autouse=True)
def kit(judge):
    write_kit(judge)


def test_an_adjustment_reaches_every_output_and_its_file_is_never_changed(judge):
    files, sheet = moodle_files(TOTAL_WRONG, TOTAL), moodle_sheet([{}, {}, {}])
    grade_with(judge, files, sheet)
    path = judge.folder / "graded/adjustments.csv"
    assert path.read_text("utf-8-sig") == HEADER
    written = judge.write(path, HEADER + ",501,total,85,Right <idea>\nCharlie Student,,,60,\n").read_bytes()
    grade_with(judge, files, sheet, "--junit", "junit.xml")
    assert path.read_bytes() == written
    assert cells(judge) == ["8.5", "10", "6"]
    assert cells(judge, "Feedback comments")[0] == "total: 85 of 100 (adjusted)<br>Right &#60;idea&#62;"
    assert "adjusted by the teacher from 0 to 85" in notes(judge)[0]
    student = results(judge)["students"][0]
    assert student["total"] == 85
    assert student["results"][0].items() >= {"score": 85, "judged_score": 0, "adjusted": True}.items()
    page = page_of(judge, "Alpha")
    assert "Right &lt;idea&gt;" in page and "adjusted by the teacher" in page and ">8.5 <" in page
    assert 'name="score" value="85"' in (judge.folder / "junit.xml").read_text()

    judge.write(path, HEADER)
    assert "total 85 -> 0" in grade_with(judge, files, sheet)


@pytest.mark.parametrize("saved", [
    "student;id;problem;score;comment\r\nÉlève Un;;total;7,5;ça va\r\n;;;;\r\n".encode("cp1252"),
    "Student\tID\tProblem\tScore\tComment\r\n\t7\tTotal\t7.5\tça va\r\n".encode("utf-16"),
    'sep=,\rcomment,score,student\rça va,"7,50","un, eleve "\r'.encode("utf-8-sig"),
], ids=["semicolons", "unicode-text", "reordered"])
def test_adjustments_as_a_spreadsheet_saves_them(judge, saved):
    judge.write("graded/adjustments.csv", saved)
    (row,) = grade(judge, {"Élève Un_007_assignsubmission_file/a.py": TOTAL}).values()
    assert row["total"] == "7.5" and "ça va" in row["note"]


@pytest.mark.parametrize("rows, cause", [
    ("Alpha Studnet,,total,5,", "line 2: no student is called \"Alpha Studnet\"; did you mean 'Alpha Student'"),
    ("Alpha Student,502,total,5,", 'line 2: the id "502" is that of "Bravo Student"'),
    (",501,totl,5,", 'line 2: the problem "totl"'),
    (",501,total,five,", 'line 2: the score "five"'),
    (",501,total,850,", 'line 2: the score "850"'),
    (",501,total,7,5,good", "line 2: it has more cells"),
    (",,total,5,", "line 2: it names no student"),
    (",501,total,5,\nAlpha Student,,total,6,", "line 3: \"Alpha Student\" already has another score"),
])
def test_a_faulty_adjustment_stops_the_run_and_changes_no_grade(judge, rows, cause):
    grade(judge, moodle_files(TOTAL, TOTAL))
    before = (judge.folder / "graded/grades.csv").read_bytes()
    judge.write("graded/adjustments.csv", HEADER + rows)
    assert f"adjustments.csv: {cause}" in judge(*command(), status=2).stderr
    assert (judge.folder / "graded/grades.csv").read_bytes() == before


@pytest.mark.parametrize("name", ["grades", "gradebook"])
def test_an_edited_table_is_kept(judge, name):
    sheet = canvas_sheet([{}])
    grade_with(judge, canvas_files(TOTAL_WRONG), sheet)
    assert "edited" not in grade_with(judge, canvas_files(TOTAL), sheet)
    for number in (1, 2):
        judge.write(f"graded/{name}.csv", f"edit {number}")
        said = grade_with(judge, canvas_files(TOTAL), sheet)
        assert f"{name}.edited-{number}.csv" in said and "adjustments.csv" in said
    assert [path.read_text() for path in sorted(judge.folder.glob("graded/*.edited-*"))] == ["edit 1", "edit 2"]


def test_points_weigh_the_problems(judge):
    rows = grade(judge, {"ann.py": TOTAL_ABSOLUTE + LARGEST}, "--points", "total=30", "--points", "largest=2.5",
                 problems=("total", "largest"))
    assert results(judge)["max_score"] == 32.5 and results(judge)["students"][0]["total"] == 23.5
    assert rows["ann"]["largest"] == "2.5"


@pytest.mark.parametrize("name", ["HW_{}_attempt_2026-03-{:02}-{}-{}-00_a.py",
                                  "{0}-7 - {0} - Mar {1}, 2026 {2}{3} - a.py"],
                         ids=["blackboard", "brightspace"])
def test_each_late_day_begun_costs_its_share(judge, name):
    times = {"1": (9, "21", "00"), "2": (9, "21", "01"), "3": (10, "21", "00"),
             "4": (10, "21", "01"), "5": (29, "10", "00")}
    rows = grade(judge, {name.format(who, *time): TOTAL for who, time in times.items()},
                 "--due", "2026-03-09 21:00", "--late-penalty", "10")
    assert totals(rows) == {"1": "100", "2": "90", "3": "90", "4": "80", "5": "0"}
    assert all(words in page_of(judge, "4") for words in ("2 days late", "so 20% was taken off 100"))


def test_lateness_on_canvas_and_moodle(judge):
    late = ("--due", "2026-03-08", "--late-penalty", "25%")
    rows = grade(judge, {"a_LATE_1_11_a.py": TOTAL, "b_2_12_a.py": TOTAL}, *late)
    assert totals(rows) == {"a": "75", "b": "100"}
    sheet = moodle_sheet([{}, {"time": "-", "status": "Submitted - 2 days 3 hours late"},
                          {"status": "Submitted - Extension granted until: 12 March 2026"}])
    grade_with(judge, moodle_files(TOTAL, TOTAL, TOTAL), sheet, *late)
    assert cells(judge) == ["7.5", "2.5", "10"] and "Extension" in notes(judge)[2]
    assert "no time of handing in is known for 3 students" in judge(*command(*late), status=0).stderr


def test_absent_students_get_zero_only_when_asked_and_only_in_an_empty_cell(judge):
    sheet = canvas_sheet([{}, {}, {"grades": ["6"]}, {"grades": ["EX"]}])
    grade_with(judge, canvas_files(TOTAL), sheet)
    assert cells(judge) == ["10", "", "6", "EX"]
    grade_with(judge, canvas_files(TOTAL), sheet, "--absent", "zero")
    assert cells(judge) == ["10", "0", "6", "EX"]


def test_a_student_whom_moodle_knows_better_is_not_absent(judge):
    sheet = moodle_sheet([{}, {"status": "Submitted for grading"}, {"status": "No submission"},
                          {"status": "No submission - Extension granted until: 13 March 2027", "time": "-"}])
    assert "not in the download" in grade_with(judge, moodle_files(TOTAL), sheet, "--absent", "zero")
    assert cells(judge) == ["10", "", "0", ""]


def test_an_adjustment_for_a_team_never_moves_to_the_student_with_its_number(judge):
    files = {"Red_502_assignsubmission_file/a.py": TOTAL, "Blue_501_assignsubmission_file/a.py": TOTAL_WRONG}
    sheet = moodle_sheet([{"group": group} for group in ("Red", "Blue", "Blue")])
    judge.write("graded/adjustments.csv", HEADER + ",501,,70,\n")
    assert totals(grade(judge, files)) == {"Blue": "70", "Red": "100"}
    assert 'was that of "Blue", and is now that of "Alpha Student"' in grade_with(judge, files, sheet, status=2)
    judge.write("graded/adjustments.csv", HEADER + "Charlie Student,,,20,\nBlue,501,,70,\n")
    grade_with(judge, files, sheet)
    assert cells(judge) == ["10", "7", "2"]


def test_shards_that_disagree_on_an_adjustment_are_refused_and_the_merged_folder_has_the_last_word(judge):
    judge.write("class.zip", zipped({"ann.py": TOTAL}))
    for shard in (1, 2):
        judge.write(f"part-{shard}/adjustments.csv", HEADER + f"ann,,,{shard},\n")
        judge(*command("--shard", f"{shard}/2", out=f"part-{shard}"), status=0)
    assert "already has another score" in judge("merge", "part-1", "part-2", "--out", "graded", status=2).stderr
    judge.write("part-2/adjustments.csv", HEADER)
    judge.write("graded/adjustments.csv", HEADER + "ann,,,3,\n")
    assert judge.json("merge", "part-1", "part-2", "--out", "graded", status=0)["students"][0]["total"] == 3


def test_a_forbidden_name_counts_only_in_code(judge):
    loop = "def total(numbers):\n    my_sum = 0  # not sum\n    for n in numbers:\n        my_sum += n\n"
    rows = grade(judge, {"ann.py": TOTAL, "bob.py": loop + "    print('sum', f'{{sum}}')\n    return my_sum\n",
                         "cy.py": "def total(numbers):\n    return int(f'{sum(numbers)}')\n",
                         "di.py": "import math\n\ndef total(numbers):\n    return int(math . fsum(numbers))\n"},
                 "--forbid", "sum", "--forbid", "math.fsum")
    assert totals(rows) == {"ann": "0", "bob": "100", "cy": "0", "di": "0"}
    assert "di.py:4 uses `math.fsum`" in rows["di"]["note"] and "ann.py:2" in page_of(judge, "ann")


def test_an_untouched_starter_is_noted_and_is_no_copy(judge):
    judge("start", "total", "--lang", "python", status=0)
    starter = (judge.folder / "total.py").read_text()
    rows = grade(judge, {"ann.py": starter, "bob.py": "# by Bob\n" + starter, "cy.py": TOTAL})
    assert ["untouched starter" in row["note"] for row in rows.values()] == [True, True, False]
    assert results(judge)["similarity"] == []


def test_copies_of_known_programs_and_rings(judge):
    judge.write("solutions/total/accepted/bits.py", COPIED)
    old = TOTAL_ABSOLUTE + "def unused(a, b):\n    return [a[i] * b for i in range(len(a)) if a[i] > b]\n"
    judge.write("last-year/x/a.py", old)
    grade(judge, {"ann.py": COPIED.replace("gains", "ups"), "bob.py": old, **{f"s{i}.py": TOTAL for i in range(5)}},
          "--known", "last-year")
    found = results(judge)
    known = {pair["students"][0]["student"]: pair["students"][1]["student"]
             for pair in found["similarity"] if pair["students"][1].get("known")}
    assert known == {"ann": "solutions/total/accepted/bits.py", "bob": "last-year/x/a.py"}
    assert [[each["student"] for each in group["students"]] for group in found["similar_groups"]] == [
        [f"s{i}" for i in range(5)]]


def test_canvas_feedback_has_the_sheets_name_and_scale(judge):
    mine = judge.write("graded/feedback.zip", "mine")
    grade_with(judge, canvas_files(TOTAL_ABSOLUTE), canvas_sheet([{}], maximum="20"))
    with zipfile.ZipFile(mine) as archive:
        page = archive.read("studentalpha_4001_70001_feedback.html").decode()
    assert "Student, Alpha" in page and '>14 <span class="faint">/ 20<' in page
    assert (judge.folder / "graded/feedback.edited-1.zip").read_text() == "mine"


def test_all_of_it_works_with_shards(judge):
    teams = {f"{team}_{501 + i}_assignsubmission_file/a.py": source
             for i, (team, source) in enumerate((("Blue", COPIED), ("Red", TOTAL), ("Green", TOTAL_WRONG)))}
    sheet = moodle_sheet([{"group": group} for group in ("Red", "Blue", "Green")] + [{"group": "Pink", "time": "-"}])
    judge.write("known/a.py", COPIED)
    options = ["--points", "total=50", "--due", "2026-03-09 12:00", "--late-penalty", "10", "--forbid", "sum",
               "--absent", "zero", "--known", "known"]
    for folder in ("graded", "part-1"):
        judge.write(f"{folder}/adjustments.csv", HEADER + "Green,,total,20,\n")
    grade_with(judge, teams, sheet, *options)
    for shard in (1, 2):
        judge(*command("--shard", f"{shard}/2", *options, out=f"part-{shard}"), status=0)
    judge("merge", "part-1", "part-2", "--out", "merged", "--gradebook", "sheet.csv", status=0)
    assert cells(judge, out="merged") == ["0", "9", "4", "0"]
    for name in ("grades.csv", "gradebook.csv", "results.json", "feedback.zip"):
        assert (judge.folder / "merged" / name).read_bytes() == (judge.folder / "graded" / name).read_bytes(), name

    judge(*command("--shard", "2/2", *options[:-8], out="part-2"), status=0)
    assert "--late-penalty" in judge("merge", "part-1", "part-2", "--out", "merged", status=2).stderr


@pytest.mark.parametrize("options", [
    ["--points", "total=-1"], ["--points", "other=5"], ["--due", "3/4/2026"], ["--due", "2026-02-30"],
    ["--late-penalty", "200"], ["--absent", "zero"], ["--forbid", "sum,max"], ["--known", "nowhere"],
], ids=" ".join)
def test_a_faulty_option_is_refused_before_any_judging(judge, options):
    judge.write("class.zip", zipped({"ann.py": TOTAL}))
    assert options[0] in judge(*command(*options), status=2).stderr
    assert not (judge.folder / "graded").exists()
