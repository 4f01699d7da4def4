def largest_gap(numbers: list[int]) -> int:
    numbers.sort()
    return numbers[-1] - numbers[0]
