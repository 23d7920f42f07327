"""The marks of an ods workbook."""

import zipfile
from xml.etree import ElementTree

from tierfall.intake.faults import Fault, LoadRefused
from tierfall.intake.reading.marks import PER_CENT, TOO_MANY_CELLS, UNCALCULATED, Marks
from tierfall.intake.reading.sheet import MAX_SHEET_CELLS

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TYPE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}value-type"
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


def scan(archive: zipfile.ZipFile, file: str) -> dict[str, Marks]:
    """Also refuses a worksheet whose cells lie too far apart, or are repeated too often, to be read."""
    found = {}
    name, marks, row, width = "", Marks(), 1, 0
    with archive.open("content.xml") as content:
        for event, element in ElementTree.iterparse(content, ("start", "end")):
            if (event, element.tag) == ("start", f"{_TABLE}table"):
                name, row, width = element.get(f"{_TABLE}name", ""), 1, 0
                marks = found[name] = Marks()
            elif (event, element.tag) == ("end", f"{_TABLE}table-row"):
                rows = range(row, row := row + _count(element, "rows-repeated"))
                column = 0
                for cell in element:
                    columns = range(column, column := column + _count(cell, "columns-repeated"))
                    if not (cell.get(_TYPE) or cell.get(f"{_TABLE}formula")):
                        continue
                    width = max(width, column)
                    if width * rows[-1] > MAX_SHEET_CELLS:
                        raise LoadRefused(Fault(TOO_MANY_CELLS, file, name))
                    if (spanned := _count(cell, "rows-spanned")) > 1:
                        marks.merged.append((rows[0], rows[0] + spanned - 1, columns[0]))
                    if mark := _mark(cell):
                        marks.cells |= {
                            r: marks.cells.get(r, []) + [(c, mark) for c in columns] for r in rows
                        }
                element.clear()
    return found


def _count(element: ElementTree.Element, what: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{what}", 1)))


def _mark(cell: ElementTree.Element) -> str | None:
    if cell.get(_CALC_TYPE) == "error":
        shown = "".join(cell.itertext())
        return shown if shown.startswith("#") else "#VALUE!"
    if cell.get(_TYPE) is None:
        return None if len(cell) else UNCALCULATED  # an empty paragraph is an empty result
    return PER_CENT if cell.get(_TYPE) == "percentage" else None
