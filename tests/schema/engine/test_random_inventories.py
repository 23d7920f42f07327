"""What must hold for any inventory, tried on seeded random ones."""

import random
from contextlib import suppress

import oracle
import psycopg
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import DATA, FACTORS

from tierfall import TierfallError

seeds = st.integers(0, 10**6)
RESULTS = (
    "SELECT activity, plant, technology, fuel, portion, year, pollutant, {} FROM engine.emissions"
)
# All else is made of these.
RESULTS_AND_SUMS = tuple(
    f"TABLE {view}" for view in ("report.emissions", "engine.totals", "engine.inside_shares")
)
BY_PLACE = (
    "SELECT year, province, nfr, pollutant, tonnes FROM report.provinces",
    "SELECT year, plant, gnfr, pollutant, value FROM report.point_sources",
)


def close(expected):
    return pytest.approx(expected, rel=1e-9, abs=1e-12)


def loaded(db, tables, *queries):
    with db.connection.transaction(force_rollback=True):
        db.inventory.load_rows(tables)
        return [db.map(query) for query in queries]


@settings(max_examples=20)
@given(seeds)
def test_the_views_agree_with_a_plain_second_implementation(db, seed):
    tables = oracle.invent_site(seed)
    expected = oracle.emissions(tables)
    tonnes, methods = loaded(db, tables, RESULTS.format("tonnes"), RESULTS.format("method"))
    assert methods == {key: method for key, (_, method) in expected.items()}
    assert tonnes == close({key: value for key, (value, _) in expected.items()})


@settings(max_examples=4)
@given(seeds)
def test_shares_add_up_to_the_measurement(db, seed):
    shares, measured = loaded(
        db,
        oracle.invent_site(seed),
        "SELECT measurement_id, sum(tonnes) FROM engine.measured GROUP BY 1",
        "SELECT measurement_id, tonnes FROM engine.measurements"
        " WHERE activity IS NOT NULL OR measurement_id IN (SELECT measurement_id FROM engine.measured)",
    )
    assert measured and shares == close(measured)


@settings(max_examples=5)
@given(seeds)
def test_row_order_changes_not_even_the_last_digit(db, seed):
    tables = oracle.invent(seed)
    shuffled = {kind: random.Random(seed).sample(rows, len(rows)) for kind, rows in tables.items()}
    queries = RESULTS.format("tonnes"), "SELECT year, nfr, pollutant, value FROM report.nfr"
    assert loaded(db, shuffled, *queries, *BY_PLACE) == loaded(db, tables, *queries, *BY_PLACE)


@settings(max_examples=4)
@given(seeds)
def test_provinces_and_point_sources_are_the_plain_sums_of_their_streams(db, seed):
    provinces, sources, by_province, by_plant = loaded(
        db,
        oracle.invent_site(seed),
        *BY_PLACE,
        "SELECT e.year, coalesce(e.province, x.province), nfr, pollutant, sum(tonnes * coalesce(share, 1))"
        " FROM report.emissions AS e LEFT JOIN engine.proxy_shares AS x"
        " ON (e.activity, e.technology, e.year) IS NOT DISTINCT FROM (x.activity, x.technology, x.year)"
        " AND e.plant IS NULL AND e.province IS NULL GROUP BY 1, 2, 3, 4",
        "SELECT year, plant, gnfr, pollutant, sum(tonnes * per_tonne) FROM report.emissions"
        " JOIN tables.point_source_labels USING (plant) JOIN ref.categories USING (nfr)"
        " JOIN tables.point_source_pollutants USING (pollutant) GROUP BY 1, 2, 3, 4",
    )
    assert provinces and provinces == close(by_province)
    assert sources and sources == close(by_plant)


@settings(max_examples=5)
@given(seeds)
def test_the_choice_of_unit_changes_nothing(db, seed):
    tables, dice = oracle.invent(seed), random.Random(seed)
    others = {
        "t": [("kg", 1000), ("kt", 0.001)],
        "GJ": [("MJ", 1000), ("MWh", 1 / 3.6)],
        "kg/t": [("g/t", 1000), ("g/kg", 1)],
        "kg/GJ": [("t/TJ", 1), ("mg/MJ", 1000)],
    }

    def converted(row):
        unit, times = dice.choice(others.get(row.get("unit"), [(None, None)]))
        return (
            row | {"unit": unit, "value": row["value"] * times}
            if unit and "<" not in str(row["value"])
            else row
        )

    rewritten = {kind: list(map(converted, rows)) for kind, rows in tables.items()}
    query = RESULTS.format("tonnes")
    assert loaded(db, rewritten, query)[0] == close(loaded(db, tables, query)[0])


