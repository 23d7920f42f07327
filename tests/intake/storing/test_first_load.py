"""A large first load checks its constraints at the end. Nobody should be able to tell."""

import psycopg
import pytest
from support import DATA, MEASURED

import tierfall
from tierfall.intake.storing import bulk

TABLES = {
    "activity_data": DATA + "acid,A,,,2010,5,kt",
    "factors": "activity,pollutant,from_year,value,unit,tier,source_type\nacid,NOx,1990,1,t/t,T1,D",
    "measurements": MEASURED + "acid,B,,,2010,NOx,2,kt",
}
CONSTRAINTS = """SELECT conrelid::regclass::text, conname, pg_get_constraintdef(oid), convalidated,
    obj_description(oid, 'pg_constraint'), oid FROM pg_constraint
    WHERE connamespace = 'input'::regnamespace ORDER BY 1, 2"""


@pytest.fixture(autouse=True)
def every_load_is_large(monkeypatch):
    monkeypatch.setattr(bulk, "WORTHWHILE_ROWS", 1)


def test_the_constraints_come_back_as_they_were(acid):
    acid.sql("COMMENT ON CONSTRAINT factor_periods_apart ON input.factors IS 'It''s 100%'")
    before = acid.sql(CONSTRAINTS)
    acid.load(**TABLES)
    after = acid.sql(CONSTRAINTS)
    assert after != before  # they have new oids
    assert [row[:-1] for row in after] == [row[:-1] for row in before]
    assert acid.cell("nfr", 2010, "2B2", "NOx") == 7


def test_an_overlap_is_refused_with_its_row(acid):
    before = acid.sql(CONSTRAINTS)
    message = acid.refused(**TABLES | {"factors": TABLES["factors"] + "\nacid,NOx,2000,2,t/t,T1,D"})
    assert "row 3" in message and "overlaps that of row 2" in message
    assert acid.sql(CONSTRAINTS) == before


def test_nothing_is_dropped_once_there_are_figures_to_read(acid):
    acid.load(activity_data=DATA + "acid,A,,,2009,5,kt")
    before = acid.sql(CONSTRAINTS)
    acid.load(**TABLES)
    assert acid.sql(CONSTRAINTS) == before


def test_it_does_not_wait_for_a_reader(acid):
    before = acid.sql(CONSTRAINTS)
    acid.sql("SET lock_timeout = '30s'")
    with psycopg.connect(acid.url) as reader:
        reader.execute("TABLE input.plants")
        acid.load(**TABLES)
    assert acid.sql(CONSTRAINTS) == before
    assert acid.cell("nfr", 2010, "2B2", "NOx") == 7


def test_a_loader_who_owns_nothing_loads_row_by_row(login, acid):
    with tierfall.connect(login(acid.url, "IN ROLE tierfall_loader")[1]) as loader:
        loader.load(acid.write(**TABLES))
    assert acid.cell("nfr", 2010, "2B2", "NOx") == 7
