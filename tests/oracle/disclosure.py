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
    yearly: list = field(default_factory=list)  # (table, row) that is known, with no year
    unknowns: list = field(default_factory=list)  # (table, row), with no year

    def add(self, table, **row):
        self.known.setdefault(table, []).append(row)

    def guess(self, table, **row):
        self.unknowns.append((table, row))

    def tables(self, without=()):
        """For load_rows: every year, without the unknowns that have these numbers."""
        tables = {name: list(rows) for name, rows in self.known.items()}
        for changed in range(-1, len(self.unknowns)):
            year = YEAR + 1 + changed
            for table, row in self.yearly:
                tables.setdefault(table, []).append(row | {"year": year})
            for number, (table, row) in enumerate(self.unknowns):
                when = ("from_year", "to_year") if table == "factors" else ("year",)
                value = {"value": row["value"] * (1 + STEP * (number == changed))}
                if number not in without:
                    tables.setdefault(table, []).append(row | dict.fromkeys(when, year) | value)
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
        for fuel in ("natural-gas", "gas-oil"):
            row = {"fuel": fuel, "flow": "imports", "value": 300, "unit": "TJ"}
            made.yearly.append(("energy_balance", row))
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
        fine = shared[fuel, "TSP"] * shared[fuel, "CH4"] / 20  # scaled, where TSP is measured
        made.add("factors", **row, pollutant="PM2.5", value=fine, unit="t/TJ" if fuel else "t/kt")


def _streams(made, dice, activity, plant, fuels, released):
    secret = is_secret({"plant": plant})
    size = dice.choice((2, 40, 40)) if secret else 40
    if plant:
        province = dice.choice(PROVINCES[:2] * 2 + PROVINCES)
        made.add("plants", plant=plant, province=province, confidential=secret)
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
    if plant and fuels[0]:
        made.yearly.append(("activity_data", where | {"fuel": "coke", "value": 0, "unit": "TJ"}))
    for name in dice.sample(POLLUTANTS, dice.choice((0, 1, 2) if plant else (0, 0, 1))):
        made.guess(
            "measurements", **where, pollutant=name, value=size * dice.uniform(2, 9), unit="t"
        )
    if secret and dice.random() < 0.3:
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


def is_secret(row):
    return (row["plant"] or "").startswith("secret")


def gradients(db, source, key, number, where="TRUE"):
    """For each key, the change of its number with each unknown, as a share of the number."""
    rows = db.sql(
        f"SELECT ROW({key})::text, array_agg({number}::float8 ORDER BY year) FROM {source}"
        f" WHERE {number} <> 0 AND {where} GROUP BY {key}"
    )
    return {name: (np.array(by_year[1:]) / by_year[0] - 1) / STEP for name, by_year in rows}


def _shown(db, view, key, number, every, where="TRUE"):
    """Those of the gradients whose numbers public_report shows in the first year."""
    query = (
        f"SELECT ROW({key})::text FROM public_report.{view} WHERE year = {YEAR} AND {number} <> 0"
    )
    return {name: every[name] for (name,) in db.sql(f"{query} AND {where}")}


def official_cells(db, submission=None):
    """The gradients of all the cells, and of those shown. A change is a function of two other cells."""
    view, key, where = "official_cells", _CELL, "part <> 'change'"
    if submission:
        view, key = "submission_cells", f"submission, {key}"
        where += f" AND submission = '{submission}'"
    every = gradients(db, f"report.{view}", key, "value", where)
    return every, _shown(db, view, key, "value", every, where)


def stream_equations(db):
    known = {}
    for view, key in (("emissions", _STREAM), ("provinces", "province, nfr, pollutant")):
        known |= _shown(db, view, key, "tonnes", gradients(db, f"report.{view}", key, "tonnes"))
    return known


def open_streams(db):
    return gradients(db, "report.emissions", _STREAM, "tonnes", "coalesce(plant, '') !~ '^secret'")


def sheet_equations(db):
    """The most that a methodology sheet may show: all that submissions.hidden_activities allows."""
    hidden = f"SELECT activity, item FROM submissions.hidden_activities WHERE year = {YEAR}"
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
    sums = "(SELECT plant, pollutant, year, sum(tonnes) AS tonnes FROM report.emissions GROUP BY 1, 2, 3) AS s"
    typed = {
        f"{table} {row}": np.eye(len(made.unknowns))[number]
        for number, (table, row) in enumerate(made.unknowns)
        if is_secret(row) and table != "factors"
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


def with_a_tiny_plant(seed, *, alone):
    """Eleven rows, five years and eight pollutants, and one plant with a thousandth of a row.

    The plant measures its NOx. It is `alone` in its row, or else stands beside the rest of it.
    """
    dice = random.Random(seed)
    rows = ("1A1a", "1A1b", "1A2a", "1A2c", "1A2d", "1A2e", "1A2f", "1A4ai", "1A4bi", "2A1", "2B2")
    names = ("CO2", "CH4", "N2O", "NOx", "SOx", "NMVOC", "CO", "TSP")
    fuel = {row: "natural-gas" if row < "2" else None for row in rows}
    unit = {row: "TJ" if fuel[row] else "kt" for row in rows}
    # As in the Guidebook, the industries share their defaults, and other sectors have their own.
    defaults = {(row[:3], name): 10 ** dice.uniform(-1, 1) for row in rows for name in names}
    sizes = {row: dice.uniform(1e3, 3e3) for row in rows}
    years, own = range(2019, 2024), "1A2c"
    streams = [(row, None, sizes[row]) for row in rows if not (alone and row == own)]
    return {
        "activities": [{"activity": row, "crf": row, "nfr": row} for row in rows],
        "plants": [{"plant": "tiny", "province": "33", "confidential": True}],
        "factors": [
            {
                "activity": row,
                "fuel": fuel[row],
                "pollutant": name,
                "tier": "T1",
                "source_type": "D",
            }
            | {"value": defaults[row[:3], name], "unit": f"t/{unit[row]}"}
            for row in rows
            for name in names
        ],
        "activity_data": [
            {"activity": row, "plant": plant, "fuel": fuel[row], "year": year}
            | {"value": size * dice.uniform(0.7, 1.3), "unit": unit[row]}
            for row, plant, size in [*streams, (own, "tiny", 2)]
            for year in years
        ],
        "measurements": [
            {"activity": own, "plant": "tiny", "year": year, "pollutant": "NOx", "unit": "t"}
            | {"value": dice.uniform(1, 3)}
            for year in years
        ],
    }


def hidden_share(db):
    """Of the numbers in Annex I and the CRF workbook, the share that is C; and the NFR rows with a C."""
    return db.one(
        "SELECT avg((value IS NULL)::integer)::float8,"
        " count(DISTINCT category) FILTER (WHERE value IS NULL AND official_table = 'Annex I')"
        " FROM public_report.official_cells WHERE (value IS NOT NULL OR text = 'C')"
        " AND official_table IN ('Annex I', 'Table1.A(a)', 'Table2(I).A-H', 'Table10')"
    )
