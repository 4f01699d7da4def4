"""Follows a page of the manual as a reader would."""

import os
import re
import subprocess

BLOCK = re.compile(r"(?:^`(?P<path>[^`\n]+)`:\n\n)?^(?P<fence>```+)(?P<language>\w*)\n(?P<text>.*?)^(?P=fence)$",
                   re.MULTILINE | re.DOTALL)


def blocks(page):
    """The code blocks, each with the path that introduces it, if any."""
    return list(BLOCK.finditer(page.read_text()))


def run_shell(judge, script):
    """Runs lines of shell from the manual, with this build's `judge` on the PATH."""
    environment = {**judge.environment, "PATH": f"{judge.program.parent}{os.pathsep}{judge.environment['PATH']}"}
    return subprocess.run(["bash", "-ec", script], cwd=judge.folder, env=environment, text=True,
                          stdin=subprocess.DEVNULL, capture_output=True, timeout=900)
