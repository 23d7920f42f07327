"""The proof on a real submission: Italy's 1990 and 2023 (ISPRA) go in, and come out the same."""

import re
from collections import Counter
from math import isclose

import pytest
from python_calamine import CalamineWorkbook

import tierfall
from tierfall.export.crt import export_crt
from tierfall.export.source import Selection
from tierfall.importers.crt import import_live

YEARS = (1990, 2023)


def numbers(path):
    """Every number of a workbook by sheet, row and column. It shares nothing with the reader.

    A row is known by its label, the last code above it, and how often those have come before.
    """
    book, found = CalamineWorkbook.from_path(path), {}
    for name in book.sheet_names:
        rows = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
        seen, code, years = Counter(), "", {}
        for row in rows[6:]:
            texts = [c for c in row[1 : 4 if name == "Table1.A(b)" else 2] if isinstance(c, str) and c]
            text = re.sub(r"\(\d+( ?, ?\d+)*\)|\(please specify\)|_x000d_", "", "".join(texts[-1:]))
            label = re.sub(r"\W", "", text).lower()
            if coded := re.match(r"\d(\. ?[A-J]\b(\. ?\d+(\. ?[a-z]\b(\.[ivx]+\b(\.\d)?)?)?)?)?", text):
                code = label = re.sub(r"\W", "", coded[0])
            seen[code, label] += 1
            if name.startswith("Table10") and label.startswith("greenhouse"):
                years = {n: int(c) if re.fullmatch(r"\d{4}(\.0)?", str(c)) else "change" for n, c in enumerate(row)}
                continue
            for place, cell in enumerate(row):
                if isinstance(cell, float) or (name.startswith("Table8") and cell in ("NO", "NA")):
                    found[name, code, label, seen[code, label], years.get(place, place)] = cell
    return found, book.sheet_names


def cause(place):
    """Why a number of Italy's is not expected of us. None if it is."""
    sheet, code, label, _, column = place
    if sheet.startswith("Table10") and column not in (*YEARS, "change"):
        return "a year that was not imported"
    if sheet.startswith("Table8"):
        return "needs the submission of 2024"
    if column > {"Table1.D": 8, "Table3.A": 6, "Table5.D": 11}.get(sheet, 99) if column != "change" else False:
        return "additional information"
    return None


def compare(theirs, ours):
    wanted, _ = numbers(theirs)
    made, sheets = numbers(ours)
    wanted = {p: v for p, v in wanted.items() if p[0] in sheets and isinstance(v, float)}
    misses = {p: (v, made.get(p)) for p, v in wanted.items() if not (isinstance(made.get(p), float) and isclose(v, made[p], rel_tol=1e-9, abs_tol=1e-12))}
    extra = {p: v for p, v in made.items() if p not in wanted and isinstance(v, float)}
    return wanted, misses, extra
