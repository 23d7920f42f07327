"""`tierfall.tables` says what the migrated database holds."""

import subprocess
import sys
from pkgutil import iter_modules

import sqlalchemy as sa
from sqlalchemy.dialects import postgresql

from tierfall import tables
from tierfall.intake.validation.headers import column_named

COLUMNS = """
WITH RECURSIVE typed AS (
    SELECT c.oid::regclass::text AS owner, attname, attnotnull, atttypid
    FROM pg_class AS c JOIN pg_attribute ON attrelid = c.oid
    WHERE relkind = 'r' AND relnamespace::regnamespace::text IN ('input', 'ref')
        AND attnum > 0 AND NOT attisdropped
    UNION ALL
    SELECT owner, attname, attnotnull, typbasetype
    FROM typed JOIN pg_type ON oid = atttypid WHERE typtype = 'd'
)
SELECT owner, attname::text, format_type(atttypid, NULL), NOT attnotnull
FROM typed JOIN pg_type ON oid = atttypid WHERE typtype <> 'd'
"""
KEYS_OF_TABLES = """
SELECT conrelid::regclass::text, nullif(confrelid, 0)::regclass::text,
    ARRAY(SELECT attname::text FROM pg_attribute WHERE attrelid = conrelid AND attnum = ANY(conkey))
FROM pg_constraint WHERE contype IN ('p', 'f')
"""


def test_the_core_tables_are_those_of_the_database(db):
    described = {
        (name, c.name, c.type.compile(postgresql.dialect()).lower(), c.nullable)
        for name, table in tables.metadata.tables.items()
        for c in table.columns
    }
    stored = set(db.sql(COLUMNS))
    assert (described - stored, stored - described) == (set(), set())

    keys = {
        (
            name,
            key.referred_table.fullname if key is not table.primary_key else None,
            *sorted(c.name for c in key),
        )
        for name, table in tables.metadata.tables.items()
        for key in table.constraints
    }
    assert keys - {(name, to, *sorted(on)) for name, to, on in db.sql(KEYS_OF_TABLES)} == set()


def test_a_join_needs_no_condition(acid):
    acid.load(activity_data="activity,plant,year,value,unit\nacid,B,2020,5,kt")
    data, plants = tables.activity_data, tables.plants
    query = sa.select(plants.c.name, data.c.value).join_from(data, plants)
    assert acid.sql(str(query.compile(dialect=postgresql.dialect()))) == [("Plant B", 5)]


def test_no_module_hides_a_table_and_no_header_has_two_meanings():
    assert not {module.name for module in iter_modules(tables.__path__)} & set(
        tables.descriptions()
    )
    for column, others in tables.headers().items():
        assert {column_named(header) for header in (column, *others)} == {column}


def test_the_loader_does_not_import_sqlalchemy():
    script = "import sys, tierfall.cli, tierfall.intake.load; print('sqlalchemy' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "False\n"
