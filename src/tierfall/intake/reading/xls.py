"""Reads the worksheets of an xls workbook."""

import io
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any

import xlrd

from tierfall.intake.reading.grid import Grid, Style
from tierfall.intake.reading.number_formats import BUILT_IN, EPOCH_1900, EPOCH_1904, shapes_of
from tierfall.intake.reading.rich_text import Run, Text

_SUPERSCRIPT = 1


def read(path: Path) -> Iterator[Grid]:
    book = xlrd.open_workbook(
        str(path), formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    codes = BUILT_IN | {key: f.format_str for key, f in book.format_map.items() if f.format_str}
    struck = {index for index, font in enumerate(book.font_list) if font.struck_out}
    styles = [
        Style(shapes_of(codes.get(style.format_key, "")), style.font_index in struck)
        for style in book.xf_list
    ]
    for sheet in book.sheets():
        grid = Grid(str(path), sheet.name, EPOCH_1904 if book.datemode else EPOCH_1900)
        grid.appearance.hidden = bool(sheet.visibility)
        grid.appearance.hidden_rows = {r + 1 for r, row in sheet.rowinfo_map.items() if row.hidden}
        grid.appearance.hidden_columns = {
            c for c, column in sheet.colinfo_map.items() if column.hidden
        }
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                fonts = sheet.rich_text_runlist_map.get((row, column))
                content = _runs(cell.value, fonts, book) if fonts else _content(cell)
                grid.put(row + 1, column, content, styles[cell.xf_index])
        for top, below, left, beyond in sheet.merged_cells:
            grid.merge((top + 1, left), (below, beyond - 1))
        for (row, column), note in sheet.cell_note_map.items():
            grid.comment(row + 1, column, note.text)
        yield grid


def _content(cell: Any) -> Text | float:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "yes" if cell.value else "no"
    return cell.value if isinstance(cell.value, str) else float(cell.value)


def _runs(text: str, fonts: list[tuple[int, int]], book: Any) -> Text:
    """`fonts` gives the offset at which each font starts."""
    runs = [Run(text[: fonts[0][0]])]
    for (start, index), (end, _) in pairwise([*fonts, (len(text), 0)]):
        font = book.font_list[index]
        runs.append(Run(text[start:end], bool(font.struck_out), font.escapement == _SUPERSCRIPT))
    return tuple(runs)
