"""What the commands that list something return."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

Row = dict[str, Any]


class Rows(list[Row]):
    """A list of dictionaries. `remarks` holds what the command says beside them."""

    def __init__(self, rows: Iterable[Row] = (), *remarks: str, columns: Iterable[str] = ()):
        """`columns` names the columns in case there is no row."""
        super().__init__(rows)
        self.remarks = list(remarks)
        self.columns = list(self[0] if self else columns)


class Findings(Rows):
    """The result of `check`, with what its first screen shows."""

    counts: list[Row]  # for each check: its errors, its warnings and its largest share
    largest_first: list[Row]
    plant_names: dict[str, str]


class Explanation(Rows):
    """The result of `explain`. `text` is the same in words, with the total."""

    text: str


class ResultSet(NamedTuple):
    columns: Sequence[str]
    rows: Sequence[Sequence[Any]]


# What SQL gives: the rows of a query, the status of another statement, or a line of COPY TO STDOUT.
SqlResult = ResultSet | str | bytes


def distinct_names(columns: Sequence[str]) -> list[str]:
    """Two columns of one name, as in SELECT sum(a), sum(b), must not become one key."""
    return [n if columns.index(n) == i else f"{n}_{i + 1}" for i, n in enumerate(columns)]