@settings(max_examples=4)
@given(seeds)
def test_every_total_is_the_sum_of_its_parts(db, seed):
    tables = oracle.invent(seed)
    places = {"b": ("2C1", "2C1"), "c": ("1D1a", "1A3ai(ii)"), "d": ("1A2", "1A2a")}
    for number, (name, (crf, nfr)) in enumerate(places.items(), start=1):
        more = oracle.invent(seed + number, name)
        tables["activities"].append({"activity": name, "crf": crf, "nfr": nfr})
        for kind in ("technologies", "activity_data", "measurements", "factors"):
            tables[kind] += [row for row in more[kind] if row["activity"]]
    streams, totals, provinces, parents, children = loaded(
        db,
        tables,
        "SELECT year, pollutant, sum(tonnes) FROM report.emissions WHERE activity <> 'c'"
        " AND (pollutant, fuel_group) IS DISTINCT FROM ('CO2', 'biomass')"
        " GROUP BY 1, 2",
        "SELECT year, pollutant, value * CASE unit WHEN 'kt' THEN 1000 ELSE 1 END FROM report.nfr"
        " WHERE nfr = 'NATIONAL TOTAL' AND value IS NOT NULL UNION ALL"
        " SELECT year, pollutant, value * 1000 FROM report.crf WHERE crf = 'TOTAL' AND value IS NOT NULL",
        "SELECT year, pollutant, sum(tonnes - memo_tonnes) FROM report.provinces GROUP BY 1, 2",
        "SELECT year, crf, value FROM report.crf WHERE crf IN ('TOTAL', '1', '1A', '2', '2C', '1D1')"
        " AND value IS NOT NULL",
        "SELECT year, parent, sum(value) FROM report.crf WHERE value IS NOT NULL"
        " AND parent IN ('TOTAL', '1', '1A', '2', '2C', '1D1') GROUP BY 1, 2",
    )
    assert totals == close(streams)
    assert {key: provinces[key] for key in streams} == pytest.approx(streams, rel=1e-9, abs=1e-9)
    assert parents == close(children)


@pytest.mark.parametrize("setting", ["enable_hashagg = on", "enable_hashagg = off"])
def test_streams_are_added_in_a_fixed_order_whatever_the_planner_prefers(db, setting):
    dice = random.Random(0)
    plants = [f"p{number}" for number in range(100)]
    db.load(
        activities="activity,nfr\nacid,2B2",
        plants="plant,name\n" + "\n".join(f"{plant},{plant}" for plant in plants),
        factors=FACTORS + "acid,,,,NOx,0.7,kg/t,T1,D",
        activity_data=DATA
        + "\n".join(
            f"acid,{plant},,,{year},{dice.random()},t"
            for plant in plants
            for year in range(1990, 2025)
        ),
    )
    db.sql(f"SET {setting}; DISCARD PLANS; SELECT store.refresh(TRUE)")
    totals = db.map("SELECT year, tonnes FROM engine.totals")
    assert len(totals) == 35
    assert totals == db.map(
        "SELECT year, sum(tonnes ORDER BY stream)::numeric FROM engine.emissions GROUP BY year"
    )


