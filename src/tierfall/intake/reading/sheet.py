"""A grid of cells, wherever it came from, and the limits on its size."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from tierfall.intake.faults import Fault

Cell = str | float
Row = tuple[int, Sequence[Cell]]
Place = tuple[int, int]  # a row's number, from 1, and a column's index, from 0

MAX_FILE_BYTES = 1 << 30
MAX_UNPACKED_BYTES = 2 << 30
MAX_ROWS = 10_000_000
MAX_SHEET_CELLS = 50_000_000
MAX_COLUMNS = 2_000
TOO_WIDE = f"over the limit of {MAX_COLUMNS:,} columns: clear the far rows and columns"


@dataclass
class Appearance:
    """Where a worksheet shows its sender something else than what its cells hold."""

    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    hidden_cells: set[Place] = field(default_factory=set)  # by a format, or under a merged block
    struck: set[Place] = field(default_factory=set)
    # What is to be said of a cell, such as its comment, or that 125000 is shown as 125.
    asides: list[tuple[Place, str]] = field(default_factory=list)
    text_boxes: list[str] = field(default_factory=list)
    # The first cell of each block that is merged sideways, and the block's last column.
    reaches: dict[Place, int] = field(default_factory=dict)


@dataclass
class Sheet:
    """`rows` may be called again: a text file is then read again, and never held in memory.

    A worksheet's rows are all equally wide, and only a long run of empty ones is left out.
    """

    file: str
    sha256: str
    rows: Callable[[], Iterator[Row]]
    name: str | None = None
    kind: str | None = None  # where the sender knows it
    comma_separated: bool = False
    approximate_rows: int = 0
    # For each row under the top of a merged block: the block's column and its value.
    merged: dict[int, list[tuple[int, Cell]]] = field(default_factory=dict)
    appearance: Appearance = field(default_factory=Appearance)
    # A worksheet's rows that hold something, each up to its last filled cell.
    ragged: Callable[[], Iterator[Row]] | None = None
    workbook: Sequence["Sheet"] = field(default=(), repr=False, compare=False)  # all its sheets

    def fault(
        self, cause: str, row: int | None = None, column: str | None = None, found: Cell = ""
    ) -> Fault:
        return Fault(cause, self.file, self.name, row, column, as_text(found) or None)

    def typed_rows(self) -> Iterator[Row]:
        """The rows with no padding added, which is cheap however far apart the cells lie."""
        return (self.ragged or self.rows)()


def as_text(cell: Cell) -> str:
    """A cell as its author saw it: 2012.0 is 2012, and outer spaces are nothing."""
    if isinstance(cell, str):
        return cell.strip().strip("\u200b\ufeff").strip()
    return repr(cell).removesuffix(".0")


def column_letters(index: int) -> str:
    """A, B, ... AA for 0, 1, ... 26."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)
