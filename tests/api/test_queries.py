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


def test_the_examples_of_the_manual_print_what_they_say(url, tmp_path):
    scripts = re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL)
    script = "\n".join(scripts)
    environment = os.environ | {"TIERFALL_DATABASE_URL": url}
    done = subprocess.run(
        [sys.executable, "-c", script],
        env=environment,
        cwd=tmp_path,
        capture_output=True,
        text=True,
    )
    expected = re.findall(r"print\(.*  # (.*)", script)
    assert (done.stderr, done.stdout.splitlines()) == ("", expected) and expected
