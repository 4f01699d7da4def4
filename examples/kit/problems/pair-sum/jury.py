from typing import Any, Optional

import judge_jury

jury = judge_jury.Jury()


@jury.validate
def validate(input: Any) -> Optional[str]:
    seen = set()
    for number in input["numbers"]:
        if input["target"] - number in seen:
            return None
        seen.add(number)
    return "no two numbers add up to the target"


@jury.check
def check(input: Any, expected: Any, got: Any) -> Optional[str]:
    numbers, first, second = input["numbers"], got["first"], got["second"]
    if not (0 <= first < len(numbers) and 0 <= second < len(numbers)):
        return f"the indexes must be from 0 to {len(numbers) - 1}"
    if first == second:
        return "the two indexes are the same"
    if numbers[first] + numbers[second] != input["target"]:
        return f"{numbers[first]} + {numbers[second]} is not {input['target']}"
    return None


@jury.profile("random")
def with_a_pair(size: int, random: judge_jury.Random) -> Any:
    numbers = [random.between(0, 10 * size) for _ in range(size)]
    target = numbers[0] + numbers[1]
    random.shuffle(numbers)
    return {"numbers": numbers, "target": target}


jury.serve()
