"""Gradebooks as course sites export them, and grading with one."""

import csv
import io

from classes import command, read_rows, zipped

PEOPLE = ["Alpha Student", "Bravo Student", "Charlie Student", "Delta Student"]
MONDAY = "Monday, 9 March 2026, 9:05 PM"
ENGLISH = ["Identifier", "Full name", "Email address", "Status", "Group", "Grade", "Maximum grade",
           "Grade can be changed", "Last modified (submission)", "Last modified (grade)", "Feedback comments"]
GERMAN = ["ID", "Vollständiger Name", "E-Mail-Adresse", "Status", "Gruppe", "Bewertung", "Bestwertung",
          "Bewertung kann geändert werden", "Zuletzt geändert (Abgabe)", "Zuletzt geändert (Bewertung)", "Kommentar"]
FINNISH = ["Tunniste", "Nimi", "Sähköposti", "Palautus", "Ryhmä", "Arvosana", "Enintään", "Muutettavissa",
           "Palautettu", "Arvioitu", "Palaute"]


def as_csv(rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue().encode()


def moodle_sheet(rows, headers=ENGLISH, maximum="10.00"):
    """Each row is a dict of the cells that are not the usual ones. Participants count from 501."""
    table = [headers]
    for number, row in enumerate(rows):
        table.append([f"Participant {row.get('id', 501 + number)}", row.get("name") or PEOPLE[number],
                      row.get("login", f"login{number}") + "@example.edu", row.get("status", "Submitted"),
                      row.get("group"), row.get("grade", ""), maximum, row.get("changeable", "Yes"),
                      row.get("time", MONDAY), "-", row.get("comment", "")])
    has_groups = any("group" in row for row in rows)
    return as_csv(row if has_groups else row[:4] + row[5:] for row in table)


def canvas_sheet(rows, columns=("HW 1 (81)",), maximum="10.00"):
    """The same for Canvas, whose ids count from 4001."""
    groups = ["Group"] if any("group" in row for row in rows) else []
    table = [["Student", "ID", "SIS Login ID", *groups, *columns],
             ["    Points Possible", "", "", *[""] * len(groups), *[maximum] * len(columns)]]
    for number, row in enumerate(rows):
        first, _, last = (row.get("name") or PEOPLE[number]).rpartition(" ")
        table.append([f"{last}, {first}", row.get("id", 4001 + number), row.get("login", f"login{number}"),
                      *[row.get("group")] * len(groups), *row.get("grades", [""] * len(columns))])
    return as_csv(table)


def moodle_files(*sources):
    return {f"{PEOPLE[i]}_{501 + i}_assignsubmission_file/main.py": source for i, source in enumerate(sources)}


def canvas_files(*sources):
    return {f"student{PEOPLE[i].split()[0].lower()}_{4001 + i}_{70001 + i}_main.py": source
            for i, source in enumerate(sources)}


def grade_with(judge, files, sheet, *options, status=0, **settings):
    """Returns what the judge printed."""
    judge.write("class.zip", zipped(files))
    judge.write("sheet.csv", sheet)
    finished = judge(*command("--gradebook", "sheet.csv", *options, **settings), status=status)
    return finished.stdout + finished.stderr


def cells(judge, header=None, out="graded"):
    """The students' cells in one column of the filled-in sheet; by default the grades."""
    rows = read_rows(judge.folder / out / "gradebook.csv")
    header = header or next(name for name in ("HW 1 (81)", "Grade", "Bewertung", "Arvosana") if name in rows[0])
    return [row[header] for row in rows if "Points Possible" not in row.get("Student", "")]


def notes(judge, out="graded"):
    return [row["note"] for row in read_rows(judge.folder / out / "grades.csv")]


def page_of(judge, start, out="graded"):
    (path,) = (judge.folder / out / "feedback").glob(f"{start}*")
    return path.read_text()
