"""Squares the rows with their header, and stops those that are plainly no data."""

from collections.abc import Callable, Iterator
from itertools import chain, islice

from tierfall.intake.forms import words
from tierfall.intake.forms.context import TableContext
from tierfall.intake.forms.shifted_cells import ShiftedCells
from tierfall.intake.forms.title_text import TitleReader
from tierfall.intake.reading.sheet import Cell, Row
from tierfall.intake.validation.headers import column_named
from tierfall.names.spelling import loose

_OWN_SHEET = "give what follows a sheet of its own"


class RowShaper:
    """An ordinary row costs a few quick tests, since a large file has millions."""

    def __init__(self, context: TableContext, advance: Callable[[int], None]) -> None:
        self._context, self._advance = context, advance
        self._layout = layout = context.layout
        self._named = {index: column for column, index in layout.columns.items()}
        self._header = words.filled(layout.headers)
        required = [index for index, name in self._named.items() if name in layout.kind.required]
        self._needed = {*required, *layout.figure_indexes}

    def rows(self) -> Iterator[Row]:
        layout, rows = self._layout, self._layout.sheet.typed_rows()
        width, merged, first = len(layout.headers), layout.sheet.merged, layout.first_row
        head = list(islice(rows, 100))
        shifted_cells = ShiftedCells(
            self._context, [len(c) for n, c in head if n >= first and any(c)]
        )
        probe = next(iter(self._named), min(layout.figure_indexes, default=0))
        unusual, watched = (
            {"", "\xa0", "---", *layout.headers[probe : probe + 1]},
            shifted_cells.watched,
        )
        # A footer fills one cell, and a signature a few. Among new names, any row may be a header.
        sparse = 0 if layout.kind.declares else width - (4 if self._context.typed else 1)
        for count, row in enumerate(chain(head, rows), start=1):
            number, cells = row
            if not count % 10_000:
                self._advance(10_000)
            if number < first:
                continue
            if not (
                len(cells) != width
                or cells[probe] in unusual
                or cells.count("") >= sparse
                or number in merged
                or (watched and any(cells[index] != "" for index in watched))
            ):
                yield row
            elif self._is_data(row, shifted_cells):
                yield number, self._squared(row)

    def _squared(self, row: Row) -> list[Cell]:
        layout, (number, given) = self._layout, row
        cells = [*given, *[""] * (len(layout.headers) - len(given))]
        for index, cell in layout.sheet.merged.get(number, ()):
            if index in self._named or index == layout.month:
                cells[index] = cell
        return cells

    def _is_data(self, row: Row, shifted_cells: ShiftedCells) -> bool:
        context, (number, cells) = self._context, row
        texts = words.filled(cells)
        if not texts or self._layout.sheet.kind:
            return bool(texts)
        if texts == self._header:  # again, as at the top of a page
            return False
        index, first = next(iter(texts.items()))
        if cause := self._starts_something_else(row, texts):
            context.refuse(f"{cause}: {_OWN_SHEET}", number, index, first)
            return False
        if not self._is_in_place(index, first) and self._is_footer(texts):
            context.notes.add("passed over, as no data", number, " ".join(texts.values()))
            return False
        return not shifted_cells.refuses(number, len(cells), texts)

    def _is_in_place(self, index: int, text: str) -> bool:
        is_name = self._context.phrases.codes(self._named.get(index, ""), text)
        return bool(is_name) or (index in self._context.numeric and len(text) < 12)

    def _starts_something_else(self, row: Row, texts: dict[int, str]) -> str | None:
        """What is left of this once a sheet is cut into blocks, or where it is too large to be."""
        layout = self._layout
        if layout.kind.declares == "alias":  # its rows start with the names of columns
            return None
        # Anywhere else these would be unknown names; here they would become new ones.
        read = (text for at, text in texts.items() if at in self._named or not layout.header(at))
        if layout.kind.declares and len(set(map(column_named, read)) - {None}) > 1:
            return "another table starts here"
        short = len(texts) <= 2 and not self._is_in_place(*next(iter(texts.items())))
        if short and TitleReader(self._context.phrases).labelled(row, strictly=True):
            return "this title stands among the rows"
        return None

    def _is_footer(self, texts: dict[int, str]) -> bool:
        index, first = next(iter(texts.items()))
        looks_so = words.is_aside(first) or first.endswith(":")
        if len(texts) == 1:
            # Only where a name is all that a row needs could it be one.
            return looks_so or words.is_sentence(first) or bool(self._needed - {index})
        if not any(map(str.isalnum, first)):
            return not any(map(str.isalnum, "".join(texts.values())))
        has_figure = not texts.keys().isdisjoint(self._layout.figure_indexes)
        starts_freely = index in (*self._context.remark_indexes, *self._context.headless)
        if has_figure or starts_freely or len(texts) > 2:
            return first.endswith(":") and bool(words.SIGNATURE.match(loose(first)))
        return looks_so
