"""The marks of an xls workbook."""

import io
from pathlib import Path

import xlrd

from tierfall.intake.reading.marks import PER_CENT, Marks, scales_to_per_cent


def scan(path: Path) -> dict[str, Marks]:
    book = xlrd.open_workbook(
        str(path), formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    formats = {key: form.format_str or "" for key, form in book.format_map.items()}
    scaled = [scales_to_per_cent(formats.get(style.format_key, "")) for style in book.xf_list]
    found = {}
    for sheet in book.sheets():
        marks = found[sheet.name] = Marks()
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    marks.add(row + 1, column, xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
                elif cell.ctype == xlrd.XL_CELL_NUMBER and scaled[cell.xf_index]:
                    marks.add(row + 1, column, PER_CENT)
    return found
