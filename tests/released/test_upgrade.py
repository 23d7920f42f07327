"""The databases and backups of released versions open whole. The scripts make-* say what they hold."""

import hashlib
import json
import zipfile
from pathlib import Path

import pytest
from support import Bench, near

import tierfall
from tierfall.database.backup import restore
from tierfall.database.corrections import rules_of
from tierfall.database.install import all_tables, define, installing

BACKUP = Path(__file__).with_name("0.2.0.backup")
RULES = "824dc04c6495aaa5e4821db87b2e9ee83ea85d6620255c776fde0596e6280296"  # as 0.2.0 records them
ANALYSTS_VIEW = """
CREATE VIEW public.boilers AS
SELECT plant, year, tonnes FROM report.emissions WHERE (activity, pollutant) = ('boilers', 'NOx');
GRANT SELECT ON public.boilers TO tierfall_public
"""
CEDAR = "SELECT tonnes FROM boilers WHERE (plant, year) = ('Cedar', 2015)"
FROZEN = """
SELECT count(*), sum(hashtextextended(
    ROW(submission, official_table, year, category, part, item, value, text)::text, 0))
FROM {}.submission_cells
UNION ALL
SELECT count(*), sum(hashtextextended(
    ROW(activity, plant, technology, fuel, year, pollutant, method, tonnes)::text, 0))
FROM report.submission_emissions
"""
CORRECTED = (
    "SELECT convention, year, category, pollutant, old_value, new_value FROM report.corrections"
)


def tables_of(backup):
    with zipfile.ZipFile(backup) as archive:
        for name, columns in json.loads(archive.read("manifest.json"))["tables"].items():
            yield name, ", ".join(f'"{column}"' for column in columns), archive.read(f"{name}.tsv")


def install_the_release(connection):
    """Its own revisions, rows and rules: the database that the backup was taken from."""
    rules = rules_of("0.2.0")
    assert hashlib.sha256(rules.sql.encode()).hexdigest() == RULES
    with installing(connection) as migrate:
        migrate("0008")
        connection.execute("SET LOCAL session_replication_role = replica")  # in any order
        for name, columns, rows in tables_of(BACKUP):
            with connection.cursor().copy(f"COPY {name} ({columns}) FROM STDIN") as copy:
                copy.write(rows)
        for table, column in connection.execute(
            "SELECT attrelid::regclass::text, attname FROM pg_attribute WHERE attidentity <> ''"
        ).fetchall():
            connection.execute(
                f"SELECT setval(pg_get_serial_sequence('{table}', '{column}'), max({column})) FROM {table}"
            )
        connection.execute("SET LOCAL session_replication_role = origin; ANALYZE")
        define(connection, [rules], all_tables(connection))
        connection.execute("COMMENT ON TABLE tierfall_version IS 'installed by tierfall 0.2.0'")


def rows_lost(db, backup):
    """By table, how many rows of the backup are not there. Code lists are the new release's."""
    lost = {}
    for name, columns, rows in tables_of(backup):
        if not name.startswith("ref."):
            with db.connection.cursor().copy(
                f"COPY (SELECT {columns} FROM {name}) TO STDOUT"
            ) as copy:
                lost[name] = len(set(rows.splitlines()) - set(b"".join(copy).splitlines()))
    return {name: count for name, count in lost.items() if count}


def submission(db):
    return [db.sql(FROZEN.format(schema)) for schema in ("report", "public_report")]


@pytest.fixture
def blank(new_database, tmp_path):
    with (
        new_database() as (_, one),
        new_database() as (_, other),
        tierfall.connect(one) as first,
        tierfall.connect(other) as second,
    ):
        for inventory in (first, second):
            inventory.connection.execute("SET TimeZone = UTC")
        yield Bench(first, one, tmp_path), Bench(second, other, tmp_path)


def test_init_and_restore_lose_nothing_and_print_the_totals_that_change(blank, run):
    upgraded, restored = blank
    install_the_release(upgraded.connection)
    upgraded.sql(ANALYSTS_VIEW)
    upgraded.sql(
        "CREATE SCHEMA review; CREATE TABLE review.notes (note text); CREATE TABLE calc.own ()"
    )
    upgraded.sql("GRANT SELECT ON calc.emissions TO PUBLIC")
    upgraded.sql("SELECT store.mark('{boilers}')")  # as a change by plain SQL leaves it
    frozen = submission(upgraded)
    # Cedar measured 6 t with 20 TJ in 2014, and 0.2.0 lent that factor to the 400 TJ of 2015.
    assert upgraded.one(CEDAR) == near(120)
    assert "run `tierfall init`" in run("check", url=upgraded.url).stderr

    printed = [run("init", url=upgraded.url), run("restore", BACKUP, url=restored.url)]
    assert [done.returncode for done in printed] == [0, 0], printed
    assert printed[0].stdout == printed[1].stdout
    assert "PUBLIC had grants in the schema calc" in printed[0].stderr
    assert upgraded.sql("SELECT FROM review.notes, calc.own") == []
    assert set(upgraded.sql(CORRECTED)) == set(restored.sql(CORRECTED))
    # In 2015, Alder's 25 t stay. Birch's 30 t are in Tenerife, and leave the NFR. Cedar has the default.
    assert ("NFR", 2015, "1A2e", "NOx", near(0.175), near(0.065)) in upgraded.sql(CORRECTED)
    assert ["NFR", "1A2e", "NOx", "2015", "2015", "0.175", "0.065", "kt"] in [
        line.split() for line in printed[0].stdout.splitlines()
    ]
    assert upgraded.one(CEDAR) == near(40)
    assert upgraded.one("SELECT has_table_privilege('tierfall_public', 'boilers', 'SELECT')")
    for db in (upgraded, restored):
        assert rows_lost(db, BACKUP) == {}
        assert submission(db) == frozen

    assert restored.one("SELECT count(accepted_because) FROM report.all_findings") == 8

    # What 0.2.0 recorded can still be taken back: load 4 removed two measurements, and 5 undid that.
    assert upgraded.inventory.undo(5).tables["measurements"].removed == 2
    restored.sql("DELETE FROM input.measurements WHERE activity = 'boilers'")
    assert restored.inventory.undo(4).tables["measurements"].added == 2


@pytest.mark.parametrize("release", ["0.3.0", "0.4.0", "0.5.0"])
def test_a_later_backup_restores_whole_and_its_submission_reads_the_same(blank, release):
    db, backup = blank[0], BACKUP.with_name(f"{release}.backup")
    restore(db.connection, backup)
    assert rows_lost(db, backup) == {}
    assert db.one("SELECT kg_per_year FROM ref.thresholds WHERE pollutant = 'NOx'") == 25_000
    streams = (10, -8294571839569635623)
    assert submission(db) == [  # what each release gives for the same queries
        [(20_451, 999430555101357983980), streams],
        [(20_451, 1005965691597322582334), streams],
    ]
    assert db.one("SELECT count(accepted_because) FROM report.all_findings") == 5
    # Alder burned 250 TJ at 77 kg/GJ, and recovered 400 t until that load is taken back.
    alder = "(plant, year, pollutant) = ('Alder', 2015, 'CO2')"
    assert db.tonnes("plant", alder) == {"Alder": near(18_850)}
    db.inventory.undo(2)
    assert db.tonnes("plant", alder) == {"Alder": near(19_250)}
