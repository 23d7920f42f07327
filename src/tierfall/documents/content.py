"""Arranges the rows of one activity into the tables and charts of its sheet."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

from tierfall.database import Connection, Row, rows_of
from tierfall.documents import queries
from tierfall.documents.atlas import Atlas
from tierfall.documents.charts import chart
from tierfall.documents.confidential_figures import ConfidentialFigures
from tierfall.documents.example import worked_example
from tierfall.documents.plants import Line, Plants

METHODS = (
    *("measured", "reported", "plant_factor", "plant_implicit"),
    *("country_factor", "default_factor", "ratio", "sum", "recovery"),
)
_UNITS = (("kt", 1e3), ("t", 1.0), ("kg", 1e-3), ("g", 1e-6))
_ALWAYS_LISTED = ("CO2", "CH4", "N2O", "HFC-mix", "PFC-mix", "SF6")
_MAIN = ("NOx", "SOx", "PM2.5", "TSP", "NMVOC", "NH3", "CO2", "CH4", "N2O")
_MOST_COLUMNS, _MOST_SOURCES = 7, 12


def gathered(rows: Iterable[Row], columns: Sequence[str]) -> list[Row]:
    """One row for each distinct set of these columns, with its years."""
    years: dict[tuple[Any, ...], list[int]] = defaultdict(list)
    for row in rows:
        years[tuple(row[column] for column in columns)].append(row["year"])
    return [
        {**dict(zip(columns, key, strict=True)), "years": sorted(set(y))}
        for key, y in years.items()
    ]


def by_pollutants(rows: Iterable[Row]) -> list[Row]:
    """One row for all the pollutants of which the same is said."""
    alike: dict[str, Row] = {}
    for row in rows:
        rest = {column: value for column, value in row.items() if column != "pollutant"}
        alike.setdefault(repr(rest), {**rest, "pollutants": []})["pollutants"].append(
            row["pollutant"]
        )
    return list(alike.values())


def _first(rows: list[Row]) -> tuple[list[Row], int]:
    """As many as a page has room for, and how many more there are."""
    return rows[:_MOST_SOURCES], len(rows[_MOST_SOURCES:])


class ActivityContent:
    """With anything hidden, it holds nothing by plant or by method, no example and no map."""

    def __init__(
        self, connection: Connection, activity: str, confidential: ConfidentialFigures, atlas: Atlas
    ) -> None:
        def ask(query: str) -> list[Row]:
            return rows_of(connection, query, {"activity": activity})

        self.activity = ask(queries.ACTIVITY)[0]
        self._biogenic = ask(queries.BIOGENIC)[0]["name"]
        hidden = confidential.items.get(activity, set())
        self._hidden = hidden | {(year, self._biogenic) for year, item in hidden if item == "CO2"}
        self._confidential_plants = confidential.plants
        self._all_pollutants = ask(queries.POLLUTANTS)
        order = {p["pollutant"]: place for place, p in enumerate(self._all_pollutants, 1)}
        order[self._biogenic] = order["CO2"]
        self._emissions = sorted(
            ask(queries.EMISSIONS),
            key=lambda row: (order[row["pollutant"]], row["pollutant"] == self._biogenic),
        )
        self._totals, self._quantities = ask(queries.TOTALS), ask(queries.QUANTITIES)
        self._keys = {(key["year"], key["pollutant"]): key["keys"] for key in ask(queries.KEYS)}
        self.pollutants = list(dict.fromkeys(row["pollutant"] for row in self._emissions))
        dated = [row["year"] for row in self._totals + self._quantities]
        self.years = list(range(min(dated), max(dated) + 1)) if dated else []
        used = set() if self._hidden else {row["method"] for row in self._totals}
        self.methods = [method for method in METHODS if method in used]
        self.hides_figures = bool(self._hidden)
        self.uncertainties, self.placement = ask(queries.UNCERTAINTIES), ask(queries.PLACEMENT)

        sources = [self._without_words(row) for row in ask(queries.DATA_SOURCES)]
        self.data_sources = _first(gathered(sources, ["reference"]))
        self.data_notes = _first(gathered((row for row in sources if row["note"]), ["note"]))
        lacking = sorted(ask(queries.LACKING), key=lambda row: order[row["pollutant"]])
        self.lacking = by_pollutants(gathered(lacking, ["pollutant", "fuel"]))
        self.recoveries = [] if self._hidden else ask(queries.RECOVERIES)

        self.names = {row["plant"]: row["name"] for row in ask(queries.PLANT_NAMES)}
        self.plants = Plants(self._emissions, self.names)
        self.example, self.plate = None, None
        counted = [row for row in self._emissions if row["pollutant"] != self._biogenic]
        if not self._hidden and counted:
            main = self._main_pollutants()[0]
            self.example = worked_example(connection, activity, counted, self.plants, main)
            self.plate = atlas.plate(self._latest_year(main), main, activity)
        self.factors = [self._masked(row) for row in self._listed(ask(queries.FACTORS))]
        self.derived_factors = [] if self._hidden else self._listed(ask(queries.DERIVED_FACTORS))
        self.efficiencies = [] if self._hidden else self._listed(ask(queries.EFFICIENCIES))

    def _main_pollutants(self) -> list[str]:
        others = sorted(self.pollutants, key=lambda name: name == self._biogenic)
        return [p for p in dict.fromkeys((*_MAIN, *others)) if p in self.pollutants]

    def _latest_year(self, *pollutants: str) -> int:
        return int(max(row["year"] for row in self._totals if row["pollutant"] in pollutants))

    def _listed(self, factors: list[Row]) -> list[Row]:
        """Of many plants, only the example's has its own factors listed."""
        if not self.plants.are_many:
            return factors
        listed = (None, self.example and self.example.plant)
        return [row for row in factors if row["plant"] in listed]

    def _without_words(self, row: Row) -> Row:
        """A reference or a note may quote the figure that it goes with."""
        secret = row["plant"] in self._confidential_plants or (
            self._hidden and row.get("source_type") != "D"
        )
        return {**row, "reference": None, "note": None} if secret else row

    def _masked(self, factor: Row) -> Row:
        if factor["plant"] in self._confidential_plants or (
            self._hidden and factor["source_type"] == "PS"
        ):
            factor = {**factor, "value": "C"}
        return self._without_words(factor)

    def _key(self, year: int, name: str) -> str:
        name = "CO2" if name == self._biogenic else name
        required_from = next(
            p["required_from"] for p in self._all_pollutants if p["pollutant"] == name
        )
        return str(self._keys.get((year, name)) or ("NR" if year < (required_from or 0) else "NE"))

    def inventoried(self, convention: str) -> list[tuple[str, str]]:
        """Each pollutant with a tick, or with its key in the latest year."""
        latest = self.years[-1] if self.years else 9999
        estimated = {"CO2" if name == self._biogenic else name for name in self.pollutants}
        return [
            (name, "✓" if name in estimated else self._key(latest, name))
            for p in self._all_pollutants
            if p["convention"] == convention and self.activity[convention.lower()]
            for name in [p["pollutant"]]
            if convention == "NFR" or name in _ALWAYS_LISTED or name in self.pollutants
        ]

    def method_rows(self) -> list[Row]:
        """Among many plants each may have a source of its own, so a method's sources share a row."""
        rows = [self._without_words(row) for row in self._emissions]
        columns = ["pollutant", "method", "tier", "source_type"]
        if self.plants.are_many:
            sources: dict[tuple[Any, ...], dict[str, None]] = defaultdict(dict)
            for row in rows:
                if row["reference"]:
                    sources[tuple(row[c] for c in columns)][row["reference"]] = None
            said = {
                key: "; ".join([*found][:3] + ["…"] * (len(found) > 3))
                for key, found in sources.items()
            }
            rows = [{**row, "reference": said.get(tuple(row[c] for c in columns))} for row in rows]
        return by_pollutants(gathered(rows, [*columns, "reference"]))

    def largest_plants(self) -> Row | None:
        """The latest year's tonnes of the main pollutants, for each line of plants and in all."""
        if self._hidden or not self.plants.are_many:
            return None
        main = self._main_pollutants()[:_MOST_COLUMNS]
        year, pollutants = self._latest_year(*main), [p for p in self.pollutants if p in main]
        tonnes: dict[Line | None, dict[str, float]] = defaultdict(lambda: defaultdict(float))
        for row in self._emissions:
            if row["year"] == year:
                for line in (self.plants.line_of(row["plant"]), None):
                    tonnes[line][row["pollutant"]] += row["tonnes"]
        lines = [
            (line, tonnes[line]) for line in self.plants.lines if line != Line() or line in tonnes
        ]
        return {"year": year, "pollutants": pollutants, "lines": lines, "total": tonnes[None]}

    def grids(self) -> list[Row]:
        """For each pollutant, the method of each line of plants and year: that of its largest part."""
        parts: dict[tuple[str, Line, int], dict[str, float]] = defaultdict(
            lambda: defaultdict(float)
        )
        for row in [] if self._hidden else self._emissions:
            line = self.plants.line_of(row["plant"])
            parts[row["pollutant"], line, row["year"]][row["method"]] += abs(row["tonnes"])
        methods = {key: max(sizes, key=sizes.__getitem__) for key, sizes in parts.items()}
        grids = {
            name: [
                (line, cells)
                for line in self.plants.lines
                if any(cells := [methods.get((name, line, year)) for year in self.years])
            ]
            for name in self.pollutants
        }
        return by_pollutants(
            {"pollutant": name, "plants": rows} for name, rows in grids.items() if rows
        )

    def filled_years(self) -> list[Row]:
        """The years in which some of the activity data is filled in, by method."""
        filled = (
            {"year": row["year"], "method": m} for row in self._quantities for m in row["filled"]
        )
        return gathered(filled, ["method"])

    def quantity_columns(self) -> list[Row]:
        hidden_years = {year for year, _ in self._hidden}
        columns: dict[tuple[Any, ...], Row] = {}
        for row in self._quantities:
            key = {name: row[name] for name in ("technology", "fuel", "unit")}
            column = columns.setdefault(
                tuple(key.values()), {**key, "cells": {}, "filled": set(), "chart": False}
            )
            column["cells"][row["year"]] = "C" if row["year"] in hidden_years else row["amount"]
            column["filled"] |= {row["year"]} if row["filled"] else set()
            column["chart"] |= row["preferred"]
        for column in columns.values():
            values = {
                year: cell
                if isinstance(cell, str)
                else {"filled" if year in column["filled"] else "given": cell}
                for year, cell in column["cells"].items()
            }
            column["chart"] = column["chart"] and chart("", column["unit"], self.years, values)
        return list(columns.values())

    def emission_columns(self) -> list[Row]:
        return [self._emission_column(pollutant) for pollutant in self.pollutants]

    def _emission_column(self, pollutant: str) -> Row:
        rows = [row for row in self._totals if row["pollutant"] == pollutant]
        shown = [row for row in rows if (row["year"], pollutant) not in self._hidden]
        largest = max((abs(row["tonnes"]) for row in shown), default=1) or 1
        unit, size = next((u for u in _UNITS if largest >= u[1]), _UNITS[-1])
        cells: dict[int, float | str] = {year: self._key(year, pollutant) for year in self.years}
        cells |= {row["year"]: "C" for row in rows}
        cells |= {row["year"]: row["tonnes"] / size for row in shown if row["method"] is None}
        stacks: dict[int, Any] = {year: "C" if cell == "C" else {} for year, cell in cells.items()}
        parts = [row for row in shown if (row["method"] is None) == self.hides_figures]
        for row in sorted(parts, key=lambda row: (None, *METHODS).index(row["method"])):
            stacks[row["year"]][row["method"] or "given"] = row["tonnes"] / size
        return {
            "pollutant": pollutant,
            "unit": unit,
            "cells": cells,
            "chart": chart(pollutant, unit, self.years, stacks),
        }
