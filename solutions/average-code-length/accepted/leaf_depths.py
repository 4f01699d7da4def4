"""Builds Huffman's tree as lists of leaves, and weighs each leaf's depth."""

from typing import NamedTuple


class Symbol(NamedTuple):
    symbol: str
    frequency: float


def average_code_length(symbols: list[Symbol]) -> float:
    depths = [0] * len(symbols)
    subtrees = [(symbol.frequency, [leaf]) for leaf, symbol in enumerate(symbols)]
    while len(subtrees) > 1:
        subtrees.sort(key=lambda subtree: -subtree[0])
        (left_weight, left), (right_weight, right) = subtrees.pop(), subtrees.pop()
        for leaf in left + right:
            depths[leaf] += 1
        subtrees.append((left_weight + right_weight, left + right))
    return sum(symbol.frequency / 100 * max(depth, 1) for symbol, depth in zip(symbols, depths))
