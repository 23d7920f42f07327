"""The rows under a header that are data."""

from collections.abc import Callable, Iterator

from tierfall.intake.checking.headers import column_named
from tierfall.intake.checking.layout import Layout
from tierfall.intake.checking.names import Vocabulary
from tierfall.intake.checking.numbers import Mark
from tierfall.intake.faults import Fault, Faults
from tierfall.intake.reading.sheet import Cell, Row, as_text


class Body:
    def __init__(
        self,
        layout: Layout,
        vocabulary: Vocabulary,
        mark: Mark | None,
        faults: Faults,
        advance: Callable[[int], None],
    ) -> None:
        self._layout, self._faults, self._advance = layout, faults, advance
        self.remarks: list[str] = []

    def fault(self, cause: str, number: int, index: int | None, found: Cell = "") -> Fault:
        column = None if index is None or index < 0 else self._layout.label(index)
        return self._layout.sheet.fault(cause, number, column, found)

    def __iter__(self) -> Iterator[Row]:
        layout = self._layout
        width, merged = len(layout.headers), layout.sheet.merged
        headless = [index for index, header in enumerate(layout.headers) if not header]
        probe = next(iter(layout.columns.values()), 0)
        for number, given in layout.sheet.rows():
            if not number % 10_000:
                self._advance(10_000)
            if number < layout.first_row:
                continue
            cells = given if len(given) >= width else [*given, *[""] * (width - len(given))]
            first = as_text(cells[probe])
            if (not first and not any(map(as_text, cells))) or (
                first == layout.headers[probe] and list(map(as_text, cells)) == layout.headers
            ):
                continue
            if layout.kind.declares and sum(bool(column_named(as_text(c))) for c in cells) > 1:
                cause = "another table starts here: give each its own sheet"
                self._faults.add(self.fault(cause, number, probe, cells[probe]))
                continue
            if number in merged:
                cells = list(cells)
                for index, cell in merged[number]:
                    if index in layout.columns.values():
                        cells[index] = cell
            if headless or len(cells) > width:
                stray = [i for i in (*headless, *range(width, len(cells))) if as_text(cells[i])]
                if stray:
                    cause = "a cell under no header; is a separator or a decimal comma unquoted?"
                    self._faults.add(self.fault(cause, number, stray[0], cells[stray[0]]))
                    continue
            yield number, cells
