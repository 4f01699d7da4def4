"""Describes the command line and its JSON, so that two versions of the judge can be compared."""

import re

# What stands below these keys is a problem's own value, and no part of the interface.
VALUES = {"input", "expected", "got"}
KINDS = {dict: "object", list: "array", str: "string", bool: "boolean", int: "number", float: "number"}


def parameters(judge, command):
    """Such as "FILE", "--force", "--seed=" (it takes a value), "-o=" and "--style=program"."""
    found = set()
    pattern = r"^  (?:(-\w), )?(--[\w-]+|[A-Z]+)(?: (\S+))?(?:  |$)"
    for short, name, value in re.findall(pattern, judge("help", command, status=0).stdout, re.MULTILINE):
        found |= {each + "=" * bool(value) for each in (short, name) if each}
        found |= {f"{name}={choice}" for choice in value.split("|") if "|" in value}
    return found


def keys(json, path=""):
    """Such as ".cases[].name: string". A null says nothing of its kind, and so is left out."""
    found = set() if json is None else {f"{path}: {KINDS[type(json)]}"}
    if isinstance(json, list):
        found.update(*(keys(item, path + "[]") for item in json))
    elif isinstance(json, dict) and path.rpartition(".")[2] not in VALUES:
        found.update(*(keys(item, f"{path}.{key}") for key, item in json.items()))
    return found
