"""Turns the rows under a header into rows of an input table."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from operator import itemgetter

from tierfall.intake.faults import Faults, LoadRefused
from tierfall.intake.forms.body import TableBody
from tierfall.intake.forms.notes import Notes
from tierfall.intake.reading.sheet import Cell, Row
from tierfall.intake.validation.cells import Reader, plain_figures_first, reader
from tierfall.intake.validation.layout import Layout
from tierfall.intake.validation.names import Vocabulary
from tierfall.intake.validation.numbers import MARK_NAMES, Evidence, Mark
from tierfall.intake.validation.own_rules import Record
from tierfall.intake.validation.rules import blank_row, rules_for
from tierfall.names.spelling import Unreadable
from tierfall.tables.columns import Figure, Number

# Gives the cell to read in place of the one at this index of the row.
Rewrite = Callable[[Sequence[Cell], int], Cell]
_REMEMBERED_CELLS = 100_000
_EXAMPLES = 3


@dataclass
class Table:
    """A table of a sheet, with what a mapping says of its rows."""

    layout: Layout
    rewrites: Mapping[str, Rewrite] = field(default_factory=dict)
    repeats: str | None = None
    number: int = 0  # its place in the mapping; 0 where there is none


class _Column(dict[Cell, object]):
    """Reads each distinct cell once. Most columns hold a few names, many times over."""

    def __init__(self, read: Reader) -> None:
        self._read = read

    def __missing__(self, cell: Cell) -> object:
        if len(self) > _REMEMBERED_CELLS:
            self.clear()
        value = self[cell] = self._read(cell)
        return value


def decimal_mark(layouts: Sequence[Layout]) -> tuple[Mark | None, str | None]:
    """The mark that the numbers of one file, in all its sheets, point to, and any doubt."""
    evidence = Evidence()
    for layout in layouts:
        described = layout.kind.column
        indexes = [
            index
            for column, index in layout.columns.items()
            if isinstance(described.get(column), Number | Figure)
        ]
        with suppress(LoadRefused):  # reading the rows reports it
            for cell in layout.cells_under([*indexes, *layout.figure_indexes]):
                if isinstance(cell, str):
                    evidence.see(cell)
                    if evidence.settled:
                        break
    comma_separated = layouts[0].sheet.comma_separated
    mark = evidence.mark(comma_separated)
    if mark is None or comma_separated or mark not in evidence.round_figures:
        return mark, None
    text = evidence.round_figures[mark]
    return mark, (
        f"{text} is read as {float(text.replace(',', '.')):g}, and not as {text[:-4]}{text[-3:]},"
        f" since other numbers of the file have a decimal {MARK_NAMES[mark]}"
    )


class RowReader:
    """Iterates over the rows to store, each ending in its row number. Bad rows become faults."""

    def __init__(
        self,
        table: Table,
        vocabulary: Vocabulary,
        mark: Mark | None,
        faults: Faults,
        removing: bool,
        advance: Callable[[int], None],
    ) -> None:
        self.blank_values = 0
        self.met: set[Cell] = set()  # the cells by which `where` has taken a row
        self._table, self._layout, self._faults = table, table.layout, faults
        self._body = TableBody(table.layout, vocabulary, mark, faults, advance)
        self._notes = Notes(table.layout.sheet)
        self._marked: list[str] = []
        kind = table.layout.kind
        self._readers = {
            column: _Column(reader(column, kind, vocabulary, mark, self._marked.append))
            for column in (*kind.columns, "year", "value")
        }
        self._read_value: Reader = self._readers[kind.value or "value"].__getitem__
        if mark == "." and isinstance(kind.column.get(kind.value or "value"), Figure):
            self._read_value = plain_figures_first(self._read_value)
        self._rules = rules_for(kind, vocabulary, removing, self._notes)
        self._needs_value = bool(kind.value) and not removing
        self._vocabulary = vocabulary

    @property
    def left_out(self) -> int:
        return self._body.left_out

    def remarks(self) -> list[str]:
        """What is to be said once the rows are read."""
        notes = list(self._notes)
        if self._marked:
            shown = ", ".join(map(repr, self._marked[:_EXAMPLES]))
            more = " and others" * (len(self._marked) > _EXAMPLES)
            notes.append(str(self._layout.sheet.fault(f"read without their marks: {shown}{more}")))
        return [*self._body.remarks, *notes]

    def __iter__(self) -> Iterator[tuple[object, ...]]:
        layout, kind, rewrites = self._layout, self._layout.kind, self._table.rewrites
        stored = itemgetter(*kind.stored, "source_row")
        value_column = kind.value or "value"
        blank = blank_row(kind) | (self._read_header(layout.constants, None) or {})
        # What a row says of CO2 alone does not stop the other pollutants beside it.
        blank["beside_others"] = any("pollutant" in value.facts for value in layout.values)
        columns = [
            (name, index, self._readers[name], rewrites.get(name))
            for name, index in layout.columns.items()
        ]
        values = [(v.index, self._read_header(v.facts, v.index)) for v in layout.values]
        if any(facts is None for _, facts in values):
            return
        values, read_value = values or [(-1, {})], self._read_value
        rewrite_value, alone = rewrites.get(value_column), len(values) == 1
        for number, cells in self._noting_what_is_met() if layout.where else self._body:
            row = blank.copy()
            row["source_row"] = number
            sound = True
            for name, index, read, rewrite in columns:
                try:
                    row[name] = read[rewrite(cells, index) if rewrite else cells[index]]
                except Unreadable as error:
                    sound = self._refuse(error, number, cells, index)
            for index, facts in values:
                record = row if alone and not facts else {**row, **(facts or {})}
                try:
                    if index >= 0:
                        cell = rewrite_value(cells, index) if rewrite_value else cells[index]
                        record[value_column] = read_value(cell)
                        if record[value_column] is None and (self._needs_value or facts):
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

    def _noting_what_is_met(self) -> Iterator[Row]:
        indexes = [index for index, _ in self._layout.where]
        for number, cells in self._body:
            self.met.update(cells[index] for index in indexes)
            yield number, cells

    def _read_header(self, facts: dict[str, str], index: int | None) -> Record | None:
        record = {}
        for column, text in facts.items():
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
        layout, cause = self._layout, str(error)
        header_facts = [value.facts for value in layout.values if value.index == index]
        text = {**layout.constants, **(header_facts[0] if header_facts else {})}.get(
            error.column or ""
        )
        if error.column in ("unit", "fuel") and error.column not in layout.columns and text:
            # The header is at fault, once.
            at = index if header_facts and error.column in header_facts[0] else None
            fault = layout.fault(f"{error.column} {text!r}: {cause}", at)
        elif index >= 0:
            fault = self._body.fault(cause, number, index, cells[index])
        else:
            fault = layout.sheet.fault(cause, number, error.column)
        self._faults.add(fault)
        return False
