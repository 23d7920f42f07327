"""The proof on a real submission: Italy's 1990 and 2023 (ISPRA) go in, and come out the same."""

import json
import re
from collections import Counter
from math import isclose

from python_calamine import CalamineWorkbook

from tierfall.formats.cell_source import Selection
from tierfall.formats.crt.importer import import_live
from tierfall.formats.crt.layouts import layouts
from tierfall.formats.crt.reader import read_crt
from tierfall.formats.crt.writer import export_crt

YEARS = (1990, 2023)
# The last column of the table proper, where a box of "Additional information" stands beside it.
BOXES = {"Table1.D": 8, "Table3.A": 6, "Table5.D": 11}


def numbers(path):
    """Every number of a workbook by sheet, row and column. It shares nothing with the reader.

    A row is known by its label, the last code above it, and how often those have come before.
    """
    book, found = CalamineWorkbook.from_path(path), {}
    for name in book.sheet_names:
        seen, code, years = Counter(), "", {}
        for row in book.get_sheet_by_name(name).to_python(skip_empty_area=False)[6:]:
            texts = [
                c for c in row[1 : 4 if name == "Table1.A(b)" else 2] if isinstance(c, str) and c
            ]
            text = re.sub(r"\(\d+( ?, ?\d+)*\)|\(please specify\)", "", "".join(texts[-1:]))
            label = re.sub(r"\W", "", text).lower()
            if coded := re.match(
                r"\d(\. ?[A-J]\b(\. ?\d+(\. ?[a-z]\b(\.[ivx]+\b(\.\d)?)?)?)?)?", text
            ):
                code = label = re.sub(r"\W", "", coded[0])
            seen[code, label] += 1
            if name.startswith("Table10") and label.startswith("greenhouse"):
                years = {n: str(cell)[:4] for n, cell in enumerate(row)}
                continue
            for place, cell in enumerate(row):
                if isinstance(cell, float):
                    found[name, code, label, seen[code, label], years.get(place, place)] = cell
    return found, book.sheet_names


def keep_previous_submission(db, paths):
    """Italy's submission of 2024 is known from the columns "Previous submission" of Table8."""
    table8 = [layout for layout in layouts("crt") if layout.table == "Table8"]
    cells = [
        {"official_table": "CRT", "year": book.year, "category": category}
        | {"item": item.replace("previous", "CO2e")}
        | {"text" if isinstance(figure.value, str) else "value": figure.value}
        for book in (read_crt(path, table8, {}, None) for path in paths)
        for (_, category, _, item), figure in book.figures.items()
        if item.endswith(" previous")
    ]
    db.sql("SELECT archive.import_cells('2024', 'IT', 'Table8', '', %s::json)", json.dumps(cells))


def test_italys_tables_come_out_as_they_went_in_with_every_total_computed_here(db, shared):
    paths = [shared / f"data/crt-italy-{year}.xlsx" for year in YEARS]
    (remark,) = import_live(db.connection, paths).remarks  # none says that a parent is not its sum
    assert remark.endswith("takes C and NE as zero: exports of other-oil")
    named = db.sql(
        "SELECT DISTINCT crf FROM input.measurements JOIN input.activities USING (activity)"
        " WHERE value IS NOT NULL"
    )
    assert not {code for (code,) in named} & {
        "1",
        "1A",
        "1A3b",
        "1D3",
        "2",
        "2F1",
        "3B4",
        "4A",
        "5C1",
    }
    keep_previous_submission(db, paths)
    export_crt(db.connection, db.folder, Selection(compare="2024"))

    compared, missed, added = Counter(), Counter(), set()
    for year, path in zip(YEARS, paths, strict=True):
        (theirs, _), (ours, sheets) = numbers(path), numbers(db.folder / f"crt-{year}.xlsx")
        added |= {place[:3] for place in ours.keys() - theirs.keys()}
        for place, value in theirs.items():
            sheet, *_, column = place
            if sheet not in sheets or (str(column).isdigit() and 1990 < int(column) < 2023):
                continue
            compared[year] += 1
            # Table8 has differences of equal sums, such as 1e-13, that are the noise of doubles.
            noise = 1e-8 if sheet.startswith("Table8") else 1e-12
            if place not in ours or not isclose(value, ours[place], rel_tol=1e-9, abs_tol=noise):
                is_in_box = sheet in BOXES and column > BOXES[sheet]
                missed[year, "additional information" if is_in_box else place] += 1
    assert compared == {1990: 3588, 2023: 3588}
    assert missed == {(year, "additional information"): 30 for year in YEARS}
    assert added == {("Table1.A(a)s4", "1A5b", "liquidfuels"), ("Table1.A(b)", "", "peat")}
