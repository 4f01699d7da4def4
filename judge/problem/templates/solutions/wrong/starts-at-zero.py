# verdict: WA
# hint: The largest number may be negative, so the search for it cannot start at 0.
def largest_gap(numbers: list[int]) -> int:
    smallest, largest = numbers[0], 0
    for number in numbers:
        if number < smallest:
            smallest = number
        if number > largest:
            largest = number
    return largest - smallest
