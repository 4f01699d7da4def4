"""The bundled kit passes `verify`."""

from statistics import median


def test_every_problem_is_sound_and_scores_fairly_and_its_hints_are_recorded(judge):
    report = judge.json("verify", timeout=2000)["problems"]
    assert len(report) == 13
    assert [(problem["id"], remark) for problem in report for remark in problem["faults"] + problem["notes"]] == []
    for problem in report:
        wrong = [solution["score"] for solution in problem["solutions"] if solution["verdict"] != "AC"]
        assert problem["constant"]["score"] <= 10 and median(wrong) > 50, problem["id"]
