# like: equal_weights_crash
from queue import PriorityQueue


class Node:
    def __init__(self, *children):
        self.children = children


def average_code_length(symbols):
    queue = PriorityQueue()
    for each in symbols:
        queue.put((each.frequency, Node()))
    total = symbols[0].frequency if len(symbols) == 1 else 0
    while queue.qsize() > 1:
        (a, left), (b, right) = queue.get(), queue.get()
        queue.put((a + b, Node(left, right)))
        total += a + b
    return total / 100
