"""The benchmark's two programs agree, on a small inventory."""

import pytest
from generate import generate
from run import disagreement


@pytest.mark.parametrize("stacks_and_ratios", [False, True])
def test_tierfall_agrees_with_the_pandas_script(db, stacks_and_ratios):
    generate(db.folder, activities=6, stacks_and_ratios=stacks_and_ratios)
    db.inventory.load(db.folder)
    assert disagreement(db.inventory, db.folder) < 1e-9
    db.sql("UPDATE input.measurements SET value = value * 1.01")
    assert disagreement(db.inventory, db.folder) > 1e-3
