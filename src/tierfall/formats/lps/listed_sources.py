"""Which rows Annex VI lists, out of the cells of each plant.

This works on the cells, so that it serves a frozen or a public table as it serves the live one.
A hidden figure is the text C: a sum that holds one is C, and no threshold is tried on it.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal

Figure = float | str
_ALLOWED_NAME = re.compile(r"[A-Za-z0-9,. ]+")


@dataclass(frozen=True)
class PointSource:
    """A row of one year."""

    plant: str
    name: str
    gnfr: str
    facility_id: str | None
    height_class: int | None
    longitude: float | None
    latitude: float | None
    emissions: Mapping[str, Figure]

    @property
    def facility(self) -> tuple[str, str]:
        """A plant with no facility_id is a facility of its own."""
        return ("facility", self.facility_id) if self.facility_id else ("plant", self.plant)

    @property
    def has_place(self) -> bool:
        return self.longitude is not None and self.latitude is not None


def without_zeros(rows: Iterable[PointSource]) -> list[PointSource]:
    return [row for row in rows if any(row.emissions.values())]


def by_facility(rows: Iterable[PointSource]) -> list[PointSource]:
    """One row for a facility, sector and height class.

    All of a facility's rows take the name and place of its first plant that has a place.
    """
    merged = []
    for stacks in _grouped(rows, lambda row: row.facility):
        first = min(stacks, key=lambda row: (not row.has_place, row.plant))
        for alike in _grouped(stacks, lambda row: (row.gnfr, row.height_class)):
            gnfr, height = alike[0].gnfr, alike[0].height_class
            merged.append(replace(first, gnfr=gnfr, height_class=height, emissions=_sums(alike)))
    return merged


def above_thresholds(rows: Iterable[PointSource], limits: Mapping[str, float]) -> list[PointSource]:
    """The pollutants in which the whole facility exceeds its limit, and beside any such, those
    that have no limit."""
    kept = []
    for stacks in _grouped(rows, lambda row: row.facility):
        sums = _sums(stacks)
        over = {
            pollutant
            for pollutant, total in sums.items()
            if pollutant in limits and (isinstance(total, str) or total > limits[pollutant])
        }
        listed = over and over | (sums.keys() - limits.keys())
        for row in stacks:
            emissions = {p: figure for p, figure in row.emissions.items() if p in listed}
            kept.append(replace(row, emissions=emissions))
    return without_zeros(kept)


def broken_rules(rows: list[PointSource]) -> dict[str, set[str]]:
    """The template's rules that these rows of one year break, each with the names at fault."""
    entries = Counter((row.name, row.gnfr, row.height_class) for row in rows)
    places = _grouped((r for r in rows if r.has_place), lambda r: (r.longitude, r.latitude))
    names_at = [{row.name for row in place} for place in places]
    return {
        "a name may hold only A-Z, a-z, 0-9, comma, dot and space": {
            row.name for row in rows if not _ALLOWED_NAME.fullmatch(row.name)
        },
        "a name may stand only once with one sector and height class": {
            name for (name, _, _), count in entries.items() if count > 1
        },
        "two names may not have the same coordinates": {
            name for names in names_at if len(names) > 1 for name in names
        },
        "each source needs its coordinates": {row.name for row in rows if not row.has_place},
        "each source needs its height class": {r.name for r in rows if r.height_class is None},
    }


def _grouped(
    rows: Iterable[PointSource], key: Callable[[PointSource], Hashable]
) -> list[list[PointSource]]:
    groups = defaultdict(list)
    for row in rows:
        groups[key(row)].append(row)
    return list(groups.values())


def _sums(rows: Iterable[PointSource]) -> dict[str, Figure]:
    """In decimal, so that 0.1 and 0.2 are 0.3 and not just over it."""
    figures = defaultdict(list)
    for row in rows:
        for pollutant, figure in row.emissions.items():
            figures[pollutant].append(figure)
    return {
        pollutant: "C" if "C" in parts else float(sum(Decimal(str(part)) for part in parts))
        for pollutant, parts in figures.items()
    }
