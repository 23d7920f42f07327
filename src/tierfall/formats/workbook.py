"""A thin layer over XlsxWriter: named styles, and cells that keep their type."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from io import BytesIO
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_cell_to_rowcol

from tierfall import progress
from tierfall.output import written_whole

Value = float | str | None
_GRID = {"border": 1, "border_color": "#BFBFBF", "valign": "vcenter"}
_STYLES: dict[str, dict[str, object]] = {
    "plain": {},
    "title": {"bold": True, "font_size": 12},
    "note": {"italic": True, "font_color": "#595959"},
    "header": {**_GRID, "bold": True, "bg_color": "#DDE6F0", "align": "center", "text_wrap": True},
    "label": _GRID,
    "indented": {**_GRID, "indent": 2},
    "strong label": {**_GRID, "bold": True, "bg_color": "#F2F2F2"},
    "cell": {**_GRID, "align": "right"},
    "strong cell": {**_GRID, "align": "right", "bold": True, "bg_color": "#F2F2F2"},
    "entry": {**_GRID, "bg_color": "#FFF8DC"},
    "text": {"num_format": "@"},
    "shaded": {**_GRID, "bg_color": "#A6A6A6"},
    "wrapped": {**_GRID, "text_wrap": True},
    "right": {"align": "right"},
    "degrees": {**_GRID, "num_format": "0.000"},
    "strong right": {"align": "right", "bold": True},
    "link": {**_GRID, "font_color": "#0563C1", "underline": 1},
}
_STYLES |= {
    f"{weight}indent {n}": _STYLES[f"{weight}label"] | {"indent": n}
    for weight in ("", "strong ")
    for n in range(1, 10)
}


class Book:
    def __init__(self, workbook: Any) -> None:
        self._workbook = workbook
        self._formats: dict[tuple[str, str | None], Any] = {}

    def page(self, name: str) -> "Page":
        return Page(self, self._workbook.add_worksheet(name))

    def format(self, style: str, number: float | None = None) -> Any:
        """A small number is shown with an exponent, so that it never looks like zero."""
        digits = None
        if number and style.endswith("cell"):
            size = abs(number)
            digits = "#,##0.00" if size >= 100 else "0.0000" if size >= 0.01 else "0.00E+00"
        if (style, digits) not in self._formats:
            properties = _STYLES[style] | ({"num_format": digits} if digits else {})
            self._formats[style, digits] = self._workbook.add_format(properties)
        return self._formats[style, digits]


class Page:
    """Rows count from 1, as the templates do; columns from 0."""

    def __init__(self, book: Book, worksheet: Any) -> None:
        self._book, self.worksheet = book, worksheet
        worksheet.set_landscape()
        worksheet.set_paper(9)
        worksheet.fit_to_pages(1, 0)

    def put(self, row: int, column: int, value: Value, style: str = "plain") -> None:
        if isinstance(value, str):
            self.worksheet.write_string(row - 1, column, value, self._book.format(style))
        elif value is None:
            self.worksheet.write_blank(row - 1, column, None, self._book.format(style))
        else:
            self.worksheet.write_number(row - 1, column, value, self._book.format(style, value))

    def put_row(self, row: int, column: int, values: Sequence[Value], style: str = "plain") -> None:
        for offset, value in enumerate(values):
            self.put(row, column + offset, value, style)

    def heading(self, cells: str, text: str) -> None:
        """A header over one cell, such as B7, or over a range, such as C7:D7."""
        if ":" in cells:
            self.worksheet.merge_range(cells, "", self._book.format("header"))
        row, column = xl_cell_to_rowcol(cells.partition(":")[0])
        self.put(row + 1, column, text, "header")

    def block(self, row: int, column: int, rows: int, columns: int, text: Value) -> None:
        """A header over so many rows and columns."""
        if rows * columns > 1:
            corners = (row - 1, column, row + rows - 2, column + columns - 1)
            self.worksheet.merge_range(*corners, "", self._book.format("header"))
        self.put(row, column, text, "header")

    def widths(self, *widths: float, style: str = "plain") -> None:
        for column, width in enumerate(widths):
            self.worksheet.set_column(column, column, width, self._book.format(style))

    def freeze(self, rows: int, columns: int) -> None:
        self.worksheet.freeze_panes(rows, columns)


@contextmanager
def workbook(path: Path, made: datetime | None = None) -> Iterator[Book]:
    # XlsxWriter's own temporary files would hide a full disk behind errors of its own.
    packed = BytesIO()
    with written_whole(path) as draft:
        book = xlsxwriter.Workbook(packed, {"in_memory": True})
        if made:
            book.set_properties({"created": datetime(made.year, made.month, made.day)})
        yield Book(book)
        progress.report(f"Writing {path.name}")
        book.close()
        draft.write_bytes(packed.getbuffer())
