"""Explanations in each format, and wrong trees beside right ones."""

import html
import re
from textwrap import dedent
from xml.etree import ElementTree

import pytest

import model
from protocol import PROBLEMS

PRINTABLE = "".join(map(chr, range(32, 127)))
LETTERS = ("8.167 1.492 2.782 4.253 12.702 2.228 2.015 6.094 6.966 0.153 0.772 4.025 2.406 6.749 7.507 1.929 0.095 "
           "5.987 6.327 9.056 2.758 0.978 2.36 0.15 1.974 0.074")
LABEL = r'"(?:[^"<>&#`\\]|#\d+;|<br/>)+"'
MERMAID_LINE = re.compile(
    rf"flowchart TD| *(subgraph n\d+\[{LABEL}\]|direction (TB|LR)|end|(n\d+|answer)(\[{LABEL}\]|\(\({LABEL}\)\))"
    r"|n\d+ -->(\|\d\|)? n\d+|style n\d+ [a-z0-9:#,-]+)")


def explain(jury, given, format="text", width=80, expected=None):
    return jury.field("text", op="explain", input=given, expected=expected, format=format, width=width)


def contrast(jury, given, got, width=80):
    return jury.field("text", op="contrast", input=given, expected=None, got=got, width=width)


def svg_texts(svg):
    return [element.text for element in ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}text")]


def assert_well_formed(jury, given, widths):
    for width in widths:
        lines = explain(jury, given, width=width).splitlines()
        assert 0 < len(lines) < 600
        assert all(len(line) <= width and line.isprintable() for line in lines)
    assert svg_texts(explain(jury, given, "svg"))
    for line in explain(jury, given, "mermaid").splitlines():
        assert MERMAID_LINE.fullmatch(line), line


@pytest.mark.parametrize("problem", PROBLEMS)
def test_every_format_is_well_formed(juries, problem):
    jury = juries[problem]
    _, low, high = model.SIZES[problem]
    for profile in jury.hello["profiles"]:
        for size in [low, 2, 7, 95]:
            assert_well_formed(jury, jury.generate(profile, size, size), [20, 80])
    assert_well_formed(jury, jury.generate("every-symbol", high, 1), [80])


@pytest.mark.parametrize("problem, given, answer", [
    ("average-code-length",
     {"symbols": [{"symbol": chr(97 + index), "frequency": float(share)}
                  for index, share in enumerate(LETTERS.split())]}, "the average code length is 4.20502."),
    ("encode-string", {"text": "BCCABBDDAECCBBAEDDCC"}, "takes 45 bits, against 60 "),
    ("decode-bits", {"codes": {"a": "0", "b": "111", "c": "1100"}, "bits": "01111100"}, 'The text is "abc".'),
    ("decode-bits", {"codes": {"a": "0", "b": "10", "c": "11"}, "bits": "1"}, "The bits end 1 bit into a codeword"),
    ("decode-bits", {"codes": {"a": "0", "b": "11"}, "bits": "0100"}, "Bit 2 leaves the tree"),
    ("symbol-frequencies", {"text": "aaccbbcc"}, "'c' is 100 x 4 / 8 = 50 percent"),
    ("message-size", {"text": "BCCABBDDAECCBBAEDDCC"}, "plain 160, fixed 115, huffman 97."),
    ("message-size", {"text": "abcdddeeee"}, "plain 80, fixed 85, huffman 74."),
    ("prefix-conflict", {"codewords": ["011", "0110", "1100"]}, "prefix 0, word 1:"),
    ("count-decodings", {"codewords": ["0", "1", "01", "10"], "bits": "00101"}, "read in 5 ways."),
    ("count-decodings", {"codewords": ["0", "00"], "bits": "0" * 44}, "the number of readings is 134903163."),
    ("build-tree", {"weights": [42, 20, 5, 10, 11, 12]}, "the root is node 10, of weight 100."),
    ("build-code", {"weights": [42, 20, 5, 10, 11, 12]}, "adds up to 231,"),
    ("is-optimal", {"weights": [51, 20, 2, 3, 9, 15], "codewords": "0 111 1100 1101 100 101".split()},
     "false: the code costs 203, and 197 is possible."),
    ("is-optimal", {"weights": [1, 1], "codewords": ["1", "1"]}, "#0 and #1 have the same codeword, 1."),
    ("canonical-code", {"lengths": [1, 2, 2, 2]}, "Length 2 has room for 2 codewords, not 3."),
    ("length-limited-code", {"weights": [1, 1, 2, 3, 5, 8], "limit": 3}, "the least cost is 47."),
    ("k-ary-code", {"weights": [1, 1, 1, 1], "k": 3}, "cost is 6, and the longest codeword has 2 digits."),
    ("k-ary-code", {"weights": [1, 1, 2, 2], "k": 2}, "cost is 12, and the longest codeword has 2 digits."),
])
def test_an_explanation_ends_in_the_answer(juries, problem, given, answer):
    assert answer in explain(juries[problem], given, width=200).splitlines()[-1]


