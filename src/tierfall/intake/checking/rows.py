"""Turns the rows under a header into rows of an input table."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from operator import itemgetter

from tierfall.intake.checking.cells import RANGES, Reader, reader
from tierfall.intake.checking.headers import column_named, loose
from tierfall.intake.checking.layout import Layout
from tierfall.intake.checking.names import Vocabulary
from tierfall.intake.checking.numbers import Evidence, Mark
from tierfall.intake.checking.rules import Record, rules_for
from tierfall.intake.faults import Faults, LoadRefused, Unreadable
from tierfall.intake.reading.sheet import Cell, Row, as_text

_REMEMBERED_CELLS = 100_000


class _Column(dict[Cell, object]):
    """Reads each distinct cell once. Most columns hold a few names, many times over."""

    def __init__(self, read: Reader) -> None:
        self._read = read

    def __missing__(self, cell: Cell) -> object:
        if len(self) > _REMEMBERED_CELLS:
            self.clear()
        value = self[cell] = self._read(cell)
        return value


def decimal_mark(layouts: Sequence[Layout]) -> Mark | None:
    """The mark that the numbers of one file, in all its sheets, point to."""
    evidence = Evidence()
    for layout in layouts:
        indexes = [index for column, index in layout.columns.items() if column in RANGES]
        indexes += [value.index for value in layout.values]
        with suppress(LoadRefused):  # reading the rows reports it
            for number, cells in layout.sheet.rows() if indexes else ():
                for index in indexes if number >= layout.first_row else ():
                    if index < len(cells) and isinstance(cell := cells[index], str):
                        evidence.see(cell)
                if evidence.settled:
                    break
    return evidence.mark(layouts[0].sheet.comma_separated)


class RowReader:
    """Iterates over the rows to store, each ending in its row number. Bad rows become faults."""

    def __init__(
        self,
        layout: Layout,
        vocabulary: Vocabulary,
        mark: Mark | None,
        faults: Faults,
        removing: bool,
        advance: Callable[[int], None],
    ) -> None:
        self.blank_values = self.left_out = 0
        self._layout, self._faults, self._advance = layout, faults, advance
        kind = layout.kind
        self._readers = {
            column: _Column(reader(column, kind, vocabulary, mark))
            for column in (*kind.columns, "year", "value")
        }
        self._rules = rules_for(kind, vocabulary, removing)
        self._needs_value = bool(kind.value) and not removing
        self._vocabulary = vocabulary

    def __iter__(self) -> Iterator[tuple[object, ...]]:
        layout, kind = self._layout, self._layout.kind
        stored = itemgetter(*kind.stored, "source_row")
        value_column = kind.value or "value"
        blank: Record = dict(kind.defaults)
        blank |= self._read_header(layout.constants, None) or {}
        columns = [(name, index, self._readers[name]) for name, index in layout.columns.items()]
        values = [(v.index, self._read_header(v.says, v.index)) for v in layout.values]
        if any(says is None for _, says in values):
            return
        values, read_value = values or [(-1, {})], self._readers[value_column]
        for number, cells in self._data_rows():
            row = blank.copy()
            row["source_row"] = number
            sound = True
            for name, index, read in columns:
                try:
                    row[name] = read[cells[index]]
                except Unreadable as error:
                    sound = self._refuse(error, number, cells, index)
            for index, says in values:
                record = {**row, **says} if says else row
                try:
                    if index >= 0:
                        record[value_column] = read_value[cells[index]]
                        if record[value_column] is None and (self._needs_value or says):
                            self.blank_values += 1
                            continue
                    if sound:
                        for rule in self._rules:
                            rule(record)
                        yield stored(record)
                    else:
                        self._declare_anyway(record)
                except Unreadable as error:
                    self._refuse(
                        error, number, cells, layout.columns.get(error.column or "", index)
                    )
                    self._declare_anyway(record)

    def _data_rows(self) -> Iterator[Row]:
        """Without blank rows and repeats of the header; as wide as the header; merges undone."""
        layout = self._layout
        width, merged = len(layout.headers), layout.sheet.merged
        headless = [index for index, header in enumerate(layout.headers) if not header]
        probe = next(iter(layout.columns.values()))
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
                # Anywhere else these would be unknown names; here they would become new ones.
                cause = "another table starts here: give each its own sheet"
                self._refuse(Unreadable(cause), number, cells, probe)
                continue
            if number in merged:
                cells = list(cells)
                for index, cell in merged[number]:
                    if index in layout.columns.values():
                        cells[index] = cell
            if layout.where and any(loose(as_text(cells[i])) != text for i, text in layout.where):
                self.left_out += 1
                continue
            if headless or len(cells) > width:
                stray = [i for i in (*headless, *range(width, len(cells))) if as_text(cells[i])]
                if stray:
                    cause = "a cell under no header; is a separator or a decimal comma unquoted?"
                    self._refuse(Unreadable(cause), number, cells, stray[0])
                    continue
            yield number, cells

    def _read_header(self, says: dict[str, str], index: int | None) -> Record | None:
        record = {}
        for column, text in says.items():
            try:
                if column in self._readers:
                    record[column] = self._readers[column][text]
            except Unreadable as error:
                self._faults.add(self._layout.fault(f"{column} {text!r}: {error}", index))
                return None
        return record

    def _declare_anyway(self, row: Record) -> None:
        """So that one bad cell in a table of plants does not make every use of the plant a fault."""
        column = self._layout.kind.declares
        if column in self._vocabulary.lists and row[column]:
            self._vocabulary.lists[column].declare(row[column])

    def _refuse(self, error: Unreadable, number: int, cells: Sequence[Cell], index: int) -> bool:
        layout = self._layout
        column, found = (layout.label(index), cells[index]) if index >= 0 else (error.column, "")
        if error.column == "unit" and "unit" not in layout.columns:
            number, found = layout.first_row - 1, ""  # the header is at fault, once
        self._faults.add(layout.sheet.fault(str(error), number, column, found))
        return False
