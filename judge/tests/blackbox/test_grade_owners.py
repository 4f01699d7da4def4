"""Random classes in every site's scheme: a grade reaches its owner's cell or is flagged, and never reaches another."""

import json
import random
import re

import pytest
from classes import command, zipped
from sheets import canvas_sheet, cells, moodle_sheet

FIRST = ["Alpha", "Zoë", "Jean-Luc", "May", "O'Ne", "生徒", "Late", "Anon", "Red", "Al Pha"]
LAST = ["Student", "Élève", "March", "Un-Deux", "de la Classe", "Team"]
TEAMS = ["Red", "Team 1", "Team-2", "7", "Alpha", "Red Team", "C++", "Groupe é"]
CASES = 10


def program(score):
    """It passes this many cases, so a grade shows whose work it came from."""
    return f"def below(n):\n    return n if n < {score} else -1\n"


def squeezed(name):
    return re.sub(r"[^a-z0-9]", "", name.lower())


def sortable(name):
    first, _, last = name.rpartition(" ")
    return squeezed(last + first)


def individual_files(site, person, draw):
    """An earlier attempt, which scores 0, is there if the site keeps attempts."""
    name, number, login = person["name"], person["id"], person["login"]
    attempts = [(9, program(0))] * draw.randrange(2) + [(10, program(person["score"]))]
    names = {
        "canvas": lambda day: f"{sortable(name)}_{'LATE_' * (number % 2)}{number}_{number}{day:03}_main"
                              f"{'-1' * (day == 10)}.py",
        "canvas-anonymous": lambda day: f"anon_{number}_{number}{day:03}_main.py",
        "moodle": lambda day: f"{name}_{number}_assignsubmission_file/main.py",
        "moodle-flat": lambda day: f"{name}_{number}_assignsubmission_file_main.py",
        "moodle-blind": lambda day: f"Participant_{number}_assignsubmission_file/main.py",
        "blackboard": lambda day: f"HW_1_{login}_attempt_2026-03-{day:02}-21-05-00_main.py",
        # Its numbers are not the sheet's, but some equal other students'.
        "brightspace": lambda day: f"{number + 1}0-7 - {name}- Mar {day}, 2026 905 PM - main.py"
                                   if number % 4 else f"{number + 1}-7 - {name} - Mar {day}, 2026 905 PM/main.py",
        "github": lambda day: f"hw-1-submissions/hw-1-{login}/main.py",
        "sections": lambda day: f"section {number % 2}/{login}/main.py",
    }
    receipt = {f"HW_1_{login}_attempt_2026-03-10-21-05-00.txt": f"Name: {name} ({login})\n"}
    return {**{names[site](day): source for day, source in attempts}, **(receipt if site == "blackboard" else {})}


def team_files(site, teams, people, draw):
    files, metadata = {}, {}
    # A team's own number is often some other student's.
    numbers = draw.sample([person["id"] for person in people] + [77, 78], len(teams))
    for (team, members), number in zip(teams.items(), numbers):
        source = program(members[0]["score"])
        if site == "moodle-teams":
            files[f"{team}_{number}_assignsubmission_file/main.py"] = source
        elif site == "moodle-teams-old":
            files.update({f"{team}-{each['name']}_{each['id']}_assignsubmission_file_/main.py": source
                          for each in members})
        elif site == "canvas-teams":
            files[f"{squeezed(team)}_{draw.choice(members)['id']}_9{number}_main.py"] = source
        else:
            files[f"submission_{number}/main.py"] = source
            metadata[f"submission_{number}"] = {":submitters": [
                {":name": each["name"], ":email": each["login"]} for each in members]}
    return {**files, "submission_metadata.yml": json.dumps(metadata, ensure_ascii=False)} if metadata else files


def make_class(site, draw):
    scores = draw.sample(range(1, CASES + 1), 8)
    people = [{"name": f"{draw.choice(FIRST)} {draw.choice(LAST)}", "id": number, "login": f"u_{number}-x",
               "score": score} for number, score in zip(draw.sample(range(501, 513), 8), scores)]
    people[1]["name"] = people[draw.randrange(2)]["name"]  # namesakes, in half of the classes
    people[-1].update(score=None, time="-")
    if "teams" not in site:
        return people, {name: source for person in people[:-1]
                        for name, source in individual_files(site, person, draw).items()}
    teams, names = {}, draw.sample(TEAMS, 4)
    for person in people[:-1]:
        person["group"] = draw.choice(names)
        teams.setdefault(person["group"], []).append(person)
        person["score"] = teams[person["group"]][0]["score"]
    files = team_files(site, teams, people, draw)
    if draw.randrange(3) == 0:  # the sheet does not say who is in which team
        for person in people:
            person.pop("group", None)
    return people, files


@pytest.mark.parametrize("site", [
    "canvas", "canvas-anonymous", "canvas-teams", "moodle", "moodle-flat", "moodle-blind", "moodle-teams",
    "moodle-teams-old", "blackboard", "brightspace", "gradescope-teams", "github", "sections"])
def test_a_grade_reaches_its_owner_or_is_flagged(judge, site):
    judge.write_problem("below", "n: int -> int", [{"input": [n], "expected": n} for n in range(CASES)])
    reached = owed = 0
    for seed in range(4):
        draw = random.Random(f"{site} {seed}")
        people, files = make_class(site, draw)
        is_moodle = site.startswith("moodle") or (not site.startswith("canvas") and seed % 2)
        judge.write("class.zip", zipped(files))
        judge.write("sheet.csv", (moodle_sheet if is_moodle else canvas_sheet)(people))
        report = judge.json(*command("--gradebook", "sheet.csv", "--absent", "zero", problems=["below"]), status=0)
        sheet = report["gradebook"]
        listed = {row["id"] for row in sheet["only_in_sheet"]}
        for person, cell in zip(people, cells(judge)):
            context = (seed, person, sorted(files), sheet)
            if cell == "":
                assert str(person["id"]) in listed and sheet["has_unknown_owners"], context
            else:
                assert cell == str(person["score"] or 0), context
            owed += person["score"] is not None
            reached += person["score"] is not None and cell != ""
    assert reached >= (owed * 0.3 if "teams" in site or site == "brightspace" else owed)
