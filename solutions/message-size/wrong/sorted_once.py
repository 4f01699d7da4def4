# verdict: WA
# hint: Sorting once is not enough. A merged node must take its place by weight among those that are left,
# hint: not go to the back of the line.

from collections import Counter, deque


def least_cost(weights):
    if len(weights) == 1:
        return weights[0]
    queue = deque(sorted(weights))
    cost = 0
    while len(queue) > 1:
        merged = queue.popleft() + queue.popleft()
        cost += merged
        queue.append(merged)
    return cost


def message_size(text):
    counts = Counter(text)
    width = max(1, (len(counts) - 1).bit_length())
    fixed = width * len(text) + (8 + width) * len(counts)
    huffman = least_cost([count + 1 for count in counts.values()]) + 8 * len(counts)
    return 8 * len(text), fixed, huffman
