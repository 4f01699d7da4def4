"""Small problem packages for the tests of import and export. The problem is to double a number."""

DOUBLE = "print(2 * int(input()))\n"
CASES = {"sample/1": 1, "secret/1": 2, "secret/2": -3}


def case_files(cases):
    files = {}
    for name, number in cases.items():
        files[f"data/{name}.in"] = f"{number}\n"
        files[f"data/{name}.ans"] = f"{2 * number}\n"
    return files


def package_files(files=None, cases=None):
    """`files` is laid over a whole legacy package; None removes a file."""
    whole = {
        "problem.yaml": "name: Twice\n",
        ".timelimit": "1\n",
        "problem_statement/problem.en.tex": "\\problemname{Twice}\nPrint $2n$.\n",
        "submissions/accepted/double.py": DOUBLE,
        **case_files(CASES if cases is None else cases),
        **(files or {}),
    }
    return {name: content for name, content in whole.items() if content is not None}


def write_package(judge, files=None, cases=None, name="twice"):
    for path, content in package_files(files, cases).items():
        judge.write(f"packages/{name}/{path}", content)
    return judge.folder / "packages" / name


def import_package(judge, files=None, cases=None, name="twice"):
    return judge.json("import", write_package(judge, files, cases, name), status=0)


def run(judge, program, *options, problem="twice"):
    return judge.json("run", problem, judge.write("work/solution.py", program), *options)


def verdicts(judge, problem="twice"):
    """Verifies the problem, and returns its solutions' verdicts by their names."""
    report = judge.json("verify", problem, status=0)["problems"][0]
    return {solution["name"]: solution["verdict"] for solution in report["solutions"]}
