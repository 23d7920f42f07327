"""The benchmark's second yardstick gives the same figures, and its further data loads."""

import pytest
from extras import write_extras
from generate import generate
from run import DUCKDB, disagreement


@pytest.mark.parametrize("stacks_and_ratios", [False, True])
def test_tierfall_agrees_with_duckdb(db, stacks_and_ratios):
    # Enough activities for a plant in the Canary Islands.
    generate(db.folder, activities=14, stacks_and_ratios=stacks_and_ratios)
    db.inventory.load(db.folder)
    assert disagreement(db.inventory, db.folder, DUCKDB) < 1e-9


def test_the_extras_change_no_emission(db):
    generate(data := db.folder / "data", activities=2)
    db.inventory.load(data)
    write_extras(data, db.folder / "extras", grid_points=60)
    total = "SELECT sum(tonnes::numeric) FROM report.emissions"
    before = db.one(total)
    assert db.inventory.load(db.folder / "extras").tables["grid_weights"].added == 60
    assert db.one(total) == before
    assert db.sql("SELECT FROM report.outstanding WHERE year = 2020")
