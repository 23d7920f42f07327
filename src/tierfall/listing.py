"""Keeps a list in a message short."""

from collections.abc import Iterable, Sequence
from itertools import groupby


def some(names: Sequence[str], most: int, between: str = ", ") -> str:
    """`a, b and 3 more`."""
    more = len(names) - most
    return between.join(names[:most]) + f" and {more:,} more" * (more > 0)


def runs(numbers: Iterable[int]) -> list[tuple[int, int]]:
    """The first and the last of each unbroken run, in order."""
    grouped = groupby(enumerate(sorted(set(numbers))), lambda pair: pair[1] - pair[0])
    found = ([number for _, number in run] for _, run in grouped)
    return [(run[0], run[-1]) for run in found]
