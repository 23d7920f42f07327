"""The figures of a CRT workbook as they were read, each with its sheet and row."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from tierfall.intake.faults import Fault
from tierfall.intake.reading.sheet import Sheet

Key = tuple[str, str, str, str]  # official table, category, part, item

KEYS = ("NO", "NE", "NA", "IE", "C", "FX")  # in the order in which a set of them is stored


@dataclass(frozen=True)
class Figure:
    value: float | str
    sheet: Sheet
    row: int
    note: str | None = None

    def fault(self, cause: str) -> Fault:
        return self.sheet.fault(cause, self.row)


@dataclass
class Workbook:
    sheet: Sheet  # its first
    year: int
    country: str | None = None
    gwp_set: str = "AR5"  # the CRT's own, unless the workbook names another
    figures: dict[Key, Figure] = field(default_factory=dict)
    own_rows: dict[str, str] = field(default_factory=dict)  # the name of each new category
    # The own rows under each subtotal that the tree lacks, by the code in its label.
    rows_under: dict[str, set[str]] = field(default_factory=dict)
    remarks: list[Fault] = field(default_factory=list)
    absent: list[str] = field(default_factory=list)
    completeness: Sheet | None = None  # Table9


def stored_keys(cell: str) -> str:
    return ",".join(key for key in KEYS if key in cell.split(","))


def added(cells: Sequence[float | str]) -> float | str:
    """The sum of the numbers, or if there are none the keys joined."""
    if numbers := [cell for cell in cells if not isinstance(cell, str)]:
        return sum(numbers)
    keys = {key for cell in cells for key in str(cell).split(",")}
    return cells[0] if len(cells) == 1 else ",".join(sorted(keys))
