"""What was read in a way that its sender should know of: one line for each cause."""

from collections import Counter
from collections.abc import Iterator


class Notes:
    def __init__(self) -> None:
        self._first_rows: dict[str, int] = {}
        self._counts: Counter[str] = Counter()

    def add(self, cause: str, row: int) -> None:
        self._first_rows.setdefault(cause, row)
        self._counts[cause] += 1

    def __iter__(self) -> Iterator[tuple[int, str]]:
        for cause, row in self._first_rows.items():
            more = self._counts[cause] - 1
            yield row, cause + (f" (likewise {more:,} more)" if more else "")
