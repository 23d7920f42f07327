"""Reads the worksheets of an ods workbook."""

import zipfile
from collections.abc import Iterator
from functools import cache
from itertools import product
from xml.etree.ElementTree import Element, iterparse, parse

from tierfall.intake.reading.grid import UNCALCULATED, Grid, Style
from tierfall.intake.reading.ods_styles import OFFICE, TABLE, TEXT, Styles
from tierfall.intake.reading.rich_text import Run, Text
from tierfall.intake.reading.sheet import MAX_COLUMNS

_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_TEXT_BOXES = ("text-box", "custom-shape")
_SPACES = {f"{TEXT}s": " ", f"{TEXT}tab": "\t", f"{TEXT}line-break": "\n"}


def read(archive: zipfile.ZipFile, file: str) -> Iterator[Grid]:
    styles = Styles()
    if "styles.xml" in archive.namelist():
        with archive.open("styles.xml") as stream:
            for group in parse(stream).iterfind(f"{OFFICE}styles"):
                styles.add(group)
    tables: list[_Table] = []  # a table within a table is a chart's data
    with archive.open("content.xml") as stream:
        for event, element in iterparse(stream, ("start", "end")):
            if element.tag == f"{TABLE}table" and event == "start":
                tables.append(_Table(element, styles, file))
            elif event == "start":
                continue
            elif element.tag == f"{TABLE}table":
                table = tables.pop()
                element.clear()
                if not tables:
                    yield table.grid
            elif element.tag == f"{OFFICE}automatic-styles":
                styles.add(element)
            elif tables:
                tables[-1].take(element)


class _Table:
    def __init__(self, element: Element, styles: Styles, file: str) -> None:
        self.grid = Grid(file, element.get(f"{TABLE}name", ""))
        self.grid.appearance.hidden = styles.hides_table(element.get(f"{TABLE}style-name"))
        self._styles, self._style_of = styles, cache(styles.of_cell)
        self._column_styles: list[str | None] = []
        self._next_row = 1

    def take(self, element: Element) -> None:
        if element.tag == f"{TABLE}table-row":
            self._row(element)
            element.clear()
        elif element.tag == f"{TABLE}table-column":
            left = len(self._column_styles)
            columns = range(left, min(left + _count(element, "columns-repeated"), MAX_COLUMNS))
            self._column_styles += [element.get(f"{TABLE}default-cell-style-name")] * len(columns)
            if _is_hidden(element):
                self.grid.appearance.hidden_columns.update(columns)
        elif element.tag.endswith(_TEXT_BOXES):
            text = " ".join("".join(line.itertext()) for line in element.iter(f"{TEXT}p"))
            self.grid.appearance.text_boxes += filter(None, [text.strip()])

    def _row(self, row: Element) -> None:
        grid, top, right = self.grid, self._next_row, 0
        self._next_row += _count(row, "rows-repeated")
        rows = range(top, self._next_row)
        for cell in row:
            left, right = right, right + _count(cell, "columns-repeated")
            height, width = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
            if height * width > 1:
                grid.merge((top, left), (top + height - 1, left + width - 1))
            for note in cell.iterfind(f"{OFFICE}annotation"):
                lines = ("".join(line.itertext()) for line in note.iter(f"{TEXT}p"))
                grid.comment(top, left, " ".join(lines))
            style = self._style(row, cell, left)
            if (content := self._content(cell, style)) not in ("", ()):
                grid.make_room(len(rows) * (right - left))
                for number, column in product(rows, range(left, right)):
                    grid.put(number, column, content, style)
                if _is_hidden(row):
                    grid.appearance.hidden_rows.update(rows)

    def _style(self, row: Element, cell: Element, column: int) -> Style:
        name = cell.get(f"{TABLE}style-name") or row.get(f"{TABLE}default-cell-style-name")
        if name is None and column < len(self._column_styles):
            name = self._column_styles[column]
        return self._style_of(name, cell.get(f"{OFFICE}value-type") == "percentage")

    def _content(self, cell: Element, style: Style) -> Text | float:
        kind, lines = cell.get(f"{OFFICE}value-type"), cell.findall(f"{TEXT}p")
        if cell.get(_CALC_TYPE) == "error":
            shown = "".join(text for line in lines for text in line.itertext())
            return shown if shown.startswith("#") else "#VALUE!"
        if kind in ("float", "percentage", "currency"):
            return float(cell.attrib[f"{OFFICE}value"])
        if kind == "boolean":
            return "yes" if cell.get(f"{OFFICE}boolean-value") == "true" else "no"
        if kind == "date":
            date = cell.attrib[f"{OFFICE}date-value"].removesuffix("T00:00:00").replace("T", " ")
            return date[:4] if style.shapes and style.shapes[0].year_only else date
        if not lines:  # an empty paragraph is an empty result
            uncalculated = kind is None and cell.get(f"{TABLE}formula")
            return UNCALCULATED if uncalculated else cell.get(f"{OFFICE}string-value", "")
        runs = [run for line in lines for run in (Run("\n"), *self._runs(line, Run("")))][1:]
        return tuple(runs) if any(run.text.strip() for run in runs) else ""

    def _runs(self, element: Element, font: Run) -> Iterator[Run]:
        if element.tag == f"{TEXT}span":
            name = element.get(f"{TEXT}style-name")
            struck = self._styles.strikes(name)
            font = Run("", font.struck if struck is None else struck, self._styles.raises(name))
        yield font._replace(text=_SPACES.get(element.tag) or element.text or "")
        for child in element:
            yield from self._runs(child, font)
            yield font._replace(text=child.tail or "")


def _count(element: Element, what: str) -> int:
    return max(1, int(element.get(f"{TABLE}number-{what}", 1)))


def _is_hidden(element: Element) -> bool:
    return element.get(f"{TABLE}visibility", "visible") != "visible"
