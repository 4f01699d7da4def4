"""`judge explain` on the bundled problems."""

from xml.etree import ElementTree

import pytest
from driver import REPOSITORY

EVERY_SYMBOL = "".join(map(chr, range(32, 127)))


@pytest.mark.parametrize("problem", sorted(path.parent.name for path in REPOSITORY.glob("problems/*/problem.json")))
def test_every_problem_explains_its_first_sample(judge, problem):
    lines = judge("explain", problem, status=0).stdout.splitlines()
    assert len(lines) > 3 and max(map(len, lines)) <= 80


@pytest.mark.parametrize("text", ["a", " ", "<", EVERY_SYMBOL])
def test_awkward_symbols_are_drawn_in_every_format(judge, text):
    def explain(name):
        return judge("explain", "encode-string", "--format", name, text, status=0).stdout

    assert max(map(len, explain("text").splitlines())) <= 80
    assert ElementTree.fromstring(explain("svg")).tag.endswith("svg")
    assert "flowchart" in explain("mermaid")
