"""The bundled kit passes `verify`."""


def test_every_problem_is_sound_and_its_hints_are_recorded(judge):
    report = judge.json("verify", timeout=2000)["problems"]
    assert len(report) == 13
    assert [(problem["id"], remark) for problem in report for remark in problem["faults"] + problem["notes"]] == []
