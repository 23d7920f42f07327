"""The geometry of a small stacked bar chart. The template draws it as SVG."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

WIDTH, HEIGHT = 300, 130
_LEFT, _RIGHT, _TOP, _BOTTOM = 52, 296, 12, 112
Stack = Mapping[str, float] | str  # the parts of one bar by kind, or a letter in its place


@dataclass(frozen=True)
class Bar:
    x: float
    y: float
    width: float
    height: float
    year: int
    kind: str
    value: float


@dataclass(frozen=True)
class Chart:
    title: str
    unit: str
    bars: list[Bar]
    levels: list[tuple[float, float]]  # the height of each grid line, and its value
    years: list[tuple[float, int]]  # the place of each year label
    marks: list[tuple[float, float, str]]  # a letter in place of a bar: C or ?
    ceilings: list[tuple[float, float, float, int, float]]  # left, right, height, year and value
    missing: list[
        tuple[float, float, int, Sequence[str]]
    ]  # a warning over a bar, and what it lacks


def chart(
    title: str,
    unit: str,
    years: Sequence[int],
    values: Mapping[int, Stack],
    *,
    ceilings: Mapping[int, float] | None = None,
    missing: Mapping[int, Sequence[str]] | None = None,
) -> Chart:
    """A year with no value stays empty."""
    ceilings = ceilings or {}
    stacks = {year: parts for year, parts in values.items() if not isinstance(parts, str)}
    tops = {year: sum(v for v in parts.values() if v > 0) for year, parts in stacks.items()}
    high = _round_up(max([*tops.values(), *ceilings.values()], default=0))
    low = -_round_up(
        max((sum(-v for v in s.values() if v < 0) for s in stacks.values()), default=0)
    )
    span = high - low or 1
    step = (_RIGHT - _LEFT) / len(years)

    def x(year: int) -> float:
        return _LEFT + (year - years[0]) * step

    def y(value: float) -> float:
        return _BOTTOM - (value - low) / span * (_BOTTOM - _TOP)

    bars = []
    for year, parts in stacks.items():
        reached = {True: 0.0, False: 0.0}  # above zero, and below
        for kind, value in parts.items():
            start = reached[value >= 0]
            reached[value >= 0] += value
            top, bottom = sorted((y(start), y(start + value)))
            bars.append(Bar(x(year) + step * 0.1, top, step * 0.8, bottom - top, year, kind, value))
    every = 1 if len(years) <= 6 else 5 if len(years) <= 30 else 10
    return Chart(
        title,
        unit,
        bars,
        [
            (y(level), level)
            for level in sorted({low, 0, high} | ({high / 2} if not low else set()))
        ],
        [(x(year) + step / 2, year) for year in years if year % every == 0],
        [
            (x(year) + step / 2, y(0) - 3, mark)
            for year, mark in values.items()
            if isinstance(mark, str)
        ],
        [(x(year), x(year) + step, y(value), year, value) for year, value in ceilings.items()],
        [
            (
                x(year) + step / 2,
                y(tops.get(year, 0)) - (11 if isinstance(values.get(year), str) else 2),
                year,
                names,
            )
            for year, names in sorted((missing or {}).items())
        ],
    )


def _round_up(value: float) -> float:
    if value <= 0:
        return 0
    power = 10.0 ** math.floor(math.log10(value))
    return next(
        step * power for step in (1, 1.5, 2, 3, 4, 5, 6, 8, 10, 15) if step * power >= value
    )
