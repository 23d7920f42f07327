"""Reads the cells of an Annex I workbook (NFR 2019-1), from any country."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from pathlib import Path

from tierfall.database import Connection, pairs_of
from tierfall.formats.nfr.reader_notes import Blanks, PassedOver, Totals
from tierfall.intake.faults import Fault, Faults
from tierfall.intake.reading.files import read_sheets
from tierfall.intake.reading.sheet import Cell, Sheet, as_text, column_letters
from tierfall.intake.validation.cells import NO_VALUE, read_keys, read_year
from tierfall.intake.validation.names import Vocabulary
from tierfall.intake.validation.numbers import Evidence, Mark, mark_named, read_number
from tierfall.names.lists import Codes
from tierfall.names.spelling import Unreadable, loose

Grid = dict[int, list[Cell]]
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
_COMPUTED = ("total", "compliance")
# Countries call the compliance total after their own law: the United Kingdom's is the NECR.
_OWN_COMPLIANCE_TOTAL = re.compile(r"compliance total ?\(nec\w*\)")
_SOME_TOTAL = re.compile(r"(compliance|national) total")
_PROJECTIONS = re.compile(r"annex (iv|4)\b|\bprojections?\b")
_LIKE_A_SECTOR = re.compile(r"[A-Za-z]_\w+")
_LIKE_A_CODE = re.compile(r"\d+[. ]*[a-z]")
_LIKE_A_NUMBER = re.compile(r"[-+−<]?[\d.,\s]*\d[\d.,\s]*([eE][-+]?\d+)?")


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
    has_figures: bool  # any number but zero, totals aside
    cells: list[AnnexCell] = field(default_factory=list)


@dataclass
class Annex:
    years: list[AnnexYear]  # oldest first
    passed_over: PassedOver
    blanks: Blanks
    totals: Totals


def read_annex(connection: Connection, path: Path, decimal: str | None = None) -> Annex:
    """Rows are found by their code and columns by their heading, wherever they stand."""
    reader = _Reader(connection, path, mark_named(decimal) if decimal else None)
    years: dict[int, AnnexYear] = {}
    for sheet in read_sheets(path):
        if (read := reader.read(sheet)) is None:
            continue
        twin = years.setdefault(read.year, read)
        if twin.has_figures != read.has_figures:
            template, years[read.year] = sorted([twin, read], key=lambda one: one.has_figures)
            reader.passed_over.add("empty templates", template.sheet.name)
        elif twin is not read:
            cause = f"sheet {twin.sheet.name!r} is for the same year"
            reader.faults.add(sheet.fault(cause, found=str(read.year)))
    if not years and not reader.faults:
        none = Fault("no worksheet is a filled Annex I table (NFR Code in column B)", str(path))
        reader.faults.add(*reader.projections or [none])
    reader.faults.refuse_if_any()
    for read in years.values():
        reader.blanks.see(read.year, {(cell.nfr, cell.item) for cell in read.cells})
        reader.totals.see(read.year, {(cell.nfr, cell.item): cell.value for cell in read.cells})
    in_order = [years[year] for year in sorted(years)]
    return Annex(in_order, reader.passed_over, reader.blanks, reader.totals)


def _at(cells: Sequence[Cell], index: int) -> Cell:
    return cells[index] if index < len(cells) else ""


def _is_number(cell: Cell) -> bool:
    return not isinstance(cell, str) or bool(_LIKE_A_NUMBER.fullmatch(as_text(cell)))


def _is_like_a_category(cells: Sequence[Cell]) -> bool:
    sector, code = as_text(_at(cells, 0)), loose(as_text(_at(cells, _CODE)))
    return bool(_LIKE_A_SECTOR.fullmatch(sector) or _LIKE_A_CODE.match(code))


def _activity_item(heading: str, unit: str) -> str | None:
    item = _ACTIVITY_COLUMNS.get(loose(heading))
    is_fuel = item is not None and not item.startswith("production")
    if is_fuel and re.findall(r"\w+", unit.upper()) not in (["TJ", "NCV"], ["TJ"], []):
        raise Unreadable(f"its unit is {unit!r}, and the template's is 'TJ NCV'")
    return item


class _Reader:
    def __init__(self, connection: Connection, path: Path, mark: Mark | None) -> None:
        def listed(columns: str, table: str) -> dict[str, str]:
            where = "convention = 'NFR' AND position IS NOT NULL ORDER BY position"
            return pairs_of(connection, f"SELECT {columns} FROM {table} WHERE {where}")

        self._mark = mark
        self._vocabulary = Vocabulary(connection)
        self._units = listed("pollutant, unit", "ref.pollutants")
        self._kinds = listed("category, kind", "ref.categories")
        self._codes = Codes("NFR category")
        for code in self._kinds:
            self._codes.declare(code)
        self.faults = Faults()
        self.projections: list[Fault] = []
        self.passed_over = PassedOver(path)
        categories = [code for code, kind in self._kinds.items() if kind == "category"]
        self.totals = Totals(path, categories, self._units)
        self.blanks = Blanks(
            path,
            rows=[code for code, kind in self._kinds.items() if kind not in _COMPUTED],
            pollutants=list(self._units),
            activity=[item for item in _ACTIVITY_COLUMNS.values() if item != "production_unit"],
        )

    def read(self, sheet: Sheet) -> AnnexYear | None:
        grid = {number: list(cells) for number, cells in sheet.typed_rows()}
        labels = {number: as_text(_at(cells, _CODE)) for number, cells in grid.items()}
        header = next((n for n, label in labels.items() if loose(label) == "nfr code"), 0)
        if header - 1 not in grid:
            self.passed_over.add("sheets with no Annex I table", sheet.name)
            return None
        codes = {n: self._code(label) for n, label in labels.items() if n > header}
        if (read := self._identify(sheet, grid, header, codes)) is None:
            return None
        columns = self._columns(sheet, header, grid[header - 1], grid[header])
        rows = list(self._rows(sheet, grid, codes, columns))
        evidence = Evidence()
        for _, _, cells in rows:
            for index in columns:
                if isinstance(cell := _at(cells, index), str):
                    evidence.see(cell)
        mark = self._mark or evidence.mark(comma_separated=False)
        for number, code, cells in rows:
            read.cells += self._cells(sheet, number, code, cells, columns, mark)
        return read

    def _code(self, label: str) -> str | None:
        if _OWN_COMPLIANCE_TOTAL.fullmatch(loose(label)):
            return "COMPLIANCE TOTAL (NECD)"
        return next(iter(self._codes.matches(label)), None)

    def _identify(
        self, sheet: Sheet, grid: Grid, header: int, codes: dict[int, str | None]
    ) -> AnnexYear | None:
        """A template that was left in the workbook has no figure, and no year or no key either."""
        facts = {
            loose(as_text(_at(cells, 0))).rstrip(":"): (number, as_text(_at(cells, 1)))
            for number, cells in grid.items()
            if number < header
        }
        body = [
            cell
            for number, code in codes.items()
            if code and self._kinds[code] not in _COMPUTED
            for cell in grid[number][_FIRST_VALUE:]
        ]
        has_figures = any(cell and _is_number(cell) for cell in body)
        number, written = facts.get("year", (6, ""))
        try:
            year = read_year(written)
        except Unreadable as error:
            if has_figures:
                self.faults.add(sheet.fault(str(error), number, "B (YEAR)", written))
                return None
            year = None
        if year is None or not (has_figures or any(read_keys(as_text(cell)) for cell in body)):
            self.passed_over.add("empty templates", sheet.name)
            return None
        title = loose(" ".join(map(as_text, grid[min(grid)])))
        if _PROJECTIONS.search(title) or year > date.today().year:
            cause = f"holds projections for {year}, as Annex IV does: only an inventory (Annex I) is read"
            self.projections.append(sheet.fault(cause))
            self.passed_over.add("sheets of projections", sheet.name)
            return None
        return AnnexYear(sheet, year, facts.get("country", (0, ""))[1].upper() or None, has_figures)

    def _columns(
        self, sheet: Sheet, number: int, headings: Sequence[Cell], units: Sequence[Cell]
    ) -> dict[int, str]:
        columns: dict[int, str] = {}
        unread: dict[int, Fault] = {}
        for index in range(_FIRST_VALUE, len(headings)):
            if not (heading := as_text(headings[index])):
                continue
            try:
                unit = as_text(_at(units, index))
                item = _activity_item(heading, unit) or self._pollutant(heading, unit)
                if item in columns.values():
                    raise Unreadable("the column stands twice")
                columns[index] = item
            except Unreadable as error:
                unread[index] = sheet.fault(str(error), number - 1, column_letters(index), heading)
        # Only right of a whole table can an unknown heading be the sender's own.
        is_whole = len(columns) == len(self._units) + len(_ACTIVITY_COLUMNS)
        self.faults.add(*(f for i, f in unread.items() if not is_whole or i < max(columns)))
        return columns

    def _pollutant(self, heading: str, unit: str) -> str:
        pollutant = self._vocabulary.lists["pollutant"].find(heading)
        if self._vocabulary.units.of_emission(unit, pollutant) != self._units.get(pollutant):
            raise Unreadable(
                f"its unit is {unit!r}, and the template's is {self._units.get(pollutant)!r}"
            )
        return pollutant

    def _rows(
        self, sheet: Sheet, grid: Grid, codes: dict[int, str | None], columns: dict[int, str]
    ) -> Iterator[tuple[int, str, list[Cell]]]:
        """The table ends with the last new code, or with what follows it like a category."""
        firsts = {code: number for number, code in reversed(codes.items()) if code}
        end = max(firsts.values(), default=0)
        while _is_like_a_category(grid.get(end + 1, [])):
            end += 1
        seen = set()
        for number, code in codes.items():
            cells, label = grid[number], as_text(_at(grid[number], _CODE))
            if number <= end:
                for index in range(_FIRST_VALUE, len(cells)):
                    if index not in columns and as_text(cells[index]):
                        self.passed_over.add("columns beside the table", column_letters(index))
            if not (filled := [c for index in columns if as_text(c := _at(cells, index))]):
                continue
            if number > end:
                self.passed_over.add("rows under the table", number)
            elif code is None:
                self._unknown_row(sheet, number, label, filled)
            elif code in seen:
                self.faults.add(sheet.fault("the row stands twice", number, "B (NFR Code)", label))
            else:
                if not self._codes.matches(label):
                    self.passed_over.read_as(label, code)
                seen.add(code)
                yield number, code, cells

    def _unknown_row(self, sheet: Sheet, number: int, label: str, filled: list[Cell]) -> None:
        if _SOME_TOTAL.match(loose(label)):
            self.passed_over.add("totals that the template lacks", label)
        elif not any(map(_is_number, filled)) and not _LIKE_A_CODE.match(loose(label)):
            self.passed_over.add("text in rows with no code", number)
        else:
            try:
                if not label:
                    raise Unreadable("the row has a number, and no NFR code")
                self._codes.find(label)
            except Unreadable as error:
                self.faults.add(sheet.fault(str(error), number, "B (NFR Code)", label))

    def _cells(
        self,
        sheet: Sheet,
        number: int,
        code: str,
        cells: list[Cell],
        columns: dict[int, str],
        mark: Mark | None,
    ) -> Iterator[AnnexCell]:
        for index, item in columns.items():
            if as_text(cell := _at(cells, index)) in NO_VALUE:
                continue
            try:
                yield AnnexCell(number, code, item, *self._cell(cell, item, mark))
            except Unreadable as error:
                letters = column_letters(index)
                if self._kinds[code] in _COMPUTED:
                    self.passed_over.add("totals that are no number", f"{letters}{number}")
                else:
                    self.faults.add(sheet.fault(str(error), number, f"{letters} ({item})", cell))

    def _cell(self, cell: Cell, item: str, mark: Mark | None) -> tuple[Decimal | None, str | None]:
        text = as_text(cell)
        if item == "production_unit":
            return None, text
        if isinstance(cell, str) and (keys := read_keys(text)):
            return None, keys
        if item not in self._units and isinstance(cell, str) and not text[0].isdigit():
            return None, text  # real workbooks have remarks among their activity data
        return read_number(text if isinstance(cell, str) else cell, mark), None
