"""What `tierfall check` shows, and in which order."""

import csv
import io
import json
import runpy

import pytest
from support import FACTORS, ROOT

from tierfall import TierfallError, review
from tierfall.review.checks import largest_first


def test_check_counts_by_check_and_then_lists_the_largest(acid, run):
    acid.load(
        activity_data="""
            activity,plant,unit,2010,2011,2012
            acid,A,t,1000,1000,
            acid,B,t,100,900,3000
        """,
        factors=FACTORS + "acid,,,,NOx,1,kg/t,T1,D",
    )
    done = run("check", url=acid.url)
    counts, table = (part.splitlines()[2:] for part in done.stdout.split("\n\n"))
    assert [line.split()[:3] for line in counts[:2]] == [
        ["series_ends", "1", "0"],
        ["activity_jump", "0", "2"],
    ]
    assert len(table) == 20 and done.returncode == 1
    assert [line.split()[1:3] for line in table[:3]] == [
        ["error", "33.3"],
        ["warning", "31.6"],
        ["warning", "10"],
    ]
    assert "A (Plant A)" in table[0] and "--all" in done.stderr

    # Several connections give what one does.
    everything = review.findings(acid.connection)
    assert json.loads(run("check", "--format", "json", url=acid.url).stdout) == everything
    assert (
        len(run("check", "--all", url=acid.url).stdout.split("\n\n")[1].splitlines())
        == len(everything) + 2
    )

    filters = ("--severity", "warning", "--plant", "Plant B", "--year", 2012, "--activity", "acid")
    done = run("check", *filters, "--check", "activity_jump", "--format", "csv", url=acid.url)
    assert [row["year"] for row in csv.DictReader(io.StringIO(done.stdout))] == ["2012"]
    assert done.returncode == 0
    with pytest.raises(TierfallError, match="choose series_ends"):
        review.findings(acid.connection, checks=["series_end"])


def test_the_first_screen_of_spains_combustion_plants(db, shared):
    script = runpy.run_path(str(ROOT / "seeds/scripts/combustion_plants.py"))
    db.inventory.seed("ipcc-2006")
    db.inventory.load_rows(script["tables"](shared / "data/combustion-plants-spain.csv"))
    found = review.findings(db.connection)
    first = {
        (f["check_name"], f["plant"], f["share_of"], f["severity"])
        for f in largest_first(found)[:20]
    }
    assert ("far_from_default", "ES0111", "SOx 2007", "error") in first  # Narcea
    assert ("incomplete", None, "CO2 2004", "error") in first
    assert len(found) < 500
