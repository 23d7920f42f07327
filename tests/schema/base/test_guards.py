"""What the database itself guarantees, whoever writes to it."""

import psycopg
import pytest
from support import DATA, FACTORS, MEASURED

from tierfall.database.rebuild import SCHEMAS

OURS = str(SCHEMAS)
QUANTITY = "INSERT INTO input.activity_data (activity, plant, year, value, unit) VALUES "
FACTOR = "INSERT INTO input.factors (activity, pollutant, from_year, value, unit, tier, source_type) VALUES "
MEASUREMENT = "INSERT INTO input.measurements (activity, plant, technology, year, pollutant, value, unit) VALUES "


@pytest.mark.parametrize(
    "statement",
    [
        QUANTITY + "('acid', 'A', 2011, 'NaN', 't')",
        QUANTITY + "('acid', 'A', 2011, 'Infinity', 't')",
        QUANTITY + "('acid', 'A', 2011, -1, 't')",
        QUANTITY + "('acid', 'A', 2011, 1, 'furlong')",
        QUANTITY + "('acid', 'A', 2011, 1, NULL)",
        QUANTITY + "('acid', 'Z', 2011, 1, 't')",
        QUANTITY + "('acid', 'A', 2010, 1, 'kt')",  # t is stored already
        QUANTITY + "('acid', 'A', 20100, 1, 't')",
        FACTOR + "('acid', 'NOx', 2005, 2, 'g/t', 'T1', 'D')",
        FACTOR + "('acid', 'CO2', 2005, -2, 'g/t', 'T1', 'D')",
        FACTOR + "('acid', 'CO', 2005, 2, 'g/furlong', 'T1', 'D')",
        FACTOR + "('acid', 'CO', 2005, 2, 'g/t', 'T4', 'D')",
        FACTOR + "('acid', 'TSP', 2005, 200, '% of PM10', 'T1', 'D')",
        MEASUREMENT + "('acid', 'A', 'low', 2010, 'NOx', 1, 't')",  # the stack is measured already
        MEASUREMENT + "('acid', 'A', NULL, 2011, 'NOx', 1, 'GJ')",
        MEASUREMENT + "('acid', 'A', NULL, 2011, 'NOx', -1, 't')",
        MEASUREMENT + "('kiln', 'A', 'low', 2011, 'NOx', 1, 't')",
        "INSERT INTO input.activities (activity, nfr) VALUES ('x', '1A2')",
        "INSERT INTO input.plants (plant) VALUES ('a')",
        "INSERT INTO input.notation_keys (category, pollutant, key) VALUES ('4A', 'NOx', 'NO')",
        "INSERT INTO input.notation_keys (activity, pollutant, key) VALUES ('acid', 'NOx', 'NE,NO')",
        "DELETE FROM ref.units WHERE unit = 'kg'",
        "DELETE FROM audit.changes",
    ],
)
def test_plain_sql_cannot_store_nonsense(acid, statement):
    acid.load(
        activity_data=DATA + "acid,A,,,2010,5,t",
        factors=FACTORS + "acid,,,,NOx,1,kg/t,T1,D\nacid,,,,PM10,50,% of TSP,T1,D",
        measurements=MEASURED + "acid,A,,,2010,NOx,1,t",
    )
    with pytest.raises(psycopg.IntegrityError):
        acid.sql(statement)


def test_plain_sql_is_seen_at_once(acid):
    acid.sql(
        QUANTITY
        + "('acid', 'A', 2011, 3, 'kt');"
        + FACTOR
        + "('acid', 'NOx', NULL, 1, 't/t', 'T1', 'D')"
    )
    assert acid.cell("nfr", 2011, "NATIONAL TOTAL", "NOx") == 3


def test_opposite_ratios_are_allowed_where_they_cannot_meet(acid):
    acid.load(factors=FACTORS + "acid,A,,,PM10,50,% of TSP,T1,D\nacid,B,,,TSP,200,% of PM10,T1,D")
    assert acid.one("SELECT count(*) FROM input.factors") == 2


def test_everything_has_a_comment_and_every_table_a_primary_key(db):
    relations = f"FROM pg_class AS c WHERE relnamespace::regnamespace::text IN {OURS}"
    assert (
        db.sql(
            f"SELECT oid::regclass {relations} AND relkind IN ('r', 'v') AND obj_description(oid) IS NULL"
        )
        == []
    )
    assert (
        db.sql(
            f"SELECT oid::regclass {relations} AND relkind = 'r'"
            " AND NOT EXISTS (SELECT FROM pg_index WHERE indrelid = c.oid AND indisprimary)"
        )
        == []
    )
    assert (
        db.sql(
            "SELECT attrelid::regclass, attname FROM pg_attribute"
            " WHERE attnum > 0 AND NOT attisdropped"
            " AND col_description(attrelid, attnum) IS NULL AND attrelid IN"
            f" (SELECT oid {relations} AND (relkind = 'r'"
            " OR relkind = 'v' AND relnamespace::regnamespace::text ~ 'report'))"
        )
        == []
    )
    assert (
        db.sql(
            f"SELECT oid::regproc FROM pg_proc WHERE pronamespace::regnamespace::text IN {OURS}"
            " AND obj_description(oid, 'pg_proc') IS NULL"
        )
        == []
    )


@pytest.mark.parametrize(
    ("view", "grain"),
    [
        ("emissions", "activity, plant, province, technology, fuel, year, pollutant"),
        ("nfr", "year, nfr, pollutant"),
        ("crf", "year, crf, pollutant"),
        ("crf_fuel_combustion", "year, crf, fuel_group"),
        ("provinces", "year, province, nfr, pollutant"),
        ("uncertainty", "year, convention, category, pollutant, fuel_group"),
        ("key_categories", "year, convention, category, pollutant, fuel_group"),
        ("official_cells", "official_table, year, category, part, item"),
        ("findings", "finding"),
    ],
)
def test_each_view_has_its_grain(examples, view, grain):
    assert (
        examples.one(
            f"SELECT max(n) FROM (SELECT count(*) AS n FROM report.{view} GROUP BY {grain}) AS g"
        )
        == 1
    )


def test_every_view_can_be_read_on_an_empty_inventory(db):
    views = db.sql(f"SELECT schemaname || '.' || viewname FROM pg_views WHERE schemaname IN {OURS}")
    filled = {view for (view,) in views if db.sql(f"SELECT * FROM {view} LIMIT 1")}
    assert {view for view in filled if view.startswith(("report.", "checks."))} == set()
