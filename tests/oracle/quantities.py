"""The streams of an invented inventory and their quantities, year by year."""

from typing import NamedTuple

from oracle.inventions import YEARS

DIMENSION = {"t": "mass", "GJ": "energy", "GJ (GCV)": "energy"}


class Stream(NamedTuple):
    activity: str
    plant: str | None
    technology: str | None
    fuel: str | None
    portion: str | None = None

    @classmethod
    def of(cls, row):
        return cls(row["activity"], row["plant"], row["technology"], row["fuel"])

    @property
    def whole(self):
        return self._replace(portion=None)

    @property
    def is_biomass(self):
        return self.portion == "biogenic" or (self.fuel == "wood" and self.portion is None)


def in_force(row, year):
    return (row["from_year"] or 0) <= year <= (row["to_year"] or 9999)


def covers(row, stream, *columns):
    return all(row[column] in (None, getattr(stream, column)) for column in columns)


def fuel_property(tables, stream, year, name):
    """The value, and whether it is the plant's own."""
    for plant in (stream.plant, None):
        for row in tables["fuel_properties"]:
            fits = (row["fuel"], row["plant"]) == (stream.fuel, plant) and in_force(row, year)
            if fits and row[name] is not None:
                return row[name], plant is not None
    return None, False


def whole_quantities(tables):
    """By stream and year, each dimension that is known."""
    given, totals = {}, set()
    for row in tables["activity_data"]:
        key = Stream.of(row), row["year"]
        net = fuel_property(tables, *key, "net_to_gross")[0] if "GCV" in row["unit"] else 1
        given.setdefault(key, {})[DIMENSION[row["unit"]]] = row["value"] * net
        totals |= {key} if row["includes_plants"] else set()

    def completed(key, known):
        known = dict(known)
        if ncv := fuel_property(tables, *key, "ncv_gj_per_t")[0]:
            known.setdefault("energy", known.get("mass", 0) * ncv)
            known.setdefault("mass", known["energy"] / ncv)
        return known

    gross = {key: completed(key, known) for key, known in given.items()}
    carried = dict(_carried_forward(tables, given))
    gross |= {key: gross[source] for key, source in carried.items()}
    result = dict(gross)
    for key in [key for key in gross if carried.get(key, key) in totals]:
        stream, year = key
        plants = [gross.get((stream._replace(plant=plant), year), {}) for plant in "PQ"]
        left = {
            dimension: max(0, total - sum(plant.get(dimension, 0) for plant in plants))
            for dimension, total in given.get(key, gross[key]).items()
        }
        result[key] = left if key in carried else completed(key, left)
    return result


def _carried_forward(tables, given):
    closed = {row["plant"]: row["closed"] for row in tables["plants"]}
    counted = [row for row in tables["measurements"] if row["quality"] != "rejected"]
    last = max(row["year"] for row in tables["activity_data"] + counted)
    for rule in tables["gap_rules"]:
        covered = [key for key in given if covers(rule, key[0], "activity", "plant", "fuel")]
        for stream in {stream for stream, _ in covered}:
            returns = [
                year
                for other, year in covered
                if other == stream or (stream.plant and other.plant == stream.plant)
            ]
            for year in YEARS:
                latest = max((other for other in returns if other <= year), default=year)
                running = year <= (closed.get(stream.plant) or year) and year <= (
                    rule["to_year"] or last
                )
                if in_force(rule, year) and running and latest < year and (stream, latest) in given:
                    yield (stream, year), (stream, latest)


def portions(tables, whole):
    """The same, with the biogenic part of a fuel as a stream of its own."""
    result = {}
    for (stream, year), known in whole.items():
        share = (
            0 if stream.is_biomass else fuel_property(tables, stream, year, "biogenic_pct")[0] or 0
        )
        for portion, percent in (("biogenic", share), (None, 100 - share)):
            if percent:
                part = {dimension: amount * percent / 100 for dimension, amount in known.items()}
                result[stream._replace(portion=portion), year] = part
    return result
