"""The manual is true: its commands run, and its links lead somewhere."""

import re

from driver import REPOSITORY
from manual import blocks, run_shell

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
        for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text()):
            assert (page.parent / target).exists(), f"{page.name}: {target}"
        assert page.name == "README.md" or f"(docs/{page.name})" in PAGES[0].read_text()
