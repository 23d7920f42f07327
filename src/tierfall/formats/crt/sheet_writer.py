"""Writes a sheet from its layout. Both workbooks of greenhouse gas tables are made of these."""

from collections.abc import Sequence
from itertools import groupby, takewhile
from math import ceil

from tierfall.formats.cell_source import Source
from tierfall.formats.crt.blank_cells import Cells
from tierfall.formats.crt.layouts import BLANK, GASES, PRECURSORS, SHADED, Layout, Line, column
from tierfall.formats.crt.sheet_rows import Rows, Tree
from tierfall.formats.workbook import Book, Page, Value

_LABELS, _WORDS, _GROUPS, _FIGURES = 66, 48, 17, 14  # the widths of columns
_WORDY = ("description", "NE", "IE", "@category", "@sector", "@code", "@part")


class Sheets:
    def __init__(self, source: Source) -> None:
        self._source, self._cells = source, Cells(source)
        self._tree = Tree(self._cells)
        self.in_shaded_cells: dict[tuple[str, str], None] = {}  # figures that no sheet shows

    def write_year(self, book: Book, layout: Layout, year: int) -> Page:
        """As the template has it, with the year and the country at the top right."""
        page = book.page(layout.sheet)
        last = self._write(page, layout, Rows(layout, self._cells, self._tree, year).lines(), year)
        source = self._source
        about = (
            year,
            source.submission,
            source.country,
            source.gwp_set and f"GWP: {source.gwp_set}",
        )
        for row, text in enumerate(about, start=1):
            page.put(row, last, text or None, "right")
        return page

    def write_years(self, book: Book, layout: Layout) -> None:
        """The years one under another, the latest first; or side by side, in a table of trends."""
        page, source = book.page(layout.sheet), self._source
        latest, *earlier = reversed(source.years)
        top = len(list(takewhile(lambda line: not line.has_figures, layout.lines)))
        lines = Rows(layout, self._cells, self._tree, latest).lines()
        self._write(page, layout, lines, latest)
        about = (source.country, source.submission, source.gwp_set and f"GWP: {source.gwp_set}")
        page.put(5, 1, ", ".join(filter(None, about)), "note")
        if "@years" in layout.lines[-1].items:
            return
        page.put(top, 0, "Year", "header")
        page.worksheet.set_column(0, 0, 7)
        row = top + 1
        for year in (latest, *earlier):
            body = Rows(layout, self._cells, self._tree, year).lines()[top:]
            for number, line in enumerate(body, start=row):
                page.put(number, 0, year, "label")
                if year != latest and line.has_figures:
                    self._write_figures(page, number, layout.table, line, year)
            row += len(body) + 1
        page.worksheet.autofilter(top - 1, 0, row - 3, 0)

    def _write(self, page: Page, layout: Layout, lines: Sequence[Line], year: int) -> int:
        """Returns the last column."""
        items = next(line.items for line in layout.lines if line.has_figures)
        widths = [_width(items, n) for n, item in enumerate(items) for _ in self._years(item, year)]
        page.widths(2, *widths)
        row = 1
        for is_head, group in groupby(lines, lambda line: line.role == "head"):
            block = list(group)
            if is_head:
                _write_heading(
                    page, row, [self._heading(line, items, year) for line in block], widths
                )
            for number, line in enumerate(block, start=row):
                if line.has_figures:
                    self._write_figures(page, number, layout.table, line, year)
                elif line.role == "title":
                    for place, text in enumerate(line.cells, start=1):
                        if text:
                            page.put(number, place, text, "title" if place == 1 else "plain")
            row += len(block)
        if layout.table != "Table9":
            top = next(n for n, line in enumerate(layout.lines) if line.has_figures)
            page.freeze(top, 1 + len(list(takewhile(lambda item: not item, items))))
        return len(widths)

    def _years(self, item: str, year: int) -> list[int]:
        return [y for y in self._source.all_years if y <= year] if item == "@years" else [year]

    def _heading(self, line: Line, items: Sequence[str], year: int) -> list[str | int]:
        cells: list[str | int] = []
        for text, item in zip(line.cells, items, strict=True):
            first, *others = self._years(item, year)
            if text == "@year":
                cells += [first, *others]
            else:
                cells += [text.replace("@base", str(self._cells.base_year())), *["<"] * len(others)]
        return cells

    def _write_figures(self, page: Page, row: int, table: str, line: Line, year: int) -> None:
        strong, place = line.role in ("total", "foot"), 1
        used = max(n for n, item in enumerate(line.items, start=1) if item)
        for spec, item in zip(line.shows()[:used], line.items, strict=False):
            for each in self._years(item, year):
                if spec == SHADED:
                    page.put(row, place, None, "shaded")
                    self._note_if_hidden(table, each, line, item)
                elif line.role == "foot" and spec[0] in ":-":
                    if spec[1:]:
                        page.put(row, place, spec[1:], "strong right")
                elif spec == BLANK and not item:
                    page.put(row, place, None, "label")
                elif not item:
                    style = f"indent {line.indent}" if line.indent else "label"
                    page.put(row, place, spec[1:] or None, f"strong {style}" if strong else style)
                elif item in _WORDY:
                    words = str(self._value(table, each, line, spec) or "")
                    page.put(row, place, words or None, "wrapped")
                    if (height := ceil(1.1 * len(words) / _WORDS)) > 1 and item != "@category":
                        page.worksheet.set_row(row - 1, min(15 * height, 400))
                else:
                    value = self._value(table, each, line, spec)
                    page.put(row, place, value, "strong cell" if strong else "cell")
                place += 1

    def _value(self, table: str, year: int, line: Line, spec: str) -> Value:
        if spec == BLANK or spec[0] == ":":
            return spec[1:] or None
        if not line.category:
            return None
        match spec:
            case "@change":
                return self._cells.change(table, year, line.category, line.item)
            case "@part":
                return line.part
            case "@category":
                return self._tree.full_name(line.category)
            case "@sector":
                return self._tree.sector(line.category)
            case "@code":
                return self._tree.code(line.category)
        shown = column(f"{line.item}|NE" if spec == "@years" else spec)
        value = self._cells.shown(table, year, line.category, line.part, shown.item)
        if value is None and shown.default and shown.default.endswith(" CO2e"):
            return self._cells.given("Table10", year, line.category, "", shown.default)
        if value is None:
            return shown.default
        return value if isinstance(value, str) else value * shown.scale

    def _note_if_hidden(self, table: str, year: int, line: Line, item: str) -> None:
        if item in GASES + PRECURSORS and line.category != "IND":
            cell = self._cells.given(table, year, line.category, line.part, item)
            if isinstance(cell, float) and cell:
                self.in_shaded_cells[line.category, item] = None


def _width(items: Sequence[str], place: int) -> int:
    item = items[place]
    if item in _WORDY:
        return {"@category": _LABELS, "@part": _FIGURES}.get(item, _WORDS)
    if not any(items[: place + 2]):  # a group's label, which runs on into the next column
        return _GROUPS
    return _FIGURES if item else _LABELS if place == 0 else _WORDS


def _write_heading(page: Page, top: int, grid: list[list[str | int]], widths: list[int]) -> None:
    """Each text takes in the cells that point to it, and its row is as high as it needs."""
    for down, cells in enumerate(grid):
        height = 1
        for across, text in enumerate(cells):
            if text in ("<", "^") or (text == "" and not any(cells[across:])):
                continue
            wide = 1 + len(list(takewhile("<".__eq__, map(str, cells[across + 1 :]))))
            high = 1 + len(list(takewhile(lambda row: row[across] == "^", grid[down + 1 :])))  # noqa: B023
            page.block(top + down, 1 + across, high, wide, text or None)
            needed = ceil(1.25 * len(str(text)) / sum(widths[across : across + wide]))
            height = max(height, needed - high + 1)
        page.worksheet.set_row(top + down - 1, 15 * height + 2)
