"""Turns the cells of a CRT workbook into rows of the input tables."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from tierfall.database import Connection, pairs_of
from tierfall.formats.crt.deepest_figures import NO_FUEL, Deepest, Place, Sums
from tierfall.formats.crt.energy_balance import SUPPLY, balance_rows, unknown_cells
from tierfall.formats.crt.table9_reader import explanations
from tierfall.formats.crt.workbook_figures import Figure, Workbook, stored_keys
from tierfall.intake.faults import Fault
from tierfall.listing import some

Record = dict[str, object]
Rows = Iterator[tuple[str, Record, Figure | None]]  # kind, row, and the cell that it came from
_LISTED = 12


class Translator:
    """Serves all the years of an import, and declares each activity and fuel once."""

    def __init__(self, connection: Connection, sums: Sums) -> None:
        self._sums = sums
        self._gases = pairs_of(
            connection, "SELECT pollutant, family FROM ref.pollutants WHERE convention = 'CRF'"
        )
        self._gwps = connection.execute("SELECT gwp_set, pollutant, gwp FROM ref.gwp").fetchall()
        self._groups = pairs_of(connection, "SELECT fuel_group, name FROM ref.fuel_groups")
        self._stand_ins = pairs_of(
            connection, "SELECT crf, activity FROM input.activities WHERE stand_in"
        )
        self._categories = connection.execute(
            "SELECT category, parent, name FROM ref.categories WHERE convention = 'CRF'"
        ).fetchall()
        self._declared: set[tuple[str, ...]] = set()
        if "country" in pairs_of(connection, "SELECT setting, value FROM input.settings"):
            self._declared.add(("settings", "country"))

    def rows(self, book: Workbook, cells: dict[Place, Figure]) -> Rows:
        gwps: dict[str, dict[str, float]] = defaultdict(dict)
        for gwp_set, gas, gwp in self._gwps:
            if gwp_set == book.gwp_set:
                gwps[f"{self._gases[gas]} CO2e"][gas] = gwp
        deepest = Deepest(book, cells, self._sums, gwps)
        terms = deepest.terms
        if book.country:
            yield from self._once("settings", {"setting": "country"}, {"value": book.country})
        by_fuel = {(category, item) for category, part, item in terms if part != NO_FUEL}
        for (category, part, item), figure in terms.items():
            if item in self._gases:
                is_mixed = (category, item) in by_fuel and (category, NO_FUEL, item) in terms
                yield from self._emission(book.year, (category, part, item), figure, is_mixed)
            else:
                yield self._entry(book.year, (category, part, item), figure)
        reasons = explanations(book, self._categories)
        for (category, part, item), figure in deepest.keys.items():
            if item in self._gases and not part:
                figure = replace(figure, note=reasons.get((category, item)))
                yield from self._emission(book.year, (category, NO_FUEL, item), figure, False)
            elif (category, part or NO_FUEL, item) not in terms:
                yield self._entry(book.year, (category, part, item), figure)
        yield from self._words(book)
        others = {(t, c, i): f.value for (t, c, _, i), f in book.figures.items() if t != "CRT"}
        if unknown := unknown_cells(others):
            cause = f"the reference approach takes C and NE as zero: {some(unknown, _LISTED)}"
            book.remarks.insert(0, Fault(cause, book.sheet.file, SUPPLY))
        for row in balance_rows(book.year, others):
            yield from self._fuel(str(row["fuel"]))
            yield "energy_balance", row, None

    def _fuel(self, fuel: str) -> Rows:
        """A fuel group, where the tables do not say which fuel of it."""
        if (group := fuel.removeprefix("reported-")) != fuel:
            about: Record = {"name": f"{self._groups[group]}, as reported", "fuel_group": group}
            yield from self._once("fuels", {"fuel": fuel}, about)

    def _once(self, kind: str, key: dict[str, str], other: Record) -> Rows:
        if (kind, *key.values()) not in self._declared:
            self._declared.add((kind, *key.values()))
            yield kind, {**key, **other}, None

    def _emission(self, year: int, place: Place, figure: Figure, is_mixed: bool) -> Rows:
        category, part, gas = place
        activity = self._stand_ins.get(category, f"reported-crt-{category}")
        if category not in self._stand_ins:
            named = {
                "name": f"Reported estimates for {category}",
                "crf": category,
                "stand_in": True,
            }
            yield from self._once("activities", {"activity": activity}, named)
        row: Record = {"activity": activity, "year": year, "pollutant": gas, "unit": "kt"}
        group, _, fuel = part.partition("/")
        if group != NO_FUEL and fuel in ("", "other"):
            fuel = f"reported-{group}"
            yield from self._fuel(fuel)
        if is_mixed:  # a measurement that names no fuel would cover the others
            technology = row["technology"] = "by fuel" if fuel else "no fuel named"
            yield from self._once(
                "technologies", {"activity": activity, "technology": technology}, {}
            )
        if isinstance(figure.value, str):
            row["notation_key"] = stored_keys(figure.value)
        else:
            row |= {"value": figure.value, "stated_as_co2e": gas.endswith("-mix")}
        yield "measurements", row | {"fuel": fuel or None, "note": figure.note}, figure

    def _entry(self, year: int, place: Place, figure: Figure) -> tuple[str, Record, Figure]:
        category, part, item = place
        row: Record = {"crf": category, "year": year, "item": item, "imported": True}
        row |= {"part": None if part in ("", NO_FUEL) else part, "note": figure.note}
        row["text" if isinstance(figure.value, str) else "value"] = figure.value
        return "crt_entries", row, figure

    def _words(self, book: Workbook) -> Rows:
        """Descriptions, and those methods of a row that no row under it has."""
        methods = {key[1:]: f for key, f in book.figures.items() if key[0] == "Summary3"}
        for (category, _, item), figure in methods.items():
            below = {
                word
                for (other, _, of), lower in methods.items()
                if of == item and other != category and other.startswith(category)
                for word in str(lower.value).split(",")
            }
            if own := [word for word in str(figure.value).split(",") if word not in below]:
                words = Figure(",".join(own), figure.sheet, figure.row)
                yield self._entry(book.year, (category, "", item), words)
        for (table, category, _, item), figure in book.figures.items():
            if table == "CRT" and item in ("description", "unit"):
                yield self._entry(book.year, (category, "", item), figure)
