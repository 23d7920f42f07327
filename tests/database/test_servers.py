"""Servers as administrators set them up."""

import os
import resource
import shutil
import subprocess
import sys
from pathlib import Path

import psycopg
import pytest
from psycopg.conninfo import make_conninfo
from support import DATA, FACTORS

import tierfall
from tierfall import TierfallError
from tierfall.database import server
from tierfall.database.backup import backup, restore
from tierfall.database.embedded import Home

ROWS = {
    "activities": [{"activity": "acid", "crf": "2B2", "nfr": "2B2"}],
    "measurements": [
        {"activity": "acid", "year": 2010, "pollutant": name, "value": 0.1 + 0.2, "unit": "t"}
        for name in ("NOx", "N2O")
    ],
}


def the_one_line(done):
    assert (done.returncode, done.stderr.count("\n")) == (1, 1), done.stderr
    return done.stderr


def test_the_servers_own_habits_change_nothing(admin, empty_url, run, tmp_path):
    for setting in (
        "DateStyle = 'SQL, DMY'",
        "extra_float_digits = -3",
        "standard_conforming_strings = off",
        "default_transaction_isolation = serializable",
        "search_path = input, report, ref",
        "TimeZone = 'Pacific/Chatham'",
    ):
        admin.execute(
            f"ALTER DATABASE {psycopg.conninfo.conninfo_to_dict(empty_url)['dbname']} SET {setting}"
        )
    state = "SELECT value, frozen_at FROM input.measurements, report.submissions"
    with tierfall.connect(empty_url) as inventory:
        inventory.init()
        inventory.undo(inventory.undo(inventory.load_rows(ROWS).load).load)
        inventory.query("SELECT archive.freeze('2025')")
        before = inventory.query(state)
        assert backup(inventory.connection, tmp_path / "backup") == []
        restore(inventory.connection, tmp_path / "backup", overwrite=True)
        assert inventory.query(state) == before and before[0]["value"] == 0.30000000000000004
    assert run("export", "nfr", "--out", tmp_path / "nfr.xlsx", url=empty_url).returncode == 0


def test_the_roles_work_where_public_has_no_rights(admin, login, new_database, url):
    owner, _ = login(url)
    with new_database(f"OWNER {owner}") as (name, closed):
        with psycopg.connect(closed, autocommit=True) as administrator:
            administrator.execute(
                f"""REVOKE ALL ON DATABASE {name} FROM PUBLIC; REVOKE ALL ON SCHEMA public FROM PUBLIC;
                ALTER DEFAULT PRIVILEGES FOR ROLE {owner} REVOKE ALL ON FUNCTIONS FROM PUBLIC;
                ALTER DEFAULT PRIVILEGES FOR ROLE {owner} REVOKE ALL ON TYPES FROM PUBLIC;
                GRANT CONNECT ON DATABASE {name} TO tierfall_public, tierfall_reader, tierfall_loader"""
            )
        with tierfall.connect(make_conninfo(closed, user=owner, password=f"pass-{owner}")) as own:
            own.init()
        with tierfall.connect(login(closed, "IN ROLE tierfall_loader")[1]) as loader:
            loader.undo(loader.undo(loader.load_rows(ROWS).load).load)
            loader.query("SELECT archive.freeze('2025'); UPDATE input.measurements SET value = 2")
        for role, schema in {
            "tierfall_reader": "report",
            "tierfall_public": "public_report",
        }.items():
            with tierfall.connect(login(closed, f"IN ROLE {role}")[1]) as reader:
                views = reader.query(
                    "SELECT viewname FROM pg_views WHERE schemaname = %s", [schema]
                )
                for view in views:
                    reader.query(f"SELECT * FROM {schema}.{view['viewname']} LIMIT 1")
                assert reader.query(f"SELECT max(tonnes) FROM {schema}.emissions") == [{"max": 2}]


