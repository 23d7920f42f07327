"""The geometry of a map of grid cells, on a logarithmic scale. The template draws it as SVG.

It needs no boundary file: the cells that hold a grid weight or a plant give the country's shape.
"""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

Cell = tuple[int, int]  # its south-west corner, in tenths of a degree east and north

WIDTH, _MOST_HEIGHT = 480, 420
_CLASSES, _MARGIN, _LEAST_SPAN = 6, 4, 20


@dataclass(frozen=True)
class Marker:
    name: str
    tonnes: float
    x: float
    y: float
    label_x: float


@dataclass(frozen=True)
class Map:
    height: float
    transform: str  # from cells to the picture
    land: str  # this and the paths of `classes` are in cells
    classes: list[tuple[int, float | None, str]]  # the shade, its least tonnes and its cells
    meridians: list[tuple[float, int]]  # the place of each, and its degrees
    parallels: list[tuple[float, int]]
    markers: list[Marker]


def cell_of(longitude: float, latitude: float) -> Cell:
    return math.floor(round(longitude * 10, 6)), math.floor(round(latitude * 10, 6))


def draw(
    tonnes: Mapping[Cell, float], land: Collection[Cell], plants: Sequence[tuple[str, float, Cell]]
) -> Map:
    """`tonnes` holds at least one cell, and all are above zero."""
    xs, ys = zip(*tonnes, *land, strict=True)
    (west, east), (south, north) = _span(xs), _span(ys)
    narrowing = math.cos(math.radians((south + north) / 20))
    tall = min(WIDTH / ((east - west) * narrowing), _MOST_HEIGHT / (north - south))
    wide = tall * narrowing
    left = (west + east - WIDTH / wide) / 2

    def x(tenths: float) -> float:
        return (tenths - left) * wide

    def y(tenths: float) -> float:
        return (north - tenths) * tall

    limits = _limits(tonnes.values())
    shaded: dict[int, list[Cell]] = defaultdict(list)
    for cell, value in tonnes.items():
        shaded[sum(value >= limit for limit in limits)].append(cell)
    lightest = _CLASSES - 1 - len(limits)
    step = next(s for s in (10, 20, 50, 100, 200) if max(WIDTH / wide, north - south) <= 9 * s)
    markers: list[Marker] = []
    for name, value, (cx, cy) in plants:
        at_x, at_y = x(cx + 0.5), y(cy + 0.5)
        label_x = at_x + 5  # to the right of any number that is there already
        while any(abs(m.label_x - label_x) < 10 and abs(m.y - at_y) < 11 for m in markers):
            label_x += 2
        markers.append(Marker(name, value, at_x, at_y, label_x))
    return Map(
        y(south),
        f"matrix({wide:.4f} 0 0 {-tall:.4f} {x(0):.2f} {y(0):.2f})",
        _path(land),
        [
            (lightest + rank, limit, _path(shaded[rank]))
            for rank, limit in enumerate([None, *limits])
            if rank or shaded[rank]
        ],
        [(x(t), t // 10) for t in _multiples(step, left, left + WIDTH / wide)],
        [(y(t), t // 10) for t in _multiples(step, south + 20 / tall, north - 12 / tall)],
        markers,
    )


def _span(corners: Sequence[int]) -> tuple[float, float]:
    low, high = min(corners), max(corners) + 1
    margin = max(_MARGIN, (_LEAST_SPAN - (high - low)) / 2)
    return low - margin, high + margin


def _limits(values: Collection[float]) -> list[float]:
    """Powers of ten, with 3 between them if they are few. The lowest class takes what is under all."""
    top, bottom = (math.floor(math.log10(extreme(values))) for extreme in (max, min))
    steps = (1, 3) if top - bottom < 3 else (1,)
    limits = [float(f"{step}e{power}") for power in range(bottom, top + 1) for step in steps]
    return [limit for limit in limits if limit <= max(values)][1 - _CLASSES :]


def _multiples(step: int, low: float, high: float) -> range:
    return range((math.floor(low / step) + 1) * step, math.ceil(high), step)


def _path(cells: Iterable[Cell]) -> str:
    """Neighbours in a row are one rectangle."""
    ordered = sorted((y, x) for x, y in cells)
    runs = groupby(enumerate(ordered), lambda pair: (pair[1][0], pair[1][1] - pair[0]))
    rows = ([cell for _, cell in run] for _, run in runs)
    return "".join(f"M{row[0][1]} {row[0][0]}h{len(row)}v1h-{len(row)}z" for row in rows)
