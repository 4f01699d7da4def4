import judge_jury

jury = judge_jury.Jury()


@jury.check
def check(input, expected, got):
    values = input["values"]
    if not 0 <= got < len(values):
        return judge_jury.Fault(f"there is no index {got}", "no-such-index")
    return None if values[got] == max(values) else f"values[{got}] is not the largest"


@jury.profile("ties")
def ties(size, random):
    return {"values": [random.between(1, 3) for _ in range(size)]}


jury.serve()
