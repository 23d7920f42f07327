"""No confidential figure is determined by public output. See disclosure.py for the algebra."""

import os
import random

import pytest
from oracle import disclosure

from tierfall import review

MORE = os.environ.get("TIERFALL_TEST_SEEDS")


def seeds(*usual):
    return range(*map(int, MORE.split(":"))) if MORE else usual


@pytest.mark.parametrize("seed", seeds(0, 2))
def test_no_public_number_with_every_public_factor_gives_a_confidential_figure(db, seed):
    made = disclosure.invent(seed)
    db.inventory.load_rows(made.tables())
    figures = disclosure.secrets(db, made)
    review.freeze(db.connection, "all years")
    cells, shown = disclosure.official_cells(db, "all years")
    hidden = "SELECT official_table, category, part, item FROM public_report.{} WHERE year = %s AND text = 'C'"
    live, frozen = (
        sorted(db.sql(hidden.format(view), disclosure.YEAR))
        for view in ("official_cells", "submission_cells")
    )
    assert live == frozen
    known = shown | disclosure.stream_equations(db) | disclosure.sheet_equations(db)
    assert disclosure.determined(figures, known) == []
    # The algebra does see a leak: here only the confidential plants' own rows are held back.
    assert disclosure.determined(figures, cells | disclosure.open_streams(db))


@pytest.mark.parametrize("seed", seeds(2))
def test_two_submissions_together_give_no_confidential_figure(db, seed):
    """Between them some returns arrive, at least one of them confidential, and a factor is revised."""
    made, dice = disclosure.invent(seed), random.Random(seed)
    rows = [row for _, row in made.unknowns]
    late = {dice.choice([n for n, row in enumerate(rows) if disclosure.is_secret(row)])}
    late |= {
        n
        for n, (table, _) in enumerate(made.unknowns)
        if table != "activity_data" and dice.random() < 0.2
    }
    db.inventory.load_rows(made.tables(without=late))
    review.freeze(db.connection, "first")
    before = disclosure.secrets(db, made)
    dice.choice(made.known["factors"])["value"] *= 1.1
    db.inventory.load_rows(made.tables())
    review.freeze(db.connection, "second")
    figures = disclosure.secrets(db, made) | {f"first {name}": row for name, row in before.items()}
    known = disclosure.official_cells(db, "first")[1] | disclosure.official_cells(db, "second")[1]
    assert disclosure.determined(figures, known) == []


@pytest.mark.parametrize(("alone", "most", "rows"), [(False, 0.05, 1), (True, 0.1, 2)])
def test_a_tiny_plant_hides_its_own_row_and_at_most_one_more(db, alone, most, rows):
    db.inventory.load_rows(disclosure.with_a_tiny_plant(0, alone=alone))
    share, hidden_rows = disclosure.hidden_share(db)
    assert 0 < share < most and hidden_rows == rows
