"""Program style, with no heap: sorted leaves in one queue, merged subtrees in another. Leaves win ties."""

from collections import Counter, deque

Subtree = tuple[int, str]  # weight, symbols


def take_lightest(leaves: deque[Subtree], merged: deque[Subtree]) -> Subtree:
    if leaves and (not merged or leaves[0][0] <= merged[0][0]):
        return leaves.popleft()
    return merged.popleft()


def main() -> None:
    text = input()
    counts = Counter(text)
    codes = dict.fromkeys(counts, "0" if len(counts) == 1 else "")
    leaves = deque((count, symbol) for symbol, count in reversed(counts.most_common()))
    merged: deque[Subtree] = deque()
    while len(leaves) + len(merged) > 1:
        left_weight, left = take_lightest(leaves, merged)
        right_weight, right = take_lightest(leaves, merged)
        for bit, symbols in ("0", left), ("1", right):
            for symbol in symbols:
                codes[symbol] = bit + codes[symbol]
        merged.append((left_weight + right_weight, left + right))

    print(len(codes))
    for symbol, codeword in codes.items():
        print(symbol, codeword)
    print("".join(codes[symbol] for symbol in text))


if __name__ == "__main__":
    main()
