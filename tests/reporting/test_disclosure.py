"""No confidential figure is determined by public output. See disclosure.py for the algebra."""

import os

import disclosure
import pytest

SEEDS = range(*map(int, os.environ.get("TIERFALL_TEST_SEEDS", "3").split(":")))


@pytest.mark.parametrize("seed", SEEDS)
def test_no_public_number_with_every_public_factor_gives_a_confidential_figure(db, seed):
    made = disclosure.invent(seed)
    db.inventory.load_rows(made.tables())
    figures = disclosure.secrets(db, made)
    known = disclosure.live_equations(db) | disclosure.sheet_equations(db)
    assert figures and len(known) > 100
    assert disclosure.determined(figures, known) == []
