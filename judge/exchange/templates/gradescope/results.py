"""Turns the judge's record of an upload into Gradescope's results. Of a hidden case, only its verdict is used."""

from __future__ import annotations

from collections import Counter
from typing import Any

Json = dict[str, Any]

WORDS = {
    "WA": "wrong answer",
    "TLE": "time limit exceeded",
    "MLE": "memory limit exceeded",
    "OLE": "output limit exceeded",
    "RE": "runtime error",
    "SKIP": "skipped",
}
FOR_THE_JUDGES = "\nfor the judges: "
LONG_MESSAGE = 280
SHOWN_FAILURES = 3
SHOWN_LOG = 10_000


def _test(group: Json, score: float, passed: bool, output: str) -> Json:
    return {
        "name": group["name"] or "cases",
        "score": score,
        "max_score": group["points"],
        "status": "passed" if passed else "failed",
        "output": output,
        "visibility": group["visibility"],
    }


def _report(score: float, paragraphs: list[str], tests: list[Json]) -> Json:
    return {
        "score": score,
        "output": "\n\n".join(paragraph for paragraph in paragraphs if paragraph),
        "output_format": "text",
        "test_output_format": "text",
        "test_name_format": "text",
        "visibility": "visible",
        "stdout_visibility": "hidden",
        "tests": tests,
    }


def _for_the_team(message: str) -> str:
    """Without what a validator wrote for the judges. A long message has lost its middle, and perhaps the mark."""
    team = message.split(FOR_THE_JUDGES)[0]
    return team if len(team.encode()) < LONG_MESSAGE else team.split("...")[0] + "..."


def _group_output(group: Json, marked: Json, cases: list[Json]) -> str:
    failed = [case for case in cases if case["verdict"] != "AC"]
    lines = [f"{len(cases) - len(failed)} of {len(cases)} cases passed."]
    if "baseline" in marked:
        lines.append(f"Points start above {marked['baseline']}, which one constant answer would pass.")
    for verdict, count in Counter(case["verdict"] for case in failed).items():
        lines.append(f"{WORDS.get(verdict, verdict)}: {count}")
    shown = [case for case in failed if case["verdict"] != "SKIP" and case["name"] in group["shown_cases"]]
    for case in shown[:SHOWN_FAILURES]:
        known = group["shown_cases"][case["name"]]
        lines += [
            f"\nThe case {case['name']}: {_for_the_team(case.get('message', ''))}",
            f"Input:\n{known['input'].rstrip()}",
            f"A right answer:\n{known['expected'].rstrip()}",
        ]
    return "\n".join(lines)


def without_points(groups: list[Json], *paragraphs: str) -> Json:
    return _report(0, list(paragraphs), [_test(group, 0, False, "Not run.") for group in groups])


def after_judge_error(groups: list[Json]) -> Json:
    """The cause is left out, since it may quote a hidden case."""
    message = ("Judge error: this upload has not been graded, and that is not your fault. "
               "The score is a placeholder. Please tell the course staff.")
    return {**without_points(groups, message), "extra_data": {"judge_error": True}}


def of_record(groups: list[Json], record: Json) -> Json:
    result = record["results"][0]
    remarks = [note["text"] for note in record["notes"] if note["kind"] == "unreadable"]
    if result["verdict"] is None:
        return without_points(groups, f"Nothing could be judged: {result['reason']}",
                              *(remark for remark in remarks if remark != result["reason"]))
    judged = f"Judged: {', '.join(result['files'])}"
    if result["verdict"] == "CE":
        return without_points(groups, judged, "It does not compile.", result["compile_log"][:SHOWN_LOG], *remarks)
    tests = []
    for group, marked in zip(groups, result["groups"]):
        cases = [case for case in result["cases"] if case["group"] == marked["name"]]
        tests.append(_test(group, marked["score"], marked["verdict"] == "AC", _group_output(group, marked, cases)))
    return _report(result["score"], [judged, *remarks, *(f"Hint: {hint}" for hint in result["hints"])], tests)
