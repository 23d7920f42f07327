"""A worksheet as it is read, cell by cell. Memory follows the cells that hold something."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from datetime import datetime
from math import isfinite
from typing import NamedTuple

from tierfall.intake.faults import Fault, LoadRefused
from tierfall.intake.reading.number_formats import EPOCH_1900, Shapes, date_text, per_cent
from tierfall.intake.reading.rich_text import Text, joined
from tierfall.intake.reading.sheet import (
    MAX_COLUMNS,
    MAX_SHEET_CELLS,
    TOO_WIDE,
    Appearance,
    Cell,
    Place,
    Row,
    Sheet,
    as_text,
    column_letters,
)

UNCALCULATED = "#FORMULA (never calculated: open the workbook and save it)"
_LONGEST_GAP = 1000


class Style(NamedTuple):
    shapes: Shapes | None = None
    struck: bool = False


UNSTYLED = Style()


class Grid:
    def __init__(self, file: str, name: str, epoch: datetime = EPOCH_1900) -> None:
        self._file, self._name, self._epoch = file, name, epoch
        self._cells: dict[int, dict[int, Cell]] = {}
        self._blocks: list[tuple[Place, Place]] = []
        self._count = 0
        self.appearance = Appearance()

    def put(self, row: int, column: int, content: Text | float, style: Style = UNSTYLED) -> None:
        struck = style.struck
        if isinstance(content, tuple):
            content, gone = joined(content, struck)
            if struck := not content.strip():
                content = gone
            elif gone.strip():
                self.aside(
                    row, column, f"{gone.strip()!r} is struck out, and only the rest is read"
                )
        if isinstance(content, str):
            if not content.strip():
                return
        elif style.shapes and isfinite(content):
            content = self._as_shown(row, column, content, style.shapes)
        if struck:
            self.appearance.struck.add((row, column))
        self._count += 1
        if self._count > MAX_SHEET_CELLS:
            self.make_room(0)
        self._cells.setdefault(row, {})[column] = content

    def make_room(self, cells: int) -> None:
        if self._count + cells > MAX_SHEET_CELLS:
            cause = f"over the limit of {MAX_SHEET_CELLS:,} filled cells: split the worksheet"
            raise LoadRefused(Fault(cause, self._file, self._name))

    def aside(self, row: int, column: int, text: str) -> None:
        self.appearance.asides.append(((row, column), text))

    def comment(self, row: int, column: int, text: str) -> None:
        if words := " ".join(text.split()):
            self.aside(row, column, f"its comment is passed over: {words[:200]!r}")

    def merge(self, first: Place, last: Place) -> None:
        self._blocks.append((first, last))

    def _as_shown(self, row: int, column: int, number: float, shapes: Shapes) -> Cell:
        shape = shapes[0 if number > 0 else 1 if number < 0 else 2]
        if shape.date:
            return date_text(number, self._epoch, shape.year_only)
        if shape.invisible:
            self.appearance.hidden_cells.add((row, column))
        if number and shape.divisor != 1:
            shown = f"{number / shape.divisor:.12g} {shape.words}".strip()
            self.aside(
                row, column, f"its format shows {shown}, but it is read as {as_text(number)}"
            )
        elif number and shape.words:
            self.aside(row, column, f"its format prints {shape.words!r}, which is not read")
        return per_cent(number) if shape.per_cent else number

    def sheet(self, digest: str) -> Sheet:
        cells, numbers = self._cells, sorted(self._cells)
        width, widest = max(((max(cells[n]) + 1, n) for n in numbers), default=(0, 0))

        def spread(number: int, length: int) -> list[Cell]:
            if width > MAX_COLUMNS:
                far = column_letters(width - 1)
                raise LoadRefused(sheet.fault(TOO_WIDE, widest, far, cells[widest][width - 1]))
            row: list[Cell] = [""] * length
            for column, cell in cells.get(number, {}).items():
                row[column] = cell
            return row

        def rows() -> Iterator[Row]:
            for before, number in zip([0, *numbers], numbers, strict=False):
                for each in range(max(before + 1, number - _LONGEST_GAP), number + 1):
                    yield each, spread(each, width)

        def ragged() -> Iterator[Row]:
            return ((number, spread(number, max(cells[number]) + 1)) for number in numbers)

        self.appearance.hidden_rows &= cells.keys()
        sheet = Sheet(
            self._file, digest, rows, self._name, appearance=self.appearance, ragged=ragged
        )
        sheet.approximate_rows = len(numbers)
        for first, last in self._blocks:
            within = numbers[bisect_left(numbers, first[0]) : bisect_right(numbers, last[0])]
            self._undo_merge(sheet, first, last, within)
        return sheet

    def _undo_merge(self, sheet: Sheet, first: Place, last: Place, rows: list[int]) -> None:
        (top, left), right = first, last[1]
        value = self._cells.get(top, {}).get(left, "")
        if right > left:
            self.appearance.reaches[first] = right
        for row in rows:
            if row > top and value != "":
                sheet.merged.setdefault(row, []).append((left, value))
            self.appearance.hidden_cells.update(
                (row, column)
                for column in self._cells[row]
                if left <= column <= right and (row, column) != first
            )
