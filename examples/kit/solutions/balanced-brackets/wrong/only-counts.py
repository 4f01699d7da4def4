# verdict: WA
# hint: Counting is not enough: the order of the brackets matters too.
def balanced_brackets(text: str) -> bool:
    return text.count("(") == text.count(")") and text.count("[") == text.count("]")
