"""What can be worked out from public output: an invented inventory, and the algebra that judges it.

The unknowns are all that is typed in, but for the factors and proxies that anyone may know. Every
public number is a function of them, which is found without any model of the tables: the inventory
is loaded once as it is, and again in a further year for each unknown, with that one a millionth
larger. The differences are the gradient of each number. A figure is determined if no change of the
unknowns moves it and leaves every public number alone.
"""

import random
from dataclasses import dataclass, field

import numpy as np

YEAR, STEP = 1990, 1e-6
# Some activities are filed at a parent code, some share a category, and one is a memo item.
BURNING = [
    *(("1A1a", "1A1a"), ("1A1a", "1A1a"), ("1A2", "1A2gviii"), ("1A2c", "1A2c"), ("1A2f", "1A2f")),
    *(("1A", "1A5a"), ("1A4ai", "1A4ai"), ("1A3d", "1A3dii"), ("1D1b", "1A3di(i)")),
]
MAKING = [("2B", "2B10a"), ("2B2", "2B2"), ("2A1", "2A1"), ("5C1", "5C1a")]
FUELS = ("natural-gas", "gas-oil", "fuel-oil", "wood")
POLLUTANTS = ("CO2", "CH4", "NOx", "TSP", "BaP")
PROVINCES = ("33", "46", "35")  # the last is outside the EMEP area


@dataclass
class Invented:
    known: dict = field(default_factory=dict)  # tables that are the same in every year
    unknowns: list = field(default_factory=list)  # (table, row), with no year

    def add(self, table, **row):
        self.known.setdefault(table, []).append(row)

    def guess(self, table, **row):
        self.unknowns.append((table, row))

    def tables(self, unknowns=None):
        """For load_rows: every year, with only these unknowns if any are named."""
        tables = {} if unknowns else {name: list(rows) for name, rows in self.known.items()}
        for offset in range(len(self.unknowns) + 1):
            for number, (table, row) in enumerate(self.unknowns, start=1):
                if unknowns is None or number - 1 in unknowns:
                    year = YEAR + offset
                    when = (
                        {"from_year": year, "to_year": year}
                        if table == "factors"
                        else {"year": year}
                    )
                    value = row["value"] * (1 + STEP * (number == offset))
                    tables.setdefault(table, []).append(row | when | {"value": value})
        return tables


def invent(seed, *, released=False):
    """With `released`, only what release 0.2.0 could load."""
    dice, made = random.Random(seed), Invented()
    places = dice.sample(BURNING, 4) + dice.sample(MAKING, 2)
    secret = dice.sample(range(len(places)), 2)
    shared = {(fuel, name): dice.uniform(1, 9) for fuel in (*FUELS, None) for name in POLLUTANTS}
    for number, (crf, nfr) in enumerate(places):
        activity = f"activity-{number}"
        made.add("activities", activity=activity, crf=crf, nfr=nfr)
        fuels = dice.sample(FUELS, dice.choice((1, 1, 2))) if (crf, nfr) in BURNING else [None]
        _factors(made, dice, activity, fuels, shared)
        owners = [f"secret-{number}"] * (number in secret)
        owners += dice.sample(
            [None, f"open-{number}"], dice.choice((0, 1, 2) if owners else (1, 1, 2))
        )
        for plant in owners:
            _streams(made, dice, activity, plant, fuels, released)
    if not released:
        made.add("settings", setting="country", value="ES")
        if dice.random() < 0.4:
            made.add("fuel_properties", fuel="fuel-oil", biogenic_pct=30)
        if dice.random() < 0.5:
            _whole_site(made, dice)
    return made


def _factors(made, dice, activity, fuels, shared):
    """Most activities take the same defaults, and some have factors of their own."""
    own = dice.random() < 0.3
    for fuel in fuels:
        row = {"activity": activity, "fuel": fuel, "tier": "T1", "source_type": "D"}
        for name in POLLUTANTS:
            if dice.random() < 0.85:
                value = dice.uniform(1, 9) if own else shared[fuel, name]
                made.add(
                    "factors", **row, pollutant=name, value=value, unit="t/TJ" if fuel else "t/kt"
                )
        made.add("factors", **row, pollutant="PM10", value=dice.choice((60, 80)), unit="% of TSP")


def _streams(made, dice, activity, plant, fuels, released):
    is_secret = bool(plant) and plant.startswith("secret")
    size = dice.choice((2, 40, 40)) if is_secret else 40
    if plant:
        province = dice.choice(PROVINCES[:2] * 2 + PROVINCES)
        made.add("plants", plant=plant, province=province, confidential=is_secret)
    elif dice.random() < 0.4:
        for province in dice.sample(PROVINCES, 2):
            made.add("proxies", activity=activity, province=province, weight=dice.randint(1, 9))
    where = {"activity": activity, "plant": plant}
    if dice.random() < 0.9:
        for fuel in fuels:
            value = size * dice.uniform(0.5, 2)
            made.guess(
                "activity_data", **where, fuel=fuel, value=value, unit="TJ" if fuel else "kt"
            )
    for name in dice.sample(POLLUTANTS, dice.choice((0, 1, 2) if plant else (0, 0, 1))):
        made.guess(
            "measurements", **where, pollutant=name, value=size * dice.uniform(2, 9), unit="t"
        )
    if is_secret and dice.random() < 0.3:
        made.guess(
            "factors", **where, fuel=fuels[0], pollutant=dice.choice(POLLUTANTS), tier="T3",
            source_type="PS", value=dice.uniform(1, 9), unit="t/TJ" if fuels[0] else "t/kt",
        )  # fmt: skip
    if plant and not released and dice.random() < 0.3:
        stored = dice.random() < 0.4
        made.guess(
            "recoveries", **where, pollutant="CO2", biogenic=stored, value=size * 0.2, unit="t"
        )


