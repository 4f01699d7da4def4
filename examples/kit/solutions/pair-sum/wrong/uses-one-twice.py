# verdict: WA
# hint: A number cannot be its own partner.
def pair_sum(numbers: list[int], target: int) -> tuple[int, int]:
    index_of: dict[int, int] = {}
    for index, number in enumerate(numbers):
        index_of[number] = index
        if target - number in index_of:
            return index_of[target - number], index
    raise ValueError("the constraints promise a pair")
