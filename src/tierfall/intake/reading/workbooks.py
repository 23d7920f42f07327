"""Reads xlsx, xls and ods."""

import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import ParseError

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook
from xlrd import XLRDError

from tierfall.intake.faults import Fault, LoadRefused
from tierfall.intake.reading import marks_ods, marks_xls, marks_xlsx
from tierfall.intake.reading.marks import PER_CENT, TOO_MANY_CELLS, Marks, per_cent
from tierfall.intake.reading.sheet import (
    MAX_SHEET_CELLS,
    MAX_UNPACKED_BYTES,
    Cell,
    Row,
    Sheet,
    as_text,
)

# Worksheets of ordinary data pack some 10 to 50 times; only padding packs far better.
_MAX_PACKING = 200
_ALWAYS_UNPACKED_BYTES = 50 << 20
_DAMAGED = (
    CalamineError,
    XLRDError,
    zipfile.BadZipFile,
    zlib.error,
    ParseError,
    KeyError,
    ValueError,
)


def read_workbook(path: Path, digest: str, packed: bool) -> list[Sheet]:
    try:
        marks = _scan_archive(path) if packed else None
        with path.open("rb") as file:
            workbook = CalamineWorkbook.from_filelike(file)
        if marks is None:
            marks = marks_xls.scan(path)
        return [
            _sheet(str(path), digest, workbook.get_sheet_by_name(name), marks.get(name, Marks()))
            for name in workbook.sheet_names
        ]
    except _DAMAGED as error:
        cause = f"not a readable workbook; it may be damaged or have a password ({error})"
        raise LoadRefused(Fault(cause, str(path))) from error


def _scan_archive(path: Path) -> dict[str, Marks]:
    with zipfile.ZipFile(path) as archive:
        _refuse_huge(path, archive)
        if damaged := archive.testzip():  # as is a part that is larger than it claims
            raise zipfile.BadZipFile(f"{damaged} does not match its checksum")
        scan = marks_ods.scan if "content.xml" in archive.namelist() else marks_xlsx.scan
        return scan(archive, str(path))


def _refuse_huge(path: Path, archive: zipfile.ZipFile) -> None:
    unpacked = sum(part.file_size for part in archive.infolist())
    allowed = max(_ALWAYS_UNPACKED_BYTES, _MAX_PACKING * path.stat().st_size)
    if unpacked > min(MAX_UNPACKED_BYTES, allowed):
        raise LoadRefused(
            Fault(
                f"the workbook is too large: it unpacks to {unpacked >> 20:,} MiB (the limit is"
                f" {MAX_UNPACKED_BYTES >> 30} GiB, and {_MAX_PACKING} times its own size)",
                str(path),
            )
        )


def _sheet(file: str, digest: str, source: CalamineSheet, marks: Marks) -> Sheet:
    last_row, last_column = source.end or (-1, -1)
    if (last_row + 1) * (last_column + 1) > MAX_SHEET_CELLS:
        raise LoadRefused(Fault(TOO_MANY_CELLS, file, source.name))
    margin = [""] * (source.start or (0, 0))[1]

    def rows() -> Iterator[Row]:
        if last_row < 0:
            return
        for number, values in enumerate(source.iter_rows(), start=1):
            cells = [*margin, *map(_cell, values)]
            for column, mark in marks.cells.get(number, ()):
                cells += [""] * (column + 1 - len(cells))
                shown = cells[column]
                if mark != PER_CENT:
                    cells[column] = mark
                elif isinstance(shown, float):
                    cells[column] = per_cent(shown)
            yield number, cells

    sheet = Sheet(file, digest, rows, source.name, approximate_rows=last_row + 1)
    tall: dict[int, list[tuple[int, int]]] = {}
    blocks = [(top + 1, end[0] + 1, left) for (top, left), end in source.merged_cell_ranges or ()]
    for top, bottom, left in blocks + marks.merged:
        if bottom > top:
            tall.setdefault(top, []).append((left, min(bottom, last_row + 1)))
    for number, cells in rows() if tall else ():
        for column, bottom in tall.get(number, ()):
            if column < len(cells) and as_text(cells[column]):
                for covered in range(number + 1, bottom + 1):
                    sheet.merged.setdefault(covered, []).append((column, cells[column]))
    return sheet


def _cell(value: object) -> Cell:
    if isinstance(value, str | float):
        return value
    if isinstance(value, bool):
        return "yes" if value else "no"
    return float(value) if isinstance(value, int) else str(value)
