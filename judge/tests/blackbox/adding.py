"""A problem that adds up a list, for the tests of beginners' programs."""

CASES = [{"group": "sample", "input": [[1, 2, 3]]}, {"group": "tests", "input": [[40, 2]]},
         {"group": "tests", "input": [[7]]}]

# The body of a C or C++ main, and the same in Java with a Scanner called `in`.
C_BODY = 'int n, x, sum = 0; scanf("%d", &n); while (n--) { scanf("%d", &x); sum += x; } printf("%d\\n", sum);'
JAVA_BODY = "long sum = 0; for (int n = in.nextInt(); n > 0; n--) sum += in.nextLong(); System.out.println(sum);"


def write_total(judge, time_ms=10_000):
    cases = [{**case, "expected": sum(case["input"][0])} for case in CASES]
    groups = [{"name": "sample", "points": 10}, {"name": "tests", "points": 90}]
    judge.write_problem("total", "values: list<int> -> int", cases, limits={"time_ms": time_ms}, groups=groups)


def run_total(judge, files, *options):
    """Judges a dict of file names and texts, and returns the result's JSON."""
    for name, text in files.items():
        judge.write(f"work/{name}", text)
    return judge.json("run", "total", "work", *options)


def says(texts, *parts):
    return any(all(part in text for part in parts) for text in texts)
