"""What a script can use: `tierfall.views`, `Inventory.engine`, and queries built with select()."""

import os
import re
import subprocess
import sys

import pandas
import pytest
import sqlalchemy as sa
from support import DATA, FACTORS, ROOT, near

from tierfall import tables

HEADER = '''"""The views of the schema `{schema}`, as SQLAlchemy Core tables. docs/views.md describes them.

Written by `make reference` from the database: do not edit.
"""

import sqlalchemy as sa

metadata = sa.MetaData(schema="{schema}")
'''
VIEWS = """
SELECT relname, array_agg(ARRAY[attname::text, typname::text] ORDER BY attnum)
FROM pg_class AS c
JOIN pg_attribute ON attrelid = c.oid
JOIN pg_type AS t ON t.oid = atttypid
WHERE relnamespace = %s::regnamespace
GROUP BY relname ORDER BY relname
"""
TYPES = {
    "bool": "sa.Boolean",
    "date": "sa.Date",
    "float8": "sa.Double",
    "int2": "sa.SmallInteger",
    "int4": "sa.Integer",
    "int8": "sa.BigInteger",
    "jsonb": "postgresql.JSONB",
    "int4multirange": "postgresql.INT4MULTIRANGE",
    "name": "sa.Text",
    "numeric": "sa.Numeric",
    "text": "sa.Text",
    "timestamptz": "sa.DateTime(timezone=True)",
    "uuid": "sa.Uuid",
}
DOMAINS = """
WITH RECURSIVE bases AS (
    SELECT typname, typbasetype AS base FROM pg_type WHERE typtype = 'd'
    UNION ALL
    SELECT bases.typname, t.typbasetype FROM bases JOIN pg_type AS t ON t.oid = base AND typtype = 'd'
)
SELECT bases.typname, t.typname FROM bases JOIN pg_type AS t ON t.oid = base AND typtype <> 'd'
"""


def module_for(db, schema):
    bases = db.map(DOMAINS)

    def type_of(name):
        is_array = name.startswith("_")
        return (
            f"postgresql.ARRAY({type_of(name[1:])})" if is_array else TYPES[bases.get(name, name)]
        )

    body = "".join(
        f'\n{view} = sa.Table(\n    "{view}",\n    metadata,\n'
        + "".join(f'    sa.Column("{column}", {type_of(kind)}),\n' for column, kind in columns)
        + ")\n"
        for view, columns in db.sql(VIEWS, schema)
    )
    header = HEADER.format(schema=schema)
    if "postgresql." in body:
        header = header.replace("as sa\n", "as sa\nfrom sqlalchemy.dialects import postgresql\n")
    return header + body


def test_the_reference_in_tierfall_views_is_that_of_the_database(db):
    for schema, name in {"report": "__init__.py", "public_report": "public.py"}.items():
        path, text = ROOT / "src/tierfall/views" / name, module_for(db, schema)
        if os.environ.get("UPDATE_DOCS"):
            path.write_text(text)
        assert path.read_text() == text, "run `make reference`"


@pytest.fixture
def made(acid):
    acid.load(
        activity_data=DATA + "acid,A,,,2010,5,kt\nacid,B,,,2010,7,kt\nacid,B,,,2011,9,kt",
        factors=FACTORS + "acid,,,,NOx,2,kg/t,T1,D",
    )
    return acid


def test_a_query_takes_a_select_over_tables_and_views(made):
    from tierfall import views

    emissions, plants = views.emissions, tables.plants
    by_name = (
        sa.select(plants.c.name, sa.func.sum(emissions.c.tonnes).label("100%"))
        .join_from(emissions, plants, emissions.c.plant == plants.c.plant)
        .where(emissions.c.year.in_([2010, 2011]), plants.c.name.like(sa.bindparam("pattern")))
        .group_by(plants.c.name)
    )
    query = made.inventory.query
    assert query(by_name, {"pattern": "% B"}) == [{"name": "Plant B", "100%": near(32)}]
    assert query(by_name, {"pattern": "' OR '' = '"}) == []
    history = views.history
    declared = sa.select(history.c.table_name).where(
        history.c.new_values.contains({"name": "Kiln K"})
    )
    assert query(declared) == [{"table_name": "input.plants"}]
    with made.connection.transaction(force_rollback=True):
        query(sa.update(tables.factors).values(value=1))
        assert query(by_name, {"pattern": "% B"})[0]["100%"] == near(16)


def test_the_engine_reads_into_pandas_and_has_transactions_of_its_own(made):
    from tierfall.views import public

    engine, nfr = made.inventory.engine, public.nfr
    total = sa.select(nfr.c.year, nfr.c.value).where(nfr.c.nfr == "2B2", nfr.c.pollutant == "NOx")
    with engine.connect() as abandoned:
        abandoned.execute(sa.delete(tables.activity_data))
    with engine.begin() as committed:
        committed.execute(sa.update(tables.factors).values(value=1))
    frame = pandas.read_sql(total, engine, index_col="year")
    assert frame["value"].to_dict() == {2010: near(0.012), 2011: near(0.009)}
    assert made.one("SELECT count(*) FROM report.history WHERE load IS NULL") == 1


def test_the_examples_of_the_manual_print_what_they_say(url):
    scripts = re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL)
    script = "\n".join(scripts)
    environment = os.environ | {"TIERFALL_DATABASE_URL": url}
    done = subprocess.run(
        [sys.executable, "-c", script], env=environment, capture_output=True, text=True
    )
    expected = re.findall(r"print\(.*  # (.*)", script)
    assert (done.stderr, done.stdout.splitlines()) == ("", expected) and expected