CHANGES = (
    "UPDATE input.activity_data SET value = value * 2 WHERE id % 5 = {n}",
    "DELETE FROM input.activity_data WHERE id % 7 = {n}",
    "UPDATE input.factors SET value = value + 1 WHERE category IS NOT NULL AND id % 3 = {n} % 3",
    "DELETE FROM input.factors WHERE id % 5 = {n}",
    "UPDATE input.measurements SET quality = 'rejected' WHERE id % 5 = {n}",
    "TRUNCATE input.measurements",
    "TRUNCATE input.abatement",
    "DELETE FROM input.implicit_rules",
    "UPDATE input.fuel_properties SET ncv_gj_per_t = 10 + {n}, carbon_pct = 60",
    "UPDATE input.activities SET crf = '2C1', nfr = '2C1' WHERE activity = 'a'",
    "UPDATE input.activities SET nfr = '1A2f' WHERE NOT stand_in",
    "UPDATE input.plants SET province = '0' || {n} + 1",
    "UPDATE input.activity_data SET province = '01' WHERE plant IS NULL AND includes_plants",
    "UPDATE ref.fuels SET fuel_group = 'biomass' WHERE fuel = 'coke'",
    "UPDATE ref.units SET scale = scale * 2 WHERE unit = 'kg'",
    "UPDATE ref.units SET scale = scale * 3 WHERE unit = 'GJ'",
    "UPDATE ref.pollutants SET part_of = NULL WHERE pollutant = 'BbF'",
    "UPDATE ref.categories SET parent = '1A1' WHERE category = '1A2f'",
    "UPDATE ref.gwp SET gwp = gwp + 1",
    "INSERT INTO input.gap_rules (activity, method) VALUES ('a', 'interpolation')",
    "INSERT INTO input.gap_rules (activity, method, surrogate) VALUES ('b', 'surrogate', 's')",
    "INSERT INTO input.surrogates SELECT 's', y, y - 1990 + {n} FROM generate_series(1999, 2008) y",
    "INSERT INTO input.uncertainties VALUES ('1A2', 'NOx', 'solid', 1, 2)",
    "UPDATE input.settings SET value = '0.{n}' WHERE setting = 'reference_min_share'",
    "DELETE FROM input.settings",
    "UPDATE input.abatement SET efficiency_pct = 10 * {n}",
    "UPDATE input.fuel_properties SET biogenic_pct = 25 * {n} WHERE NOT is_default",
    "UPDATE input.fuel_properties SET net_to_gross = 0.9 WHERE is_default",
    "UPDATE input.activities SET burns_fuel = burns_fuel IS FALSE WHERE activity = 'b'",
    "UPDATE input.recoveries SET value = value / 3",
    "TRUNCATE input.recoveries",
    "UPDATE input.plants SET closed = 2001 + {n}",
    "UPDATE input.gap_rules SET plant = NULL, fuel = NULL, from_year = NULL, to_year = NULL",
    "INSERT INTO input.measurements (activity, year, pollutant, value, unit) VALUES ('imported', 2012, 'CO', 1, 't')",
    "DELETE FROM input.measurements WHERE year >= 2010",
    # The next three reach the other activity through the sites that they share.
    "UPDATE input.measurements SET value = value * 2 WHERE activity IS NULL",
    "UPDATE input.factors SET value = value * 3 WHERE activity = 'b'",
    "DELETE FROM input.activity_data WHERE activity = 'b' AND plant = 'P'",
    "UPDATE input.plants SET province = '35' WHERE plant = 'P'; INSERT INTO input.settings VALUES ('country', 'ES')",
    "INSERT INTO input.proxies (activity, province, weight) VALUES ('a', '38', 1), ('a', '01', {n})",
    "UPDATE ref.provinces SET in_emep = FALSE WHERE province < '04'",
)


@pytest.mark.parametrize("seed", range(4))
def test_stored_results_are_never_stale(db, seed):
    """After any mix of loads, undos and plain SQL, the reports equal those computed from nothing."""
    dice = random.Random(seed)
    db.inventory.load_rows(oracle.invent_site(seed))
    db.load(
        activities="activity,nfr,stand_in\nimported,1A2f,yes",
        measurements="activity,year,NOx (t),BaP (t),Hg (t)\nimported,2001,5,1,2\nimported,2010,7,1,2",
    )

    def rows(*queries):
        return [sorted(map(repr, db.sql(query))) for query in queries]

    def change(step):
        if step == "load":
            db.inventory.load_rows(oracle.invent(dice.random(), dice.choice("ab")), replace=True)
        elif step == "undo":
            db.inventory.undo(db.one("SELECT max(load) FROM report.loads"))
        else:
            db.sql(step.format(n=dice.randrange(5)))

    steps = [*CHANGES[seed::4], "load", "undo"]
    for step in dice.sample(steps, len(steps)):
        # A refused change must leave nothing stale either.
        with suppress(TierfallError, psycopg.IntegrityError):
            change(step)
        assert db.sql("TABLE store.stale") == []
        shown = rows(*RESULTS_AND_SUMS)
        db.sql("SELECT store.refresh(TRUE)")
        assert shown == rows(*RESULTS_AND_SUMS), step


def test_a_refresh_writes_what_differs_and_nothing_else(db):
    db.inventory.load_rows(oracle.invent_site(0))
    queries = (*RESULTS_AND_SUMS, "TABLE engine.measured")
    right = [sorted(map(repr, db.sql(query))) for query in queries]
    untouched = "SELECT ctid, xmin FROM store.measured WHERE year <> 2001 ORDER BY ctid"
    places = db.sql(untouched)

    db.sql("UPDATE store.measured SET tonnes = -1 WHERE year = 2001")
    db.sql("DELETE FROM store.runs WHERE activity = 'b'")
    db.sql("UPDATE store.sums SET year = 1950 WHERE year = 2002")
    db.sql("SELECT store.refresh(TRUE)")
    assert right == [sorted(map(repr, db.sql(query))) for query in queries]
    assert places and db.sql(untouched) == places


def test_a_transaction_sees_its_own_changes_before_they_are_stored(db):
    db.inventory.load_rows(oracle.invent_site(0))
    before = db.sql(RESULTS_AND_SUMS[1])
    with db.connection.transaction():
        db.sql("UPDATE input.factors SET value = value * 3 WHERE activity = 'b'")
        assert db.one("SELECT count(*) FROM store.stale") > 0
        live = [sorted(map(repr, db.sql(query))) for query in RESULTS_AND_SUMS]
    assert live == [sorted(map(repr, db.sql(query))) for query in RESULTS_AND_SUMS]
    assert set(before) != set(db.sql(RESULTS_AND_SUMS[1]))
