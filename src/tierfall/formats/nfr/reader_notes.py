"""What an Annex I workbook held and was not read, what it left blank, and what does not add up."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from decimal import Decimal
from pathlib import Path

from tierfall.listing import runs, some

_SHOWN = 12
_ROUNDING = Decimal("0.001")  # of a total: some countries print three or four digits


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
        passed = "; ".join(
            f"{what} ({some([*which], _SHOWN)})" for what, which in self._found.items()
        )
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
            spans = (
                f"{first}-{last}" if first < last else str(last) for first, last in runs(years)
            )
            rows[columns, ", ".join(spans)].append(row)
        groups = [
            f"{what} of {some(codes, _SHOWN)} in {years}" for (what, years), codes in rows.items()
        ]
        if not groups:
            return []
        return [f"{self._path}: {self._count:,} blank cells {fate}: {some(groups, _SHOWN, '; ')}"]


class Totals:
    """The national totals that are not the sum of their rows, largest difference first."""

    def __init__(self, path: Path, rows: Sequence[str], units: Mapping[str, str]) -> None:
        self._path, self._rows, self._units = path, rows, units
        self._found: list[tuple[Decimal, str]] = []

    def see(self, year: int, numbers: Mapping[tuple[str, str], Decimal | None]) -> None:
        for pollutant, unit in self._units.items():
            if (total := numbers.get(("NATIONAL TOTAL", pollutant))) is None:
                continue
            rows = Decimal(sum(numbers.get((row, pollutant)) or 0 for row in self._rows))
            if abs(total - rows) > _ROUNDING * (larger := max(abs(total), abs(rows))):
                said = f"{pollutant} in {year} is {float(total):.6g} {unit}, and its rows add up to {float(rows):.6g}"
                self._found.append((-abs(total - rows) / larger, said))

    def notes(self, fate: str) -> list[str]:
        cases = some([said for _, said in sorted(self._found)], _SHOWN, "; ")
        return (
            [f"{self._path}: the national total is not the sum of its rows, {fate}: {cases}"]
            if cases
            else []
        )
