"""The history and the submissions say what happened, whatever a session tries."""

import psycopg
import pytest
from support import DATA, FACTORS

OPEN_A_LOAD = (
    "INSERT INTO audit.loads (load, command) VALUES (3, 'load'); SET LOCAL tierfall.load = 3;"
)
OPEN_AN_UNDO = "INSERT INTO audit.loads (load, command, undoes) VALUES (3, 'undo 2', 2); SET LOCAL tierfall.load = 3;"
CHANGE = "UPDATE input.activity_data SET value = 9"
ADD_A_FILE = "INSERT INTO audit.sources (load, file, sha256) VALUES ({}, 'late.csv', '00')"
ADD_A_LOAD = "INSERT INTO audit.loads (load, command, {}) VALUES (3, 'load', {})"


@pytest.fixture
def loaded(acid):
    acid.load(activity_data=DATA + "acid,A,,,2010,5,t", factors=FACTORS + "acid,,,,NOx,1,t/t,T1,D")
    return acid


def test_a_loader_cannot_add_to_a_finished_load_or_borrow_a_name_a_time_or_a_file(login, loaded):
    attempts = {
        f"SET LOCAL tierfall.load = 2; {CHANGE}": "load 2 is not open",
        "SET LOCAL tierfall.load = 2; DELETE FROM input.factors": "load 2 is not open",
        f"SET LOCAL tierfall.load = 99; {CHANGE}": "load 99 is not open",
        ADD_A_FILE.format(2): "load 2 is not open",
        OPEN_A_LOAD + ADD_A_FILE.format(2): "load 2 is not open",
        OPEN_A_LOAD + CHANGE: "no file of this load",
        OPEN_AN_UNDO + CHANGE: "no file of this load",
        OPEN_A_LOAD + "INSERT INTO input.plants (plant, source_id) VALUES ('Z', 1)": "no file of",
        ADD_A_LOAD.format("loaded_at", "'2020-01-01'"): "come from the server",
        ADD_A_LOAD.format("loaded_by", "'someone else'"): "come from the server",
        "INSERT INTO audit.loads (load, command) VALUES (0, 'load')": "the next number",
        # Transactions that are sent together share their time.
        f"BEGIN; {OPEN_A_LOAD} COMMIT; {ADD_A_FILE.format(3)}": "load 3 is not open",
    }
    role, url = login(loaded.url, "IN ROLE tierfall_loader")
    with psycopg.connect(url, autocommit=True) as loader:
        for statement, refusal in attempts.items():
            with pytest.raises(psycopg.errors.InsufficientPrivilege, match=refusal):
                loader.execute(statement)
        loader.execute(CHANGE)
    assert loaded.one(
        "SELECT load, changed_by, file, sha256 FROM report.history ORDER BY change DESC LIMIT 1"
    ) == (None, role, None, None)


def test_an_undo_brings_a_row_back_with_its_file(loaded):
    changed = loaded.load(later=DATA + "acid,A,,,2010,0.30000000000000004,t")
    undone = loaded.inventory.undo(loaded.inventory.undo(changed.load).load)
    files = loaded.sql("SELECT file FROM report.history WHERE load > 2 ORDER BY change")
    assert undone.load == 5 and [file.rpartition("/")[2] for (file,) in files] == [
        *("later.csv", "activity_data.csv", "later.csv")
    ]


def test_a_replica_session_is_recorded_guarded_and_sealed_like_any_other(loaded):
    loaded.sql("SELECT archive.freeze('2025'); SET session_replication_role = replica")
    loaded.sql(CHANGE)
    assert loaded.tonnes("pollutant") == {"NOx": 9}
    assert loaded.sql("SELECT operation, file FROM report.history WHERE load IS NULL") == [
        ("changed", None)
    ]
    for statement, refusal in {
        "INSERT INTO archive.cells (submission, official_table, year, category, part, item, confidential)"
        " VALUES ('2025', 'Annex I', 1999, '2B2', '', 'NOx', FALSE)": "exists already",
        "DELETE FROM archive.cells": "permanent record",
        "UPDATE input.factors SET value = -1": "negative",
        ADD_A_FILE.format(2): "not open",
    }.items():
        with pytest.raises(psycopg.Error, match=refusal):
            loaded.sql(statement)
    assert (
        loaded.sql("SELECT tgname FROM pg_trigger WHERE NOT tgisinternal AND tgenabled <> 'A'")
        == []
    )


def test_an_acceptance_bears_the_name_and_time_of_whoever_last_wrote_it(login, db):
    role, url = login(db.url, "IN ROLE tierfall_loader")
    signed = (
        "SELECT accepted_by, accepted_at > now() - interval '1 hour' FROM input.accepted_findings"
    )
    with psycopg.connect(url, autocommit=True) as loader:
        loader.execute(
            "INSERT INTO input.accepted_findings (finding, check_name, message, reason, accepted_by, accepted_at)"
            " VALUES ('1', 'series_gap', 'a gap', 'Known', 'someone else', '2020-01-01')"
        )
    assert db.sql(signed) == [(role, True)]
    db.sql("UPDATE input.accepted_findings SET reason = 'Another reason'")
    assert db.sql(signed) == [(db.one("SELECT session_user"), True)]
