"""Reads the worksheets of an xlsx workbook."""

import zipfile
from collections.abc import Iterator
from functools import cache, partial, reduce
from xml.etree.ElementTree import Element

from tierfall.intake.reading.grid import UNCALCULATED, UNSTYLED, Grid
from tierfall.intake.reading.number_formats import EPOCH_1900, EPOCH_1904
from tierfall.intake.reading.rich_text import Text
from tierfall.intake.reading.sheet import MAX_COLUMNS, Place
from tierfall.intake.reading.xlsx_parts import (
    Package,
    is_true,
    local,
    strings_of,
    styles_of,
    text_of,
    unescaped,
)

_DIGITS = "0123456789"
_NO_CELLS = ("chartsheet", "dialogsheet", "xlMacrosheet", "xlIntlMacrosheet")


def read(archive: zipfile.ZipFile, file: str) -> Iterator[Grid]:
    package = Package(archive)
    part = next(iter(package.present("", "officeDocument")), "xl/workbook.xml")
    root = package.tree(part)

    def is_set(element: str, flag: str) -> bool:
        return any(is_true(found.get(flag)) for found in root.iterfind("{*}" + element))

    # A library that cannot calculate stores 0 for a formula, and asks for a full calculation.
    reader = _Reader(package, part, zero_is_no_result=is_set("calcPr", "fullCalcOnLoad"))
    epoch = EPOCH_1904 if is_set("workbookPr", "date1904") else EPOCH_1900
    worksheets = package.related(part, "worksheet")
    others = {k for kind in _NO_CELLS for k in package.related(part, kind)}
    for sheet in root.iterfind("{*}sheets/{*}sheet"):
        relation = {local(key): value for key, value in sheet.attrib.items()}["id"]
        grid = Grid(file, unescaped(sheet.attrib["name"]), epoch)
        grid.appearance.hidden = sheet.get("state", "visible") != "visible"
        if relation and relation not in others:
            reader.fill(grid, worksheets[relation])
        yield grid


class _Reader:
    def __init__(self, package: Package, workbook: str, zero_is_no_result: bool) -> None:
        self._package, self._zero_is_no_result = package, zero_is_no_result
        self._styles, self._strings = styles_of(package, workbook), strings_of(package, workbook)
        self._number = 0

    def fill(self, grid: Grid, part: str) -> None:
        package, self._number = self._package, 0
        rest = package.drain(part, "*/{*}sheetData", partial(self._row, grid))
        for block in rest.iterfind("{*}mergeCells/{*}mergeCell"):
            first, _, last = block.attrib["ref"].partition(":")
            grid.merge(_place(first), _place(last or first))
        for columns in rest.iterfind("{*}cols/{*}col"):
            if _is_hidden(columns, "width"):
                left, right = int(columns.attrib["min"]), int(columns.attrib["max"])
                grid.appearance.hidden_columns.update(
                    range(max(left, 1) - 1, min(right, MAX_COLUMNS))
                )
        for comments in package.present(part, "comments"):
            for comment in package.tree(comments).iterfind(".//{*}comment"):
                text = "".join(piece.text or "" for piece in comment.iterfind(".//{*}t"))
                grid.comment(*_place(comment.attrib["ref"]), text)
        for drawing in package.present(part, "drawing"):
            for box in package.tree(drawing).iterfind(".//{*}txBody"):
                lines = ("".join(t.text or "" for t in p.iterfind(".//{*}t")) for p in box)
                grid.appearance.text_boxes += filter(None, [" ".join(" ".join(lines).split())])

    def _row(self, grid: Grid, row: Element) -> None:
        """A row or a cell that does not give its place follows the one before."""
        given = row.get("r")
        number, column = int(given or self._number + 1), -1
        for cell in row:
            place = cell.get("r")
            column = _index(place.rstrip(_DIGITS)) if place else column + 1
            if len(cell):
                if place and not given:
                    number = _place(place)[0]
                style = self._styles.get(cell.get("s"), UNSTYLED)
                grid.put(number, column, self._content(cell), style)
        if len(row) and _is_hidden(row, "ht"):
            grid.appearance.hidden_rows.add(number)
        self._number = number

    def _content(self, cell: Element) -> Text | float:
        kind, value, formula = cell.get("t", "n"), None, False
        for child in cell:
            name = local(child.tag)
            if name == "is":
                return text_of(child)
            if name == "v":
                value = child.text or ""
            formula = formula or name == "f"
        if formula and (
            value is None
            or (not value and kind != "str")
            or (value == "0" and self._zero_is_no_result)
        ):
            return UNCALCULATED
        if kind == "e":
            return value or "#VALUE!"
        if not value:
            return ""
        if kind == "n":
            return float(value)
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return "yes" if is_true(value) else "no"
        return value.partition("T00:00:00")[0] if kind == "d" else unescaped(value)


def _is_hidden(element: Element, size: str) -> bool:
    return is_true(element.get("hidden")) or float(element.get(size) or 1) == 0


def _place(reference: str) -> Place:
    letters = reference.rstrip(_DIGITS)
    return int(reference[len(letters) :]), _index(letters)


@cache
def _index(letters: str) -> int:
    letters = letters.replace("$", "").upper()
    if not (letters.isascii() and letters.isalpha() and len(letters) <= 3):
        raise ValueError(f"no such column: {letters[:10]}")
    return reduce(lambda number, letter: number * 26 + ord(letter) - 64, letters, 0) - 1
