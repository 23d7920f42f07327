"""The rows under a header that are data, each sifted by the steps that its table needs."""

from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from functools import lru_cache

from tierfall.intake.faults import Fault, Faults
from tierfall.intake.forms import blank_names, months, words
from tierfall.intake.forms.context import TableContext
from tierfall.intake.forms.hidden_cells import as_shown
from tierfall.intake.forms.notes import asides
from tierfall.intake.forms.phrases import Phrases
from tierfall.intake.forms.row_shape import RowShaper
from tierfall.intake.forms.sums import without_sums
from tierfall.intake.forms.titles import AMOUNTS
from tierfall.intake.reading.number_formats import under_either_mark
from tierfall.intake.reading.sheet import Cell, Row, as_text
from tierfall.intake.validation.layout import Layout
from tierfall.intake.validation.names import Vocabulary
from tierfall.intake.validation.numbers import Mark, with_words
from tierfall.names.spelling import loose


class TableBody:
    """Iterates over rows that are at least as wide as the header. `remarks` names the others."""

    def __init__(
        self,
        layout: Layout,
        vocabulary: Vocabulary,
        mark: Mark | None,
        faults: Faults,
        advance: Callable[[int], None],
    ) -> None:
        self._layout, self._advance = layout, advance
        self._context = TableContext(layout, Phrases(vocabulary), mark, faults)
        self.left_out = 0  # by `where` and `where_not`
        self._record = 0  # on a turned sheet, the column that is being read

    @property
    def remarks(self) -> list[str]:
        layout, context = self._layout, self._context
        return [*layout.remarks, *context.remarks, *context.notes, *asides(layout.sheet)]

    def fault(self, cause: str, number: int, index: int | None, found: Cell = "") -> Fault:
        """For a cell of the row that was given last."""
        number = self._record if self._layout.turned else number
        return self._layout.fault_at(
            cause, number, None if index is None or index < 0 else index, found
        )

    def __iter__(self) -> Iterator[Row]:
        layout, context = self._layout, self._context
        appearance = layout.sheet.appearance
        if appearance.hidden:
            fate = (
                "and left out"
                if layout.visible_only
                else "but loaded; --visible-only would leave it out"
            )
            context.remarks.append(str(layout.sheet.fault(f"the sheet is hidden, {fate}")))
            if layout.visible_only:
                return iter(())
        rows: Iterable[Row] = RowShaper(context, self._advance).rows()
        if context.typed:
            rows = blank_names.with_dittos(rows, context)
        if layout.where or layout.where_not:
            rows = self._selected(rows)
        rows = without_sums(rows, context)
        if (
            appearance.hidden_rows
            or appearance.hidden_columns
            or appearance.hidden_cells
            or appearance.struck
        ):
            rows = as_shown(rows, context)
        if layout.fills:
            rows = blank_names.with_titles(rows, context)
        if context.typed and layout.kind.name in AMOUNTS:
            rows = blank_names.noting_blanks(rows, context)
        if context.typed and "note" in layout.columns:
            rows = self._noting_examples(rows, layout.columns["note"])
        if layout.units_beside:
            rows = self._with_units(rows)
        if any(value.parts for value in layout.values):
            rows = months.across(rows, context)
        if layout.month is not None:
            rows = months.down(rows, context, layout.month)
        if layout.shared and not layout.values:
            rows = self._analysed(rows)
        return self._turned_back(rows) if layout.turned else iter(rows)

    def _selected(self, rows: Iterable[Row]) -> Iterator[Row]:
        """Early, since a row that is left out is no part of any sum."""
        where, where_not = self._layout.where, self._layout.where_not
        plain = lru_cache(maxsize=10_000)(lambda cell: loose(as_text(cell)))
        for row in rows:
            cells = row[1]
            wanted = all(plain(cells[index]) in texts for index, texts in where)
            if wanted and not any(plain(cells[index]) in texts for index, texts in where_not):
                yield row
            else:
                self.left_out += 1

    def _noting_examples(self, rows: Iterable[Row], note: int) -> Iterator[Row]:
        for number, cells in rows:
            if cells[note] and as_text(cells[note]).lower().strip("():") in words.EXAMPLES:
                self._context.notes.add("noted as an example, but loaded", number)
            yield number, cells

    def _with_units(self, rows: Iterable[Row]) -> Iterator[Row]:
        """Moves each figure's own unit into its cell, as in `12,5 t`."""
        for number, given in rows:
            cells = list(given)
            for index, beside in self._layout.units_beside.items():
                cell = cells[index]
                text = cell if isinstance(cell, str) else under_either_mark(Decimal(repr(cell)))
                if any(map(str.isdigit, text)):
                    cells[index] = with_words(text, as_text(cells[beside]))
            yield number, cells

    def _analysed(self, rows: Iterable[Row]) -> Iterator[Row]:
        """Of the rows that give a fuel's use, those that give its analysis too."""
        numeric = self._context.numeric
        return (row for row in rows if any(loose(as_text(row[1][index])) for index in numeric))

    def _turned_back(self, rows: Iterable[Row]) -> Iterator[Row]:
        """The history gives a record the row of its first figure, or else of its first label."""
        layout = self._layout
        number = 1 + min(layout.figure_indexes or layout.columns.values())
        for self._record, cells in rows:
            yield number, cells
