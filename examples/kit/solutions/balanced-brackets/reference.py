def balanced_brackets(text: str) -> bool:
    due = []
    for bracket in text:
        if bracket in "([":
            due.append(")" if bracket == "(" else "]")
        elif not due or due.pop() != bracket:
            return False
    return not due
