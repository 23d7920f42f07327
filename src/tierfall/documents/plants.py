"""Which of an activity's plants its sheet names. The others are added up."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from tierfall.database import Row

_ALL_NAMED_UP_TO, _NAMED = 15, 12


@dataclass(frozen=True)
class Line:
    """A row of a table of plants: one plant, a number of others, or the streams with no plant."""

    plant: str | None = None
    label: str | None = None
    others: int = 0


class Plants:
    """A plant's size is the sum of its shares of each pollutant in the latest year. Among those that
    had none then, it is the same over all years."""

    def __init__(self, emissions: Sequence[Row], names: dict[str, str | None]) -> None:
        latest = max((row["year"] for row in emissions), default=None)
        sizes = _shares(emissions)
        now = _shares([row for row in emissions if row["year"] == latest])
        self.by_size = sorted(sizes, key=lambda plant: (-now[plant], -sizes[plant], plant))
        self.are_many = len(sizes) > _ALL_NAMED_UP_TO
        named = self.by_size[:_NAMED] if self.are_many else sorted(sizes)
        # Codes tell a few plants apart. Among hundreds, a reader knows the largest by name.
        self._named = {p: Line(p, names.get(p) or p if self.are_many else p) for p in named}
        self._others = Line(others=len(sizes) - len(named))
        self.lines = (
            [*self._named.values(), self._others, Line()]
            if self.are_many
            else [*self._named.values(), Line()]
        )

    def line_of(self, plant: str | None) -> Line:
        return Line() if plant is None else self._named.get(plant, self._others)

    def is_named(self, plant: str) -> bool:
        return plant in self._named


def _shares(emissions: Sequence[Row]) -> dict[str, float]:
    totals: dict[str, float] = defaultdict(float)
    for row in emissions:
        totals[row["pollutant"]] += abs(row["tonnes"])
    shares: dict[str, float] = defaultdict(float)
    for row in emissions:
        if row["plant"]:
            shares[row["plant"]] += abs(row["tonnes"]) / (totals[row["pollutant"]] or 1)
    return shares
