"""What a cell shows that the reading library does not pass on.

It gives an error such as #REF!, and a formula that was never calculated, as a blank; 87% as 0.87;
and for ods, no merged cells. Each would be a silently wrong figure, so each format is searched for
them: marks_xlsx, marks_xls and marks_ods.
"""

import re
from dataclasses import dataclass, field
from decimal import Decimal

from tierfall.intake.reading.sheet import MAX_SHEET_CELLS

PER_CENT = "%"
UNCALCULATED = "#FORMULA (never calculated: open the workbook and save it)"
TOO_MANY_CELLS = (
    f"the worksheet spans over {MAX_SHEET_CELLS:,} cells: clear its far rows and columns"
)


@dataclass
class Marks:
    # By row number: the column's index, and PER_CENT or the text to show there.
    cells: dict[int, list[tuple[int, str]]] = field(default_factory=dict)
    # The first row, the last row and the column of each merged block.
    merged: list[tuple[int, int, int]] = field(default_factory=list)

    def add(self, row: int, column: int, mark: str) -> None:
        self.cells.setdefault(row, []).append((column, mark))


def scales_to_per_cent(number_format: str) -> bool:
    """A quoted or escaped % is only printed."""
    return "%" in re.sub(r'"[^"]*"|\\.', "", number_format)


def per_cent(fraction: float) -> str:
    """With an exponent, so that neither decimal mark can be read into it."""
    sign, digits, exponent = Decimal(repr(fraction)).scaleb(2).as_tuple()
    return f"{'-' * sign}{''.join(map(str, digits))}E{exponent}%"
