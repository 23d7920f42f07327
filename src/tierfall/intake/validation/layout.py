"""One table of a sheet: where its rows are, what kind it is, and what each column holds."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from tierfall.intake.faults import Fault
from tierfall.intake.reading.sheet import Cell, Row, Sheet, column_letters
from tierfall.intake.validation.kinds import KINDS, Kind

Measure = Literal["consumption", "production", "emission"]


@dataclass(frozen=True)
class ValueColumn:
    """A column of values, with what its header says of them: a year, a pollutant, a fuel, a unit."""

    index: int
    facts: dict[str, str]
    measure: Measure | None = None
    # The columns of the months or quarters, whose sum takes the place of the cell at `index`.
    parts: tuple[int, ...] = ()
    total: int | None = None  # where the sender has summed them


@dataclass
class Layout:
    sheet: Sheet
    header_row: int
    headers: list[str]
    kind: Kind = KINDS[0]
    columns: dict[str, int] = field(default_factory=dict)
    values: list[ValueColumn] = field(default_factory=list)
    constants: dict[str, str] = field(default_factory=dict)
    where: list[tuple[int, frozenset[str]]] = field(default_factory=list)
    where_not: list[tuple[int, frozenset[str]]] = field(default_factory=list)
    unknown: list[int] = field(default_factory=list)
    first_row: int = 0
    month: int | None = None  # the column of a table that has a row for each month
    units_beside: dict[int, int] = field(default_factory=dict)  # of a value column, its own
    fills: dict[int, str] = field(default_factory=dict)  # what the titles put in a blank cell
    # For a column that was worked out of another, such as the unit of `Coal (t)`: that other.
    origins: dict[int, int] = field(default_factory=dict)
    turned: bool = False  # the labels run down a column, and `sheet` is the transposed sheet
    section: bool = False  # other rows stand under the same header, with other titles
    shared: bool = False  # its rows feed other tables too
    visible_only: bool = False
    renamed: set[str] = field(default_factory=set)
    remarks: list[str] = field(default_factory=list)

    @property
    def own(self) -> set[str]:
        """The columns that the header gives."""
        from_headers = {column for value in self.values for column in value.facts}
        return {*self.columns, *from_headers, *(["value"] if self.values else [])}

    @property
    def present(self) -> set[str]:
        return self.own | set(self.constants)

    @property
    def by_month(self) -> bool:
        return self.month is not None or any(value.parts for value in self.values)

    @property
    def figure_indexes(self) -> list[int]:
        totals = [value.total for value in self.values if value.total is not None]
        return [index for value in self.values for index in value.parts or [value.index]] + totals

    def rows(self) -> Iterator[Row]:
        return (row for row in self.sheet.typed_rows() if row[0] >= self.first_row)

    def cells_under(self, indexes: Sequence[int]) -> Iterator[Cell]:
        for _, cells in self.rows() if indexes else ():
            for index in indexes:
                if index < len(cells):
                    yield cells[index]

    def header(self, index: int) -> str:
        return " ".join(self.headers[index].split()) if index < len(self.headers) else ""

    def label(self, index: int) -> str:
        index = self.origins.get(index, index)
        place = f"row {index + 1}" if self.turned else column_letters(index)
        return f"{place} ({header})" if (header := self.header(index)) else place

    def fault(self, cause: str, index: int | None = None) -> Fault:
        return self.fault_at(cause, self.header_row, index)

    def fault_at(self, cause: str, number: int, index: int | None, found: Cell = "") -> Fault:
        if self.sheet.appearance.hidden or number in self.sheet.appearance.hidden_rows:
            cause += " (this is hidden: --visible-only would leave it out)" * (
                not self.visible_only
            )
        if not self.turned:
            column = None if index is None else self.label(index)
            return self.sheet.fault(cause, number, column, found)
        column = column_letters(number - 1)
        if index is None:
            return self.sheet.fault(cause, None, column, found)
        header = self.header(index)
        return self.sheet.fault(cause, index + 1, column + f" ({header})" * bool(header), found)

    def remark(self, text: str, index: int | None = None) -> None:
        self.remarks.append(str(self.fault(text, index)))
