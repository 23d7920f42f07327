"""Reads the cells of an Annex I workbook (NFR 2019-1), from any country."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path

from tierfall.database import Connection
from tierfall.intake.checking.cells import NO_VALUE, read_keys, read_year
from tierfall.intake.checking.headers import loose
from tierfall.intake.checking.names import Vocabulary
from tierfall.intake.checking.numbers import Evidence, Mark, mark_named, read_number
from tierfall.intake.faults import Fault, Faults, Unreadable
from tierfall.intake.reading.files import read_sheets
from tierfall.intake.reading.sheet import Cell, Sheet, as_text, column_letters

_CODE, _FIRST_VALUE = 1, 4  # columns B and E
_ACTIVITY_COLUMNS = {
    "liquid fuels": "liquid",
    "solid fuels": "solid",
    "gaseous fuels": "gaseous",
    "biomass": "biomass",
    "other fuels": "other",
    "other activity (specified)": "production",
    "other activity units": "production_unit",
}


@dataclass(frozen=True)
class AnnexCell:
    row: int
    nfr: str
    item: str
    value: Decimal | None
    text: str | None


@dataclass
class AnnexYear:
    sheet: Sheet
    year: int
    country: str | None
    cells: list[AnnexCell] = field(default_factory=list)


def read_annex(
    connection: Connection, path: Path, remarks: list[str], decimal: str | None = None
) -> list[AnnexYear]:
    """Rows are found by their code and columns by their heading, wherever they stand."""
    reader = _Reader(connection, remarks, mark_named(decimal) if decimal else None)
    years: dict[int, AnnexYear] = {}
    for sheet in read_sheets(path):
        if (read := reader.read(sheet)) is None:
            remarks.append(str(sheet.fault("passed over, not an Annex I table")))
        elif years.setdefault(read.year, read) is not read:
            twin = years[read.year].sheet.name
            reader.faults.add(
                sheet.fault(f"sheet {twin!r} is for the same year", found=str(read.year))
            )
    if not years and not reader.faults:
        reader.faults.add(
            Fault("no worksheet is an Annex I table (NFR Code in column B)", str(path))
        )
    reader.faults.refuse_if_any()
    return sorted(years.values(), key=lambda read: read.year)


def _activity_item(heading: str, unit: str) -> str | None:
    item = _ACTIVITY_COLUMNS.get(loose(heading))
    is_fuel = item is not None and not item.startswith("production")
    if is_fuel and re.findall(r"\w+", unit.upper()) not in (["TJ", "NCV"], ["TJ"], []):
        raise Unreadable(f"its unit is {unit!r}, and the template's is 'TJ NCV'")
    return item


class _Reader:
    def __init__(self, connection: Connection, remarks: list[str], mark: Mark | None) -> None:
        self.faults = Faults()
        self._remarks, self._mark = remarks, mark
        self._vocabulary = Vocabulary(connection)
        query = "SELECT pollutant, unit FROM ref.pollutants WHERE convention = 'NFR'"
        self._units: dict[str, str] = dict(connection.execute(query).fetchall())
        query = "SELECT category FROM ref.categories WHERE convention = 'NFR' AND kind = 'category'"
        self._categories = {code for (code,) in connection.execute(query)}

    def read(self, sheet: Sheet) -> AnnexYear | None:
        grid = {number: [*cells, *[""] * _FIRST_VALUE] for number, cells in sheet.rows()}
        header = next((n for n, row in grid.items() if loose(as_text(row[_CODE])) == "nfr code"), 0)
        if header < 2:
            return None
        facts = {
            loose(as_text(row[0])).rstrip(":"): (n, as_text(row[1])) for n, row in grid.items()
        }
        number, written = facts.get("year", (6, ""))
        try:
            read = AnnexYear(
                sheet, read_year(written), facts.get("country", (0, ""))[1].upper() or None
            )
        except Unreadable as error:
            self.faults.add(sheet.fault(str(error), number, "B (YEAR)", written))
            return None
        columns = self._columns(sheet, header, grid[header - 1], grid[header])
        rows = list(self._rows(sheet, grid, header, columns))
        evidence = Evidence()
        for _, _, cells in rows:
            for index in columns:
                if isinstance(cell := cells[index], str):
                    evidence.see(cell)
        mark = self._mark or evidence.mark(comma_separated=False)
        for number, code, cells in rows:
            for index, item in columns.items():
                try:
                    if as_text(cells[index]) not in NO_VALUE:
                        read.cells.append(
                            AnnexCell(number, code, item, *self._cell(cells[index], item, mark))
                        )
                except Unreadable as error:
                    label = f"{column_letters(index)} ({item})"
                    self.faults.add(sheet.fault(str(error), number, label, cells[index]))
        filled = sum(c.nfr in self._categories and c.item in self._units for c in read.cells)
        if blank := len(self._categories) * len(self._units) - filled:
            self._remarks.append(str(sheet.fault(f"{blank:,} emission cells are blank or missing")))
        return read

    def _columns(
        self, sheet: Sheet, number: int, headings: Sequence[Cell], units: Sequence[Cell]
    ) -> dict[int, str]:
        columns: dict[int, str] = {}
        for index in range(_FIRST_VALUE, min(len(headings), len(units))):
            if not (heading := as_text(headings[index])):
                continue
            try:
                unit = as_text(units[index])
                item = _activity_item(heading, unit) or self._pollutant(heading, unit)
                if item in columns.values():
                    raise Unreadable("the column stands twice")
                columns[index] = item
            except Unreadable as error:
                self.faults.add(sheet.fault(str(error), number - 1, column_letters(index), heading))
        return columns

    def _pollutant(self, heading: str, unit: str) -> str:
        pollutant = self._vocabulary.lists["pollutant"].find(heading)
        if self._vocabulary.units.of_emission(unit, pollutant) != self._units.get(pollutant):
            raise Unreadable(
                f"its unit is {unit!r}, and the template's is {self._units.get(pollutant)!r}"
            )
        return pollutant

    def _rows(
        self, sheet: Sheet, grid: dict[int, list[Cell]], header: int, columns: dict[int, str]
    ) -> Iterator[tuple[int, str, list[Cell]]]:
        seen = set()
        for number, cells in grid.items():
            cells = cells + [""] * (max(columns, default=0) + 1 - len(cells))
            if number <= header or not any(as_text(cells[index]) for index in columns):
                continue
            try:
                code = self._vocabulary.category(as_text(cells[_CODE]), "NOx")
                if code in seen:
                    raise Unreadable("the row stands twice")
                seen.add(code)
                yield number, code, cells
            except Unreadable as error:
                self.faults.add(sheet.fault(str(error), number, "B (NFR Code)", cells[_CODE]))

    def _cell(self, cell: Cell, item: str, mark: Mark | None) -> tuple[Decimal | None, str | None]:
        text = as_text(cell)
        if item == "production_unit":
            return None, text
        if isinstance(cell, str) and (keys := read_keys(text)):
            return None, keys
        if item not in self._units and isinstance(cell, str) and not text[0].isdigit():
            return None, text  # real workbooks have remarks among their activity data
        return read_number(text if isinstance(cell, str) else cell, mark), None
