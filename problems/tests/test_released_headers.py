"""A jury that includes the headers of problems/common by their paths in version 1.0 still compiles."""

import subprocess

from protocol import ROOT

RELEASED = ("checks codes contrast document layout limited mermaid random_codes render sections shapes shrinking svg "
            "terminal texts trees wording")


def test_the_released_paths_and_names_are_still_there():
    source = "".join(f'#include "common/{name}.hpp"\n' for name in RELEASED.split())
    source += 'huffman::Exhibit shown = huffman::code_exhibit("title", {}, {});\n'
    folders = [f"-I{ROOT / folder}" for folder in ("problems", "judge/sdk", "judge")]
    subprocess.run(["g++", "-std=c++20", "-fsyntax-only", *folders, "-x", "c++", "-"], input=source, text=True,
                   check=True)
