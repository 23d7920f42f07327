"""A grid of cells, wherever it came from, and the limits on its size."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from tierfall.intake.faults import Fault

Cell = str | float
Row = tuple[int, Sequence[Cell]]

MAX_FILE_BYTES = 1 << 30
MAX_UNPACKED_BYTES = 2 << 30
MAX_ROWS = 10_000_000
MAX_SHEET_CELLS = 50_000_000
MAX_COLUMNS = 2_000


@dataclass
class Sheet:
    """`rows` may be called again: a text file is then read again, and never held in memory."""

    file: str
    sha256: str
    rows: Callable[[], Iterator[Row]]
    name: str | None = None
    kind: str | None = None  # where the sender knows it
    comma_separated: bool = False
    approximate_rows: int = 0
    # For each row under the top of a merged block: the block's column and its value.
    merged: dict[int, list[tuple[int, Cell]]] = field(default_factory=dict)

    def fault(
        self, cause: str, row: int | None = None, column: str | None = None, found: Cell = ""
    ) -> Fault:
        return Fault(cause, self.file, self.name, row, column, as_text(found) or None)


def as_text(cell: Cell) -> str:
    """A cell as its author saw it: 2012.0 is 2012, and outer spaces are nothing."""
    if isinstance(cell, str):
        return cell.strip().strip("\u200b\ufeff").strip()
    return repr(cell).removesuffix(".0")


def column_letters(index: int) -> str:
    """A, B, ... AA for 0, 1, ... 26."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)
