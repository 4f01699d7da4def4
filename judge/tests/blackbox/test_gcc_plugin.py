"""The plugin that speeds up precompiled headers must not change the code that the installed GCC makes."""

import re
import subprocess

import pytest
from driver import BUILD, REPOSITORY

FLAGS = ["-std=gnu++20", "-O2", "-ffunction-sections"]
HEADER = "#include <bits/stdc++.h>\n"
PROGRAMS = [REPOSITORY / f"bench/programs/{name}.cpp" for name in ("arrays", "pointers", "containers")]


def run(*command):
    return subprocess.run(command, check=True, capture_output=True, text=True)


@pytest.fixture(scope="module")
def headers(tmp_path_factory):
    """The header as plain text, and precompiled with the plugin."""
    if not 12 <= int(run("g++", "-dumpversion").stdout.split(".")[0]) <= 14:
        pytest.skip("the plugin does nothing in this GCC")
    folder = tmp_path_factory.mktemp("plugin")
    plain, early = folder / "plain.hpp", folder / "early.hpp"
    plain.write_text(HEADER)
    early.write_text(HEADER + "#pragma judge instantiate\n")
    plugin = BUILD / "libexec/judge/early_instantiation.so"
    run("g++", *FLAGS, f"-fplugin={plugin}", "-Werror=unknown-pragmas", "-x", "c++-header", early, "-o", f"{early}.gch")
    early.write_text("#error the precompiled header was not used\n")
    return plain, early


def machine_code(program, header):
    """Each function's instructions. The order of the functions and the numbers of labels mean nothing."""
    made = header.with_suffix(".o")
    run("g++", *FLAGS, "-include", header, "-c", program, "-o", made)
    listing = re.sub(r"<\.LC[^>]*>|\.LC\d+", ".LC", run("objdump", "-dr", made).stdout)
    return sorted(part.strip() for part in listing.split("Disassembly of section")[1:])


@pytest.mark.parametrize("program", PROGRAMS, ids=lambda path: path.stem)
def test_the_code_is_the_same_with_and_without_the_plugin(headers, program):
    without, with_plugin = (machine_code(program, header) for header in headers)
    assert any("<main>" in function for function in without)
    assert with_plugin == without