def test_init_says_which_rights_only_an_administrator_can_give(
    admin, login, new_database, run, url
):
    role, _ = login(url)
    with new_database() as (name, closed):
        with psycopg.connect(closed, autocommit=True) as administrator:
            administrator.execute(
                f"""REVOKE TEMPORARY ON DATABASE {name} FROM PUBLIC; REVOKE ALL ON SCHEMA public FROM PUBLIC;
                GRANT ALL ON DATABASE {name} TO {role}; GRANT ALL ON SCHEMA public TO {role}"""
            )
        said = run("init", url=make_conninfo(closed, user=role, password=f"pass-{role}")).stderr
    assert f"GRANT TEMPORARY ON DATABASE {name} TO tierfall_loader;" in said
    assert "GRANT USAGE ON SCHEMA public TO tierfall_reader;" in said


def test_a_latin1_database_is_refused_by_name(new_database, run):
    with new_database("TEMPLATE template0 ENCODING LATIN1 LOCALE 'C' LOCALE_PROVIDER libc") as (
        _,
        url,
    ):
        assert "encoding is LATIN1, and tierfall needs UTF8" in the_one_line(run("init", url=url))


@pytest.mark.parametrize("command", [["export", "nfr", "--out"], ["backup"]], ids=" ".join)
def test_a_file_that_cannot_be_written_is_one_line_and_leaves_the_old_one(acid, command):
    """A limit on the size of files stands in for a full disk: both fail the write."""
    acid.load(activity_data=DATA + "acid,A,,,2010,5,t", factors=FACTORS + "acid,,,,NOx,1,t/t,T1,D")
    (folder := acid.folder / "out").mkdir()
    (out := folder / "last.xlsx").write_text("last year's")
    done = subprocess.run(
        [sys.executable, "-B", "-m", "tierfall", *command, out],
        env=os.environ | {"TIERFALL_DATABASE_URL": acid.url},
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000)),
        capture_output=True,
        text=True,
    )
    assert the_one_line(done) == f"error: {out}: File too large\n"
    assert [file.read_text() for file in folder.iterdir()] == ["last year's"]


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_output_to_a_full_disk_is_one_line(empty_url):
    with Path("/dev/full").open("w") as full:
        done = subprocess.run(
            [sys.executable, "-m", "tierfall", "sql", "SELECT 1", "--database", empty_url],
            env=os.environ | {"PYTHONUNBUFFERED": ""},
            stdout=full,
            stderr=subprocess.PIPE,
            text=True,
        )
    assert the_one_line(done) == "error: No space left on device\n"


def test_a_copied_home_says_what_is_wrong_and_never_touches_the_original(home, run):
    server.start(home)
    copy = Home(home.folder.with_name("the copy"))
    shutil.copytree(home.folder, copy.folder)
    for command in (["sql", "SELECT 1"], ["db", "stop"]):
        assert "copied or moved before its server was stopped" in the_one_line(
            run(*command, home=copy)
        )
    assert server.stop(home)

    shutil.rmtree(copy.folder)
    subprocess.run(["cp", "-a", home.folder, copy.folder], check=True)
    mistakes = {copy.data: "chmod 700", copy.passfile: "chmod 600"}
    for path, advice in mistakes.items():
        mode = path.stat().st_mode
        path.chmod(0o755)
        with pytest.raises(TierfallError, match=f"was it copied.*{advice}"):
            server.start(copy)
        path.chmod(mode)
    if os.geteuid() == 0:  # only root can give a file away
        owner = copy.data.stat().st_uid
        os.chown(copy.data, 0, -1)
        with pytest.raises(TierfallError, match=f"belong to another user: run `chown -R {owner}"):
            server.start(copy)
        os.chown(copy.data, owner, -1)
    try:
        assert run("sql", "SELECT 1 AS n", "--format", "csv", home=copy).stdout == "n\n1\n"
    finally:
        server.stop(copy)
