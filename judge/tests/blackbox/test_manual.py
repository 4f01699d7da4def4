"""The manual is true: its commands run, and its links lead somewhere."""

import re
import subprocess

import pytest
from driver import BUILD, REPOSITORY
from manual import blocks, run_shell

pytestmark = pytest.mark.usefixtures("unhurried")

PAGES = [REPOSITORY / "README.md", *sorted((REPOSITORY / "docs").glob("*.md"))]


def test_the_authoring_page_can_be_followed(judge):
    for block in blocks(REPOSITORY / "docs/authoring.md"):
        if block["path"]:
            assert block["text"] == (REPOSITORY / "examples/kit" / block["path"]).read_text()
            judge.write(block["path"], block["text"].encode())
        else:
            result = run_shell(judge, block["text"])
            assert result.returncode == 0, block["text"] + result.stdout + result.stderr
    assert len(judge.json("verify", status=0)["problems"]) == 3


def test_the_page_of_commands_is_current(judge):
    written = judge("manual", "--format", "markdown", status=0).stdout
    assert (REPOSITORY / "docs/commands.md").read_text() == written, "judge manual --format markdown writes it"


def test_links_lead_to_files_and_the_readme_lists_every_page():
    for page in PAGES:
        for target in re.findall(r"\w`?\]\((?!https?:|#)([^)#]+)", page.read_text()):
            assert (page.parent / target).exists(), f"{page.name}: {target}"
        assert page.name == "README.md" or f"(docs/{page.name})" in PAGES[0].read_text()


def test_the_readmes_commands_run_and_print_what_it_shows(judge):
    for part in ("solutions", "examples"):
        (judge.folder / part).symlink_to(REPOSITORY / part)
    judge.write("scripts/judge", '#!/bin/sh\nJUDGE_INVOKED_AS=$0 exec judge "$@"\n').chmod(0o755)
    judge.write("scripts/test", "#!/bin/sh\n# This test is part of it.\n").chmod(0o755)
    for block in blocks(PAGES[0]):
        if block["language"] == "console":
            command, shown = block["text"].split("\n", 1)
            assert run_shell(judge, command.removeprefix("$ ")).stdout == shown
        else:
            result = run_shell(judge, block["text"])
            assert result.returncode == 0, block["text"] + result.stdout + result.stderr
    assert (judge.folder / "mine.py").exists() and (judge.folder / "graded/report.html").exists()


def test_the_launcher_builds_and_runs_the_judge():
    if BUILD != REPOSITORY / "build":
        pytest.skip("the launcher uses the release build")
    shown = subprocess.run([REPOSITORY / "scripts/judge", "start", "decode-bits", "-o", "/dev/null"], cwd="/",
                           text=True, capture_output=True)
    assert (shown.returncode, shown.stderr) == (0, "") and "scripts/judge run decode-bits" in shown.stdout
