"""What an Annex I workbook held and was not read, and what it left blank: one note of each."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import groupby
from pathlib import Path

_SHOWN = 12


class PassedOver:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._found: dict[str, dict[str, None]] = defaultdict(dict)
        self._renamed: dict[str, str] = {}

    def add(self, what: str, which: object) -> None:
        self._found[what][str(which)] = None

    def read_as(self, label: str, code: str) -> None:
        self._renamed[label] = code

    def notes(self) -> list[str]:
        passed = "; ".join(f"{what} ({_some(list(which))})" for what, which in self._found.items())
        parts = [f"passed over {passed}"] if passed else []
        parts += [f"read the row {label!r} as {code}" for label, code in self._renamed.items()]
        return [f"{self._path}: {'; '.join(parts)}"] if parts else []


class Blanks:
    """The cells of the rows that are not totals which have neither a number nor a key."""

    def __init__(
        self, path: Path, rows: Sequence[str], pollutants: Sequence[str], activity: Sequence[str]
    ) -> None:
        self._path, self._rows = path, rows
        self._blocks = {"every pollutant": pollutants, "all activity data": activity}
        self._count = 0
        self._years: dict[tuple[str, str], list[int]] = defaultdict(list)

    def see(self, year: int, filled: set[tuple[str, str]]) -> None:
        for whole, items in self._blocks.items():
            for row in self._rows:
                if blank := [item for item in items if (row, item) not in filled]:
                    self._count += len(blank)
                    columns = whole if len(blank) == len(items) else ", ".join(blank)
                    self._years[columns, row].append(year)

    def notes(self, fate: str) -> list[str]:
        """`fate` says what becomes of them."""
        rows = defaultdict(list)
        for (columns, row), years in self._years.items():
            rows[columns, _runs(years)].append(row)
        groups = [f"{what} of {_some(codes)} in {years}" for (what, years), codes in rows.items()]
        if not groups:
            return []
        return [f"{self._path}: {self._count:,} blank cells {fate}: {_some(groups, '; ')}"]


def _some(names: Sequence[str], between: str = ", ") -> str:
    more = len(names) - _SHOWN
    return between.join(names[:_SHOWN]) + f" and {more} more" * (more > 0)


def _runs(years: Iterable[int]) -> str:
    """1990-1999, 2005."""
    runs = (
        [year for _, year in run]
        for _, run in groupby(enumerate(sorted(years)), lambda pair: pair[1] - pair[0])
    )
    return ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
