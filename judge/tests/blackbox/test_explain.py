"""`judge explain`."""

from xml.etree import ElementTree

import pytest
from driver import REPOSITORY

EVERY_SYMBOL = "".join(map(chr, range(32, 127)))
CODE = {"codes": {"a": "0", "b": "10"}, "bits": "010"}


@pytest.mark.parametrize("problem, words, given", [
    ("encode-string", ["HELLO", "you"], {"text": "HELLO you"}),
    ("encode-string", ["[1,2]"], {"text": "[1,2]"}),
    ("encode-string", [""], {"text": ""}),
    ("encode-string", ["--input", '{"text": "-a"}'], {"text": "-a"}),
    ("build-code", ["42", "20", "5"], {"weights": [42, 20, 5]}),
    ("build-code", ["42,20,", "5"], {"weights": [42, 20, 5]}),
    ("build-code", ["[42, 20, 5]"], {"weights": [42, 20, 5]}),
    ("k-ary-code", ["1", "1", "2", "k=3"], {"weights": [1, 1, 2], "k": 3}),
    ("decode-bits", ["a=0,b=10", "010"], CODE),
    ("decode-bits", ["a:0", "b:10", "010"], CODE),
    ("decode-bits", ['{"a": "0", "b": "10"}', "010"], CODE),
    ("decode-bits", [" =0,,=10,==11", "0"], {"codes": {" ": "0", ",": "10", "=": "11"}, "bits": "0"}),
    ("is-optimal", ["3 1", "0,1"], {"weights": [3, 1], "codewords": ["0", "1"]}),
    ("average-code-length", ["a=2.5"], {"symbols": [{"symbol": "a", "frequency": 2.5}]}),
])
def test_arguments_are_read_as_people_write_them(judge, problem, words, given):
    assert judge.json("explain", problem, *words, status=0)["input"] == given


@pytest.mark.parametrize("words, complaint", [
    (["build-code", "4", "x"], "weights[1]"),
    (["build-code", "4", "0"], "below the minimum"),
    (["decode-bits", "a=0,b=01", "0"], "prefix"),
    (["decode-bits", "a=0,a=1", "0"], "given twice"),
    (["is-optimal", "3", "1", "0", "1"], "each list as one word"),
    (["build-code", "--format", "png"], "text, svg or mermaid"),
])
def test_bad_arguments_are_named(judge, words, complaint):
    assert complaint in judge("explain", *words, status=2).stderr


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


def test_without_a_jury_the_input_and_the_answer_are_shown(judge):
    judge.write_problem("twice", "text: string -> string", reference="def twice(text):\n    return 2 * text\n")
    assert '"<&<&"' in judge("explain", "twice", "<&", status=0).stdout
    judge("explain", "twice", "<&", "--format", "svg", "-o", "twice.svg", status=0)
    assert '"<&<&"' in "".join(ElementTree.parse(judge.folder / "twice.svg").getroot().itertext())
    assert "#60;#38;#60;#38;" in judge("explain", "twice", "<&", "--format", "mermaid", status=0).stdout
