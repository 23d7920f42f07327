"""Takes a CRT workbook apart into the figures that add up to all its rows."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace

from tierfall.database import Connection, pairs_of
from tierfall.formats.crt.layouts import GASES, STORED_BIOMASS
from tierfall.formats.crt.workbook_figures import Figure, Workbook, added

Place = tuple[str, str, str]  # category, part, item
NO_FUEL = "none"
# What tables print in two columns and the database holds as a whole and one share of it.
_WHOLES = {
    "CH4 recovered": ("CH4 recovered flared", "CH4 recovered used"),
    "N2O": ("N2O effluent", "N2O plants"),
}
# Table1.B.1 gives the coal once, for both mining and post-mining.
_MINES = ("1B1ai", "1B1aii")
_MIXES = {"HFCs CO2e": "HFC-mix", "PFCs CO2e": "PFC-mix", "HFC-PFC-mix CO2e": "HFC-PFC-mix"}
_NOISE = 1e-9  # of a sum of doubles, as a share of its terms


def summed_cells(book: Workbook) -> dict[Place, Figure]:
    """The cells that are sums or their terms, and not worked out from other columns."""
    cells = {key[1:]: figure for key, figure in book.figures.items() if key[0] == "CRT"}
    for place, figure in cells.items():
        if " recovered" in place[2] and isinstance(figure.value, float) and figure.value > 0:
            cells[place] = replace(figure, value=-figure.value)
            book.remarks.append(figure.fault(f"{place[2]} is taken as negative, as the CRT has it"))
    for (category, part, item), figure in list(cells.items()):
        for whole, shares in _WHOLES.items():
            if item in shares and (category, part, whole) not in cells:
                given = [
                    cells[place].value for s in shares if (place := (category, part, s)) in cells
                ]
                cells[category, part, whole] = replace(figure, value=added(given))
        if item == "production" and category in _MINES:
            for stage in "12":
                cells.setdefault((category + stage, part, item), figure)
    derived = (" factor", " CO2e", " flared", " effluent", "description", "unit")
    return {
        place: figure
        for place, figure in cells.items()
        if (place[2] in _MIXES or not place[2].endswith(derived)) and figure.value != "no GWP"
    }


class Sums:
    """Which cells hold which, as the database's own rules have it."""

    def __init__(self, connection: Connection, cells: Iterable[Place]) -> None:
        places = {(category, part or NO_FUEL, item) for category, part, item in cells}
        parts = {(part, item) for category, part, item in places if part != NO_FUEL}
        for category, _, item in list(places):
            category = "6" if category == "TOTAL" else category
            places.add((category, NO_FUEL, _MIXES.get(item, item)))
            if category.startswith(("1A", "1D")):
                places |= {(category, part, item) for part, of in parts if of == item}
        self._holders: dict[Place, list[Place]] = defaultdict(list)
        for category, part, item, holder, holder_part in connection.execute(
            "SELECT f.*, h.summed_in, p.part"
            " FROM unnest(%s::text[], %s::text[], %s::text[]) AS f (crf, part, item)"
            " CROSS JOIN LATERAL tables.crt_rows_showing(f.crf, f.part, f.item) AS p"
            " JOIN engine.crf_rollup AS h ON (p.crf, f.item = 'CO2') = (h.category, h.co2)"
            " WHERE tables.adds_up(p.crf, h.summed_in, p.part, f.item)",
            [[place[n] for place in places] for n in range(3)],
        ):
            self._holders[category, part, item].append((holder, holder_part, item))
        self.depths: dict[str, int] = pairs_of(
            connection,
            "SELECT category, max(distance) FROM base.category_tree"
            " WHERE convention = 'CRF' GROUP BY category",
        )

    def holders(self, term: Place) -> list[Place]:
        return self._holders[term]


