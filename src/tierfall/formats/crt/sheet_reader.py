"""Reads one sheet of the CRT by its layout. Rows are found by their code and label."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import takewhile
from math import isclose

from tierfall.formats.crt.layouts import BLANK, SHADED, Layout, Line, column
from tierfall.formats.crt.row_categories import RowCategories
from tierfall.formats.crt.row_labels import clean, code_of, folded
from tierfall.formats.crt.workbook_figures import KEYS, Figure, Key, Workbook, added
from tierfall.intake.faults import Faults
from tierfall.intake.reading.sheet import Cell, Row, Sheet, as_text, column_letters
from tierfall.intake.validation.numbers import Mark, read_number
from tierfall.names.spelling import Unreadable

_FOOTER = re.compile(r"\(\d+\)|Notes?\b|Documentation box|Use the following", re.IGNORECASE)
_NOT_ADDED = re.compile(r".* (factor|CO2e)|given .*")
_WORDS = re.compile(r"description|unit|.*basis|NCV.*")


@dataclass(frozen=True)
class _Row:
    """A row that has been read, and is still to be kept."""

    label: str
    name: str  # of its category
    figures: dict[Key, Figure]
    subtotals_above: list[str]


class SheetReader:
    def __init__(
        self,
        book: Workbook,
        sheet: Sheet,
        layout: Layout,
        parents: Mapping[str, str | None],
        mark: Mark | None,
        faults: Faults,
    ) -> None:
        self._book, self._sheet, self._layout = book, sheet, layout
        self._parents, self._mark, self._faults = parents, mark, faults
        self._lines = layout.labelled_lines
        self._names = [code_of(line.label) or folded(line.label) for line in self._lines]
        self._gases = {folded(label): gas for label, gas in layout.gases.items()}
        self._year_column = 0

    def read(self, rows: Sequence[Row]) -> None:
        places = [n for n, item in enumerate(self._lines[0].items, start=1) if not item]
        labelled = [
            (number, cells, " ".join(label.split()))
            for number, cells in rows
            for label in [_last_text(cells, places)]
            if label
        ]
        start = next((n for n, (*_, label) in enumerate(labelled) if self._starts(label)), None)
        if start is None:
            self._faults.add(
                self._sheet.fault(f"no row such as {self._lines[0].label!r}", None, "B")
            )
            return
        if not self._has_columns([cells for number, cells in rows if number < labelled[start][0]]):
            return
        body = list(takewhile(lambda row: not self._ends(row[2]), labelled[start:]))
        categories = RowCategories(self._layout, self._parents, [label for *_, label in body])
        subtotals: list[tuple[str, _Row]] = []
        for place, (number, cells, label) in enumerate(body):
            line: Line | None
            if gas := self._gases.get(folded(label)):
                items = tuple(item.replace("@gas", gas) for item in categories.head.items)
                line = replace(categories.head, items=items)
            else:
                line = categories.line(place)
            if line:
                figures = self._figures(line, number, cells)
                row = _Row(label, categories.head.label, figures, categories.subtotals_above)
                if categories.subtotal:
                    subtotals.append((categories.subtotal, row))
                else:
                    self._keep_row(row)
            elif self._is_lost(label, cells):
                cause = f"the row {clean(label)!r} is passed over; its figures count in the row above it"
                if self._layout.table != "CRT":
                    cause = f"the row {clean(label)!r} is not known, and is passed over"
                self._book.remarks.append(self._sheet.fault(cause, number))
        for code, row in reversed(subtotals):
            self._keep_row(replace(row, figures=self._not_in_its_rows(code, row.figures)))

    def _ends(self, label: str) -> bool:
        end = self._layout.end
        return bool(_FOOTER.match(label) or (end and label.startswith(end)))

    def _starts(self, label: str) -> bool:
        name = code_of(label) or folded(label)
        return name in self._names or name in self._parents

    def _is_lost(self, label: str, cells: Sequence[Cell]) -> bool:
        numbers = any(isinstance(cell, float) for cell in cells[2 : len(self._lines[0].items) + 1])
        return numbers and not label.startswith(("GREENHOUSE", "Total"))

    def _has_columns(self, top: Sequence[Sequence[Cell]]) -> bool:
        """Gases and units must stand where the template has them. Longer headings may differ."""
        heads = []
        for line in self._layout.lines[: self._layout.lines.index(self._lines[0])]:
            heads += [line] * (line.role == "head")
        if "@years" in self._lines[0].items:
            year = str(self._book.year)
            places = [
                n for cells in top[1:] for n, cell in enumerate(cells) if as_text(cell) == year
            ]
            self._year_column = places[-1] if places else 0
            return bool(places)
        for line in heads:
            for place, heading in enumerate(line.cells, start=1):
                found = {folded(as_text(cells[place])) for cells in top if place < len(cells)}
                is_short = len(heading) > 1 and " " not in heading and not heading.istitle()
                if is_short and folded(heading) not in found:
                    cause = f"the heading {heading!r} is not here: the columns are not the CRT's"
                    self._faults.add(self._sheet.fault(cause, None, column_letters(place)))
                    return False
        return True

    def _figures(self, line: Line, number: int, cells: Sequence[Cell]) -> dict[Key, Figure]:
        values: dict[str, list[float | str]] = defaultdict(list)
        for place, spec in self._columns(line):
            shown = column(spec)
            try:
                value = self._value(cells[place] if place < len(cells) else "", shown.item)
            except Unreadable as error:
                letters = column_letters(place)
                self._faults.add(self._sheet.fault(str(error), number, letters, cells[place]))
                continue
            if value is not None:
                values[shown.item].append(value if isinstance(value, str) else value / shown.scale)
        if ":NCV" in line.items and any("GCV" in as_text(cell) for cell in cells[2:]):
            cause = (
                "consumption in gross calorific values (GCV) is left out: the tables here are net"
            )
            if (
                values.pop("consumption", None)
                and self._sheet.fault(cause) not in self._book.remarks
            ):
                self._book.remarks.append(self._sheet.fault(cause))
        place_in_book = (self._layout.table, line.category, line.part)
        return {
            (*place_in_book, item): Figure(added(terms), self._sheet, number)
            for item, terms in values.items()
        }

    def _not_in_its_rows(self, subtotal: str, figures: dict[Key, Figure]) -> dict[Key, Figure]:
        """A subtotal keeps only the amounts that no row under it gives, on this sheet or another."""
        rows = self._book.rows_under.get(subtotal)
        if not rows:
            return figures

        def is_in_rows(table: str, _: str, part: str, item: str) -> bool:
            below = (self._book.figures.get((table, row, part, item)) for row in rows)
            return any(figure and not isinstance(figure.value, str) for figure in below)

        return {
            key: figure
            for key, figure in figures.items()
            if not (
                isinstance(figure.value, str) or _NOT_ADDED.fullmatch(key[3]) or is_in_rows(*key)
            )
        }

    def _keep_row(self, row: _Row) -> None:
        for key, figure in row.figures.items():
            table, category, *_ = key
            if "-" in category and table == "CRT":
                self._book.own_rows.setdefault(category, row.name)
            for subtotal in row.subtotals_above:
                self._book.rows_under.setdefault(subtotal, set()).add(category)
            self._keep(key, figure, row.label)

    def _columns(self, line: Line) -> Iterator[tuple[int, str]]:
        if not line.category:
            return
        if self._year_column:
            if SHADED not in line.cells:
                yield self._year_column, line.item
            return
        for place, (cell, item) in enumerate(zip(line.cells, line.items, strict=True), start=1):
            spec = item if cell == SHADED else cell or item
            if item and spec != BLANK and spec[0] not in ":@":
                yield place, spec

    def _keep(self, key: Key, figure: Figure, label: str) -> None:
        kept = self._book.figures.setdefault(key, figure)
        if isinstance(figure.value, str) or kept is figure:
            return
        if isinstance(kept.value, str):
            self._book.figures[key] = figure
        elif kept.sheet is figure.sheet and "-" in key[1] and not key[3].endswith(" factor"):
            # Two of a country's own rows have one label.
            self._book.figures[key] = replace(kept, value=kept.value + figure.value)
        elif not isclose(kept.value, figure.value, rel_tol=1e-6):
            self._book.remarks.append(
                figure.fault(
                    f"{key[3]} of {clean(label)} is {figure.value:.10g} here, and"
                    f" {kept.value:.10g} in {kept.sheet.name}, row {kept.row}, which is taken"
                )
            )

    def _value(self, cell: Cell, item: str) -> float | str | None:
        text = as_text(cell)
        if not text.strip("-–—"):
            return None
        if _WORDS.fullmatch(item):
            return clean(text) or None
        words = re.split(r"\s*[,;]\s*", text.strip('"'))
        if self._layout.table == "Summary3":
            return ",".join(word for word in words if word not in KEYS) or None
        if not isinstance(cell, str):
            return float(cell)
        # NR is no key of the CRT: what is not reported is not estimated.
        keys = {"NE" if word.upper() == "NR" else word.upper() for word in words}
        if keys <= set(KEYS):
            return ",".join(sorted(keys))
        if text == "no GWP":
            return text
        return float(read_number(text.removesuffix("%"), self._mark))


def _last_text(cells: Sequence[Cell], places: Sequence[int]) -> str:
    texts = [as_text(cells[place]) for place in places if place < len(cells)]
    return next((text for text in reversed(texts) if text), "")
