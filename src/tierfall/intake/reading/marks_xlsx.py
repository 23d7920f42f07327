"""The marks of an xlsx workbook, found by searching the XML of its sheets."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import reduce
from xml.etree import ElementTree

from tierfall.intake.faults import Fault, LoadRefused
from tierfall.intake.reading.marks import (
    PER_CENT,
    TOO_MANY_CELLS,
    UNCALCULATED,
    Marks,
    scales_to_per_cent,
)
from tierfall.intake.reading.sheet import MAX_SHEET_CELLS

_PLACE = rb'<c r="([A-Z]+)(\d+)"'
_ERROR = re.compile(_PLACE + rb'[^>]* t="e"[^>]*>(?:<f[^<]*(?:</f>)?)?<v>([^<]*)')
_FORMULA = re.compile(_PLACE + rb'(?![^>]* t="str")[^>]*><f[^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>')
_ZERO_FORMULA = re.compile(_PLACE + rb"[^>]*><f[^<]*(?:</f>)?<v>0</v>")
_FAR_COLUMN = re.compile(rb'<c r="([A-Z]{2,})\d+"[^>]*[^/]>')
_FILLED_ROW = re.compile(rb'.*<c r="[A-Z]+(\d+)"[^>]*[^/]>', re.DOTALL)
_BUILT_IN_PER_CENT = {"9", "10"}


def scan(archive: zipfile.ZipFile, file: str) -> dict[str, Marks]:
    """The marks of each worksheet. Also refuses one whose cells lie too far apart to be read."""
    styles = "|".join(_per_cent_styles(archive)).encode()
    styled = re.compile(_PLACE + rb'[^>]* s="(?:' + styles + rb')"[^>]*[^/]?>') if styles else None
    # A library that cannot calculate stores 0 for a formula, and asks for this.
    zero_is_no_result = b'fullCalcOnLoad="1"' in archive.read("xl/workbook.xml")
    found = {}
    for name, part in _worksheets(archive):
        marks = Marks()
        width = height = 1
        for xml in _whole_rows(archive, part):
            cells = [(*cell, PER_CENT) for cell in styled.findall(xml)] if styled else []
            if b' t="e"' in xml:
                cells += [(c, r, text.decode()) for c, r, text in _ERROR.findall(xml)]
            if b"<f" in xml:
                cells += [(*cell, UNCALCULATED) for cell in _FORMULA.findall(xml)]
            if zero_is_no_result and b"<f" in xml:
                cells += [(*cell, UNCALCULATED) for cell in _ZERO_FORMULA.findall(xml)]
            for letters, row, mark in cells:
                marks.add(int(row), _index(letters), mark)
            width = max(width, 26, *map(_index, set(_FAR_COLUMN.findall(xml))))
            if last := _FILLED_ROW.match(xml):
                height = max(height, int(last[1]))
            if width * height > MAX_SHEET_CELLS:
                raise LoadRefused(Fault(TOO_MANY_CELLS, file, name))
        found[name] = marks
    return found


def _worksheets(archive: zipfile.ZipFile) -> Iterator[tuple[str, str]]:
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {relation.get("Id"): relation.get("Target", "") for relation in relations}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        relation = next(value for key, value in sheet.attrib.items() if key.endswith("}id"))
        yield sheet.attrib["name"], posixpath.join("xl", targets[relation]).lstrip("/")


def _per_cent_styles(archive: zipfile.ZipFile) -> list[str]:
    if "xl/styles.xml" not in archive.namelist():
        return []
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    formats = _BUILT_IN_PER_CENT | {
        custom.attrib["numFmtId"]
        for custom in styles.iterfind("{*}numFmts/{*}numFmt")
        if scales_to_per_cent(custom.get("formatCode", ""))
    }
    cell_styles = styles.iterfind("{*}cellXfs/{*}xf")
    return [str(i) for i, style in enumerate(cell_styles) if style.get("numFmtId") in formats]


def _whole_rows(archive: zipfile.ZipFile, part: str) -> Iterator[bytes]:
    """The XML in pieces that never split a cell."""
    with archive.open(part) as stream:
        rest = b""
        while chunk := stream.read(4 << 20):
            whole, end, rest = (rest + chunk).rpartition(b"</c>")
            yield whole + end
            rest = rest[-(1 << 20) :]


def _index(letters: bytes) -> int:
    return reduce(lambda number, letter: number * 26 + letter - 64, letters, 0) - 1
