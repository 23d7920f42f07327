"""What the steps that sift a table's rows have in common."""

from decimal import Decimal

from tierfall.intake.faults import Faults
from tierfall.intake.forms.notes import Notes
from tierfall.intake.forms.phrases import Phrases
from tierfall.intake.forms.title_text import FACTS
from tierfall.intake.forms.titles import AMOUNTS
from tierfall.intake.reading.sheet import Cell, as_text
from tierfall.intake.validation.headers import TYPED_ROWS
from tierfall.intake.validation.layout import Layout
from tierfall.intake.validation.numbers import Mark, number_and_words, read_number
from tierfall.names.spelling import Unreadable
from tierfall.tables.columns import Number


class TableContext:
    def __init__(self, layout: Layout, phrases: Phrases, mark: Mark | None, faults: Faults) -> None:
        self.layout, self.phrases, self._mark, self._faults = layout, phrases, mark, faults
        self.notes = Notes(layout.sheet, layout.turned)
        self.remarks: list[str] = []
        # Small enough to have been typed by a person, and to be held in memory.
        self.typed = layout.sheet.approximate_rows <= TYPED_ROWS and not layout.sheet.kind
        self.names = {column: index for column, index in layout.columns.items() if column in FACTS}
        self.remark_indexes = [i for c, i in layout.columns.items() if c in ("note", "reference")]
        self.headless = [index for index, header in enumerate(layout.headers) if not header]
        self.adds_up = layout.kind.name in AMOUNTS and "hours" not in layout.present
        described = layout.kind.column
        numbers = [i for c, i in layout.columns.items() if isinstance(described.get(c), Number)]
        self.numeric = sorted({*layout.figure_indexes, *numbers})

    def number(self, cell: Cell) -> Decimal | None:
        """Without any unit after it. None for a blank, and for what is no number."""
        try:
            return self._read(cell)
        except Unreadable:
            return None

    def why_no_number(self, cell: Cell) -> str:
        try:
            self._read(cell)
        except Unreadable as error:
            return f"{error}, so it cannot be summed"
        raise ValueError(f"{cell!r} is a number")

    def _read(self, cell: Cell) -> Decimal:
        bare = number_and_words(as_text(cell))[0] if isinstance(cell, str) else cell
        return read_number(bare, self._mark)

    def refuse(self, cause: str, number: int, index: int | None, found: Cell = "") -> None:
        self._faults.add(self.layout.fault_at(cause, number, index, found))
