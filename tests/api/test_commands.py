"""A script gets the rows, the remarks and the refusals that the commands give."""

import json
from pathlib import Path

import pytest
from support import DATA, FACTORS

import tierfall
from tierfall.export import official, source

CELL = {"nfr": "2B2", "year": 2010, "pollutant": "NOx"}


@pytest.fixture
def inventory(acid, monkeypatch):
    monkeypatch.chdir(acid.folder)
    acid.load(
        activity_data=DATA + "acid,A,,,2010,5,kt\nacid,B,,,2010,7,kt\nacid,B,,,2011,9,kt",
        factors=FACTORS + "acid,,,,NOx,2,kg/t,T1,D",
        measurements="activity,plant,year,NOx (t)\nacid,B,2010,15",
        published="activity,year,pollutant,value,unit\nacid,2010,NOx,1,t",
    )
    return acid.inventory


def test_a_listing_has_the_rows_and_the_remarks_of_its_command(inventory, url, run):
    assert "CO2 equivalents are by the GWP set AR4" in inventory.freeze("2025", gwp="ar4")
    assert inventory.sql("UPDATE input.factors SET value = 3").remarks == ["UPDATE 1"]
    listings = {
        "check --check series_ends": inventory.check(check="series_ends"),
        "diff 2025 --year 2010": inventory.diff("2025", year=2010),
        "history --sql": inventory.history(sql=True),
        "reconcile": inventory.reconcile(),
        "outstanding --year 2011": inventory.outstanding(year=2011),
        "backtest": inventory.backtest(),
        "explain --nfr 2B2 --year 2010 --pollutant NOx": inventory.explain(**CELL),
    }
    for line, rows in listings.items():
        done = run(*line.split(), "--format", "json", url=url)
        assert rows and (json.loads(done.stdout), done.stderr.splitlines()) == (rows, rows.remarks)
    assert inventory.explain(**CELL).text.startswith("NFR 2B2, NOx, 2010: 0.03 kt")


def test_check_sees_what_the_scripts_own_transaction_has_changed(inventory):
    before = inventory.check()
    with inventory.connection.transaction(force_rollback=True):
        inventory.accept(*(row["finding"] for row in before), reason="Known")
        assert before and inventory.check() == []


def test_files_are_written_and_read_back(inventory, empty_url):
    assert inventory.template("forms", year=2011, all=True)[0] == Path("forms/A-2011.xlsx")
    assert inventory.sheet(out="sheets") == Path("sheets/index.html")
    remarks = inventory.export("nfr", "new.csv", year=2010)
    selection = official.Selection(years=[2010])
    assert official.export(inventory.connection, "nfr", Path("old.csv"), selection) == remarks
    assert Path("old.csv").read_text() == Path("new.csv").read_text()
    assert source.Selection is official.Selection
    inventory.export("nfr", "annex.xlsx")
    assert "kept 2 years" in inventory.import_files("nfr", "annex.xlsx", submission="x").remarks[-1]
    inventory.backup("all.backup")
    with tierfall.connect(empty_url) as copy:
        copy.restore("all.backup")
        assert copy.refresh(all=True) == 2 and copy.history() == inventory.history()
        assert copy.psql("-c", "SELECT nonsense") == 1
        assert copy.sql("BEGIN; SELECT 1 AS a, 2 AS a") == [{"a": 1, "a_2": 2}]
        assert copy.connection.info.transaction_status.name == "IDLE"


def test_a_refusal_is_a_tierfall_error(inventory):
    for words, call in {
        "no submission": lambda: inventory.diff("1999"),
        "--severity is one of": lambda: inventory.check(severity="fatal"),
        "1900 to 2100": lambda: inventory.outstanding(year=23),
        "give one of --activity": lambda: inventory.explain(**CELL, crf="2B2"),
        "--plant needs --year": lambda: inventory.template("a.xlsx", plant="A"),
        "nfr, lps, grid": lambda: inventory.export("annex", "a.xlsx"),
        "does not go with nfr": lambda: inventory.export("nfr", "a.xlsx", compare="2025"),
        "or --live": lambda: inventory.import_files("crt", "a.xlsx"),
        "takes no options": lambda: inventory.import_files("guidebook", "a.csv", dry_run=True),
        "--lang is one of": lambda: inventory.sheet(out="sheets", lang="fr"),
        "only the embedded server": inventory.db.stop,
    }.items():
        with pytest.raises(tierfall.TierfallError, match=words):
            call()