def _whole_site(made, dice):
    """A plant with a stream in a second activity, and one measurement for both."""
    streams = [row for table, row in made.unknowns if table == "activity_data"]
    if not (at_plants := [row for row in streams if row["plant"]]):
        return
    first = dice.choice(at_plants)
    second = dice.choice([row for row in streams if row["activity"] != first["activity"]])
    made.guess("activity_data", **second | {"plant": first["plant"], "value": first["value"] * 0.7})
    measured = [
        row["pollutant"]
        for table, row in made.unknowns
        if row["plant"] == first["plant"] and table == "measurements"
    ]
    name = dice.choice([name for name in POLLUTANTS if name not in measured])
    made.guess(
        "measurements", plant=first["plant"], pollutant=name, value=first["value"] * 5, unit="t"
    )


_STREAM = "activity, plant, technology, fuel, fuel_group, method, pollutant"
_CELL = "official_table, category, part, item"
# The key and the number of each view. A change since the base year is a function of two cells.
LIVE = {
    "official_cells": (_CELL, "value", "part <> 'change'"),
    "crf": ("crf, pollutant", "value", "TRUE"),
    "nfr": ("nfr, pollutant", "value", "TRUE"),
    "emissions": (_STREAM, "tonnes", "TRUE"),
    "provinces": ("province, nfr, pollutant", "tonnes", "TRUE"),
}


def gradients(db, source, key, number, where="TRUE"):
    """For each key, the change of its number with each unknown, as a share of the number."""
    rows = db.sql(
        f"SELECT ROW({key})::text, array_agg({number}::float8 ORDER BY year) FROM {source}"
        f" WHERE {number} <> 0 AND {where} GROUP BY {key}"
    )
    return {name: (np.array(by_year[1:]) / by_year[0] - 1) / STEP for name, by_year in rows}


def equations(db, view, key, number, where):
    """The gradients of the numbers that public_report shows in the first year."""
    every = gradients(db, f"report.{view}", key, number, where)
    shown = db.sql(
        f"SELECT ROW({key})::text FROM public_report.{view}"
        f" WHERE year = {YEAR} AND {number} <> 0 AND {where}"
    )
    return {(view, name): every[name] for (name,) in shown}


def frozen_equations(db, submission):
    where = f"submission = '{submission}' AND part <> 'change'"
    return equations(db, "submission_cells", f"submission, {_CELL}", "value", where)


def live_equations(db):
    return {
        key: row for view, how in LIVE.items() for key, row in equations(db, view, *how).items()
    }


def sheet_equations(db):
    """The most that a methodology sheet may show: all that calc.hidden_activities allows."""
    hidden = f"SELECT activity, item FROM calc.hidden_activities WHERE year = {YEAR}"
    db.sql(f"CREATE TEMP TABLE hidden AS {hidden}")
    emitted = (
        "(SELECT activity, pollutant, year, sum(tonnes) AS tonnes FROM report.emissions"
        " WHERE (activity, pollutant) NOT IN (TABLE hidden) GROUP BY 1, 2, 3) AS e"
    )
    used = (
        "(SELECT activity, fuel, year, sum(value) AS value,"
        " CASE WHEN activity NOT IN (SELECT activity FROM hidden) THEN plant END AS plant"
        " FROM input.activity_data WHERE activity NOT IN"
        " (SELECT activity FROM hidden WHERE item IN ('consumption', 'production'))"
        " GROUP BY 1, 2, 3, 5) AS q"
    )
    return gradients(db, emitted, "activity, pollutant", "tonnes") | gradients(
        db, used, "activity, plant, fuel", "value"
    )


def secrets(db, made):
    """The gradient of each confidential figure: what was typed, each emission, and their sums."""
    where = "plant ~ '^secret'"
    sums = f"(SELECT plant, pollutant, year, sum(tonnes) AS tonnes FROM report.emissions GROUP BY 1, 2, 3) AS s"
    typed = {
        f"{table} {row}": np.eye(len(made.unknowns))[number]
        for number, (table, row) in enumerate(made.unknowns)
        if (row["plant"] or "").startswith("secret") and table != "factors"
    }
    return (
        typed
        | gradients(db, "report.emissions", _STREAM, "tonnes", where)
        | gradients(db, sums, "plant, pollutant", "tonnes", where)
    )


def determined(figures, known):
    """The names of those figures that the known numbers fix."""
    rows = np.array([row / norm for row in known.values() if (norm := np.linalg.norm(row)) > 1e-5])
    _, sizes, directions = np.linalg.svd(np.unique(rows.round(7), axis=0))
    unseen = directions[(sizes > 1e-4).sum() :]
    return sorted(
        name
        for name, row in figures.items()
        if np.linalg.norm(unseen @ row) < 1e-3 * np.linalg.norm(row)
    )
