"""`judge explain`."""

from xml.etree import ElementTree

import pytest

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


def test_without_a_jury_the_input_and_the_answer_are_shown(judge):
    judge.write_problem("twice", "text: string -> string", reference="def twice(text):\n    return 2 * text\n")
    assert '"<&<&"' in judge("explain", "twice", "<&", status=0).stdout
    judge("explain", "twice", "<&", "--format", "svg", "-o", "twice.svg", status=0)
    assert '"<&<&"' in "".join(ElementTree.parse(judge.folder / "twice.svg").getroot().itertext())
    assert "#60;#38;#60;#38;" in judge("explain", "twice", "<&", "--format", "mermaid", status=0).stdout
