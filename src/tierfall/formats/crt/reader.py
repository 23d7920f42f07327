"""Reads a workbook of the Common Reporting Tables, whose sheets must all be of one year."""

import re
from collections.abc import Mapping, Sequence
from itertools import islice
from pathlib import Path

from tierfall.formats.crt.layouts import Layout
from tierfall.formats.crt.row_labels import folded
from tierfall.formats.crt.sheet_reader import SheetReader
from tierfall.formats.crt.workbook_figures import Workbook
from tierfall.intake.faults import Fault, Faults, LoadRefused
from tierfall.intake.reading.files import read_sheets
from tierfall.intake.reading.sheet import Sheet, as_text
from tierfall.intake.validation.numbers import Mark


def read_crt(
    path: Path, layouts: Sequence[Layout], parents: Mapping[str, str | None], mark: Mark | None
) -> Workbook:
    """`parents` is the category tree. Of a figure that several sheets give, the first is kept."""
    sheets = {folded(sheet.name or ""): sheet for sheet in read_sheets(path)}
    found = [(sheets[name], each) for each in layouts if (name := folded(each.sheet)) in sheets]
    if _is_of_crf_reporter(found[0][0] if found else next(iter(sheets.values()), None)):
        cause = "this is a workbook of CRF Reporter, the format before 2024: only the CRT is read"
        raise LoadRefused(Fault(cause, str(path)))
    if not found:
        raise LoadRefused(Fault("no sheet of the CRT, such as Table1 or Summary1", str(path)))
    book, faults = None, Faults()
    for sheet, layout in found:
        rows = list(sheet.rows())
        top = [as_text(cell) for number, cells in rows if number <= 5 for cell in cells[2:]]
        years = (re.fullmatch(r"(?:Inventory )?((?:19|20)\d\d)", text) for text in top)
        year = next((int(match[1]) for match in years if match), None)
        if year is None:
            raise LoadRefused(sheet.fault("the year is not at the top right of the sheet", 1))
        if book is None:
            book = Workbook(
                sheet, year, next((t for t in top if re.fullmatch("[A-Z]{2}", t)), None)
            )
            book.gwp_set = next((t[-3:] for t in top if re.fullmatch("GWP: AR[456]", t)), "AR5")
        if year != book.year:
            faults.add(sheet.fault(f"is of {year}, and {book.sheet.name} is of {book.year}", 1))
        SheetReader(book, sheet, layout, parents, mark, faults).read(rows)
    faults.refuse_if_any()
    assert book
    book.completeness = sheets.get("table9")
    book.absent = [each.sheet for each in layouts if folded(each.sheet) not in sheets]
    return book


def _is_of_crf_reporter(sheet: Sheet | None) -> bool:
    """Its tables start in column A, which the CRT leaves empty, and name the submission at the top."""
    top = [cells for _, cells in islice(sheet.rows(), 5) if cells] if sheet else []
    return any(as_text(cells[0]) for cells in top) and any(
        re.match(r"Submission \d{4}", as_text(cell)) for cells in top for cell in cells
    )
