"""The rows of a script, as dictionaries or a data frame, made into a sheet."""

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from math import isnan
from typing import Any, Protocol

from tierfall.errors import TierfallError
from tierfall.intake.reading.sheet import Cell, Sheet


class DataFrame(Protocol):
    """A frame of pandas, which is never imported here."""

    @property
    def columns(self) -> Any: ...

    def itertuples(self, *, index: bool, name: None) -> Iterable[tuple[Any, ...]]: ...


Records = Iterable[Mapping[str, object]] | DataFrame


def sheet_of(kind: str, rows: Records, file: str = "<rows>") -> Sheet:
    """Rows of a known kind as a sheet. The first is row 1."""
    header, body = _of_frame(rows) if hasattr(rows, "itertuples") else _of_records(kind, rows)
    grid: list[Sequence[Cell]] = [[str(column) for column in header]]
    grid += ([_cell(value) for value in row] for row in body)
    digest = hashlib.sha256(repr(grid).encode()).hexdigest()
    return Sheet(file, digest, lambda: enumerate(grid), kind, kind=kind)


def _of_records(kind: str, rows: Any) -> tuple[Iterable[object], Iterable[Iterable[object]]]:
    records = list(rows)
    if not all(hasattr(record, "keys") for record in records):
        raise TierfallError(f"the rows of {kind} are a data frame, or a list of dictionaries")
    header = list({column: None for record in records for column in record})
    return header, (map(record.get, header) for record in records)


def _of_frame(frame: Any) -> tuple[Iterable[object], Iterable[Iterable[object]]]:
    """NaN and NA are blanks. An index with a name, as groupby leaves it, is a column."""
    named = [name for name in frame.index.names if name is not None and name not in frame.columns]
    frame = frame.reset_index(named) if named else frame
    # A float32 that is widened first gains digits that nobody wrote.
    narrow = [name for name, dtype in frame.dtypes.items() if str(dtype).lower() == "float32"]
    given = frame.astype(dict.fromkeys(narrow, str)) if narrow else frame
    cells = given.astype(object).where(frame.notna(), None)
    return frame.columns, cells.itertuples(index=False, name=None)


def _cell(value: object) -> Cell:
    if value is None:
        return ""
    if isinstance(value, float | Decimal):
        return "" if isnan(value) else float(value)
    return str(value)
