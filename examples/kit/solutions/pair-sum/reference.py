def pair_sum(numbers: list[int], target: int) -> tuple[int, int]:
    index_of: dict[int, int] = {}
    for index, number in enumerate(numbers):
        if target - number in index_of:
            return index_of[target - number], index
        index_of[number] = index
    raise ValueError("the constraints promise a pair")