def test_canonical_codewords_are_those_of_deflate(juries):
    text = explain(juries["canonical-code"], {"lengths": [3, 3, 3, 3, 3, 2, 4, 4]})
    words = dict(re.findall(r"^  #(\d) +\d  ([01]+)$", text, re.M))
    assert [words[str(index)] for index in range(8)] == "010 011 100 101 110 00 1110 1111".split()


def test_an_explanation_arrives_at_the_expected_code(juries):
    expected = {"codes": {"H": "000", "E": "001", "L": "01", "O": "1"}, "bits": "00000101011111"}
    text = explain(juries["encode-string"], {"text": "HELLOOOO"}, expected=expected)
    assert dedent("""
        Merge the two lightest until one is left
          merge  joins                makes
          ──────────────────────────────────────
              0  'H' (1) + 'E' (1)    "HE" (2)
              1  "HE" (2) + 'L' (2)   "HEL" (4)
              2  "HEL" (4) + 'O' (4)  "HELO" (8)

        The tree
                      8
                  ┌─0─┴─1─┐
                  4      'O'
              ┌─0─┴─1─┐   4
              2      'L'
           ┌0─┴─1┐    2
          'H'   'E'
           1     1
        """) in text
    assert "000 001 01 01 1 1 1 1" in text


def test_a_code_that_no_run_gives_is_not_passed_off_as_one(juries):
    expected = {"codes": {"a": "00", "c": "01", "b": "10", "d": "11"}, "bits": "00001010010101111111"}
    assert "0  'a' (2) + 'b' (2)" in explain(juries["encode-string"], {"text": "aabbcccddd"}, expected=expected)


def test_every_symbol_stays_text(juries):
    jury, given = juries["encode-string"], {"text": PRINTABLE}
    names = {f"'{symbol}'" for symbol in PRINTABLE}
    assert set(re.findall(r"─ ('.')  1$", explain(jury, given), re.M)) == names
    assert names <= set(svg_texts(explain(jury, given, "svg")))
    labels = re.findall(r'\["(.*)<br/>1"\]', explain(jury, given, "mermaid"))
    assert {html.unescape(label.replace("#", "&#")) for label in labels} == names


def test_long_branches_stay_within_what_mermaid_draws(juries):
    codes = {symbol: f"{ord(symbol):07b}".ljust(30, "1") for symbol in PRINTABLE}
    assert 95 < explain(juries["decode-bits"], {"codes": codes, "bits": ""}, "mermaid").count("-->") < 500


def test_a_code_that_is_not_prefix_free_stands_beside_an_optimal_one(juries):
    got = {"codes": {"E": "0", "H": "1", "L": "00", "O": "11"}, "bits": ""}
    assert contrast(juries["encode-string"], {"text": "HELLOOOO"}, got) == dedent("""\
        Your code            An optimal code
        not prefix-free      14 bits

               8                  8
            ┌0─┴─1┐           ┌─0─┴─1─┐
           'E'!  'H'!        'O'      4
         ┌0─┘     └─1┐        4   ┌─0─┴─1─┐
        'L'         'O'          'L'      2
         2           4            2    ┌0─┴─1┐
                                      'E'   'H'
                                       1     1

        ! marks a symbol whose codeword is, or starts, another one.
        """)


@pytest.mark.parametrize("problem, given, got, caption", [
    ("encode-string", {"text": "aa"}, {"codes": {"a": ""}, "bits": ""}, "0 bits"),
    ("encode-string", {"text": "a b"}, {"codes": {"a": "0", "b": "1"}, "bits": "01"}, "not for the same symbols"),
    ("build-code", {"weights": [1, 1, 9]}, ["0", "10", "11"], "21 bits"),
    ("build-code", {"weights": [1] * 5}, [""] * 5, "not prefix-free"),
    ("build-tree", {"weights": [1, 2, 3]}, [{"left": 2, "right": 1}], "1 merge, not yet one tree"),
    ("length-limited-code", {"weights": [1, 2, 4, 8], "limit": 2}, [3, 3, 2, 1], "3 deep, over the limit"),
    ("length-limited-code", {"weights": [1, 2, 4, 8], "limit": 2}, [2, 2, 2, 1], "no prefix code has them"),
])
@pytest.mark.parametrize("width", [30, 80])
def test_a_contrast_names_the_fault_within_the_width(juries, problem, given, got, caption, width):
    lines = contrast(juries[problem], given, got, width).splitlines()
    assert lines[1].startswith(caption) and max(map(len, lines)) <= width


@pytest.mark.parametrize("problem, given, got", [
    ("encode-string", {"text": "ab"}, {"codes": {"a": "0", "b": "1"}, "bits": "11"}),
    ("build-code", {"weights": [1, 1]}, ["0", "1"]),
    ("build-code", {"weights": [1] * 13}, ["0"] * 13),
    ("build-tree", {"weights": [1, 1]}, [{"left": 0, "right": 0}]),
])
def test_there_is_no_contrast_where_trees_would_not_help(juries, problem, given, got):
    assert contrast(juries[problem], given, got) == ""