class Deepest:
    """`terms` are the deepest numbers, and what each parent has beyond its rows."""

    def __init__(
        self,
        book: Workbook,
        cells: Mapping[Place, Figure],
        sums: Sums,
        gwps: Mapping[str, Mapping[str, float]],  # of each gas, by the item of its family
    ) -> None:
        self._book, self._sums, self._gwps = book, sums, gwps
        self._numbers: dict[Place, float] = defaultdict(float)
        self._origins: dict[Place, Figure] = {}
        self._held: dict[Place, list[float]] = defaultdict(list)
        self._held_keys: dict[Place, set[str]] = defaultdict(set)
        self.keys: dict[Place, Figure] = {}

        def deepest_first(place: Place) -> tuple[bool, int, int]:
            category, part, item = place
            return item in _MIXES, -sums.depths[category], -bool(part) - part.count("/")

        for place in sorted(cells, key=deepest_first):
            figure = cells[place]
            if isinstance(figure.value, str):
                self._take_keys(place, figure, set(figure.value.split(",")))
            else:
                self._take_number(place, figure, figure.value)

    @property
    def terms(self) -> dict[Place, Figure]:
        return {place: replace(self._origins[place], value=v) for place, v in self._numbers.items()}

    def _below(self, place: Place) -> list[float]:
        category, part, item = place
        weights = self._gwps.get(item, {item: 1})
        return [n * gwp for gas, gwp in weights.items() for n in self._held[category, part, gas]]

    def _take_keys(self, place: Place, figure: Figure, keys: set[str]) -> None:
        category, part, item = place
        if self._below(place) or category == "TOTAL":
            return
        if item in _MIXES:  # a family's key is kept with its mix, unless one of its gases has one
            if not any((category, part, gas) in self.keys for gas in self._gwps.get(item, ())):
                self.keys[category, part, _MIXES[item]] = figure
            return
        # A gas's keys are kept at every level, since they speak for the rows that a country omits.
        is_gas = not part and (item in GASES or any(item in gases for gases in self._gwps.values()))
        if is_gas or not keys <= self._held_keys[place]:
            self.keys[place] = figure
            for holder in self._sums.holders((category, part or NO_FUEL, item)):
                if holder[1] != NO_FUEL and (holder[1] or not part or item not in GASES):
                    self._held_keys[holder] |= keys

    def _take_number(self, place: Place, figure: Figure, value: float) -> None:
        category, part, item = place
        below = self._below(place)
        rest = value - sum(below)
        if below and abs(rest) <= _NOISE * sum(map(abs, below)):
            return
        if part not in ("", NO_FUEL) and (only := self._only_row_without_fuels(category, item)):
            self._add((only, part, item), rest, figure)
            if (part, item) != ("biomass", "CO2"):
                self._add((only, NO_FUEL, item), -rest, figure)
            return
        home = "6" if category == "TOTAL" else category
        # The memo item may hold the CO2 of biomass before storage, while its rows are net of it.
        stored = sum(self._held["1A", *STORED_BIOMASS]) if place == ("1D3", "", "CO2") else 0
        if below:
            figure = replace(figure, note=f"What {category} reports beyond the sum of its rows")
        if below and not math.isclose(rest, -stored):
            self._book.remarks.append(
                figure.fault(
                    f"{item} of {' '.join(filter(None, (category, part)))} is {value:.10g}, and its"
                    f" rows add up to {sum(below):.10g}: the difference is kept in {home}"
                )
            )
        self._add((home, part or NO_FUEL, _MIXES.get(item, item)), rest, figure)
        if rest and (part, item) == STORED_BIOMASS and category.startswith("1A"):
            self._add((home, NO_FUEL, "CO2"), rest, figure)

    def _only_row_without_fuels(self, category: str, item: str) -> str | None:
        """A parent's fuels that none of its rows lists are those of the one row that lists none."""
        rows = [
            term[0]
            for term in self._numbers
            if term[1:] == (NO_FUEL, item) and (category, "", item) in self._sums.holders(term)
        ]
        return rows[0] if len(rows) == 1 else None

    def _add(self, term: Place, value: float, figure: Figure) -> None:
        self._origins.setdefault(term, figure)
        self._numbers[term] += value
        if value and abs(self._numbers[term]) <= _NOISE * abs(value):
            del self._numbers[term]
        for holder in self._sums.holders(term):
            self._held[holder].append(value)
