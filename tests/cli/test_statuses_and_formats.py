"""What scripts rely on: exit statuses, what goes to which stream, and formats."""

import json
import socket

import pytest
from psycopg.conninfo import make_conninfo
from support import DATA


def test_sql_formats_keep_full_precision_and_text(db, run):
    query = "SELECT 0.1::float8 + 0.2::float8 AS x, NULL AS nothing, '=[b]5%, \"a\"' AS name"
    assert (
        run("sql", query, "--format", "csv", url=db.url).stdout
        == 'x,nothing,name\n0.30000000000000004,,"=[b]5%, ""a"""\n'
    )
    assert json.loads(run("sql", query, "--format", "json", "--database", db.url).stdout) == [
        {"x": 0.30000000000000004, "nothing": None, "name": '=[b]5%, "a"'}
    ]
    assert "'=[b]" in run("sql", query, "--format", "csv", "--spreadsheet", url=db.url).stdout


def test_a_load_prints_its_summary_and_a_refusal_only_its_faults(acid, run):
    good = run("load", acid.write(data=DATA + "acid,A,,,2010,1,t"), "--dry-run", url=acid.url)
    assert (good.returncode, good.stdout.split()[-5:]) == (0, ["activity_data", "1", "0", "0", "0"])
    bad = run("load", acid.write(data=DATA + "acid,Z,,,2010,1,t"), url=acid.url)
    assert (bad.returncode, bad.stdout) == (
        1,
        "",
    ) and "data.csv, row 2, column B (plant): 'Z'" in bad.stderr


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["sql", "SELECT 1", "--format", "csv", "--format", "json"], 2, "given 2 times"),
        (["sql"], 2, "a query or --file"),
        (["export", "xyz", "--out", "x.xlsx"], 2, "nfr"),
        (["import", "nfr", "x.xlsx"], 2, "--live"),
        (["sql", "SELECT nonsense"], 1, "nonsense"),
        (["load", "absent.csv"], 1, "no such file"),
        (["seed", "atlantis"], 1, "spain"),
        (["undo", "7"], 1, "no load 7"),
        (["diff", "1999"], 1, "no submission"),
        (["freeze", "empty"], 1, "nothing to freeze"),
        (["restore", __file__], 1, "not a tierfall backup"),
    ],
)
def test_expected_errors(url, run, arguments, status, words):
    done = run(*arguments, url=url)
    assert (done.returncode, done.stdout) == (status, "") and words in done.stderr


def test_a_database_without_an_inventory_says_what_to_do(empty_url, run):
    for arguments in (["check"], ["sql", "TABLE report.nfr"]):
        assert "run `tierfall init`" in run(*arguments, url=empty_url).stderr


def test_a_failed_connection_is_one_line_without_the_password(url, run):
    with socket.socket() as closed:  # bound, and so nobody else's, but not listening
        closed.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{closed.getsockname()[1]}"
        urls = [
            f"postgresql://me:{password}@{address}/x"
            for password in ("hunter2", "hunter2%zz", "a@hunter2")
        ]
        for bad in (*urls, make_conninfo(url, user="nobody_here", password="hunter2")):
            done = run("init", url=bad)
            assert (
                done.returncode == 1
                and done.stderr.count("\n") == 1
                and "hunter2" not in done.stderr
            )
    assert run("db", "url", url=urls[0]).stdout == f"postgresql://me@{address}/x\n"
