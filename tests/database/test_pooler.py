"""Behind a pgbouncer that requires TLS, and lends all its clients one session in turn."""

import os
import pwd
import shutil
import socket
import subprocess
import sys
import tempfile
from contextlib import contextmanager, suppress
from pathlib import Path

import psycopg
import pytest
from psycopg.conninfo import conninfo_to_dict, make_conninfo
from support import DATA, FACTORS, near, wait_until

import tierfall
from tierfall.database import binaries
from tierfall.database.backup import backup, restore

PGBOUNCER = shutil.which("pgbouncer", path=f"{os.environ['PATH']}:/usr/sbin")
pytestmark = pytest.mark.skipif(
    not (PGBOUNCER and shutil.which("openssl") and shutil.which("psql")),
    reason="needs pgbouncer, openssl and psql",
)
SETTINGS = """
[databases]
* = host={host} port={port}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = {listening}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = users
pool_mode = transaction
default_pool_size = 1
client_tls_sslmode = require
client_tls_key_file = key
client_tls_cert_file = certificate
"""
CERTIFICATE = "req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=localhost"
CO2E = "SELECT co2e_kt FROM report.crf WHERE (crf, pollutant) = ('TOTAL', 'N2O')"


@pytest.fixture(scope="module")
def behind_pooler(admin):
    """Gives the URL on which the pooler reaches a database."""
    with tempfile.TemporaryDirectory(prefix="tierfall-pooler-") as name:
        folder, direct = Path(name), admin.info
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            port = probe.getsockname()[1]
        (folder / "ini").write_text(
            SETTINGS.format(host=direct.host, port=direct.port, listening=port)
        )
        (folder / "users").write_text(f'"{direct.user}" "{direct.password}"\n')
        making = ["openssl", *CERTIFICATE.split(), "-keyout", "key", "-out", "certificate"]
        subprocess.run(making, cwd=folder, check=True, capture_output=True)

        def through(url):
            return make_conninfo(
                dbname=conninfo_to_dict(url)["dbname"],
                **{"host": "127.0.0.1", "port": port, "sslmode": "require"},
                **{"user": direct.user, "password": direct.password},
            )

        with running(folder, port):
            yield through


@contextmanager
def running(folder, port):
    uid, gid = binaries.server_account()  # like PostgreSQL, it refuses to run as root
    for path in (folder, *folder.iterdir()):
        os.chown(path, uid, gid)
    account = ["--user", pwd.getpwuid(uid).pw_name] if os.geteuid() == 0 else []
    pooler = subprocess.Popen([PGBOUNCER, "--quiet", *account, "ini"], cwd=folder)

    def listening():
        assert pooler.poll() is None, "pgbouncer did not start"
        with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
            return True

    try:
        wait_until(listening)
        yield
    finally:
        pooler.kill()
        pooler.wait()


def test_what_one_client_sets_reaches_no_figure_of_another(acid, behind_pooler, run):
    url = behind_pooler(acid.url)
    with psycopg.connect(url, autocommit=True) as other, tierfall.connect(url) as inventory:
        other.execute(
            "SET tierfall.gwp = 'AR4'; SET tierfall.load = 1; SET extra_float_digits = -5;"
            " SET work_mem = '5MB'; SET default_transaction_isolation = 'repeatable read'"
        )
        assert other.execute("SHOW tierfall.gwp").fetchone() == ("AR4",)
        rows = {"data": DATA + "acid,A,,,2010,1,kt", "factors": FACTORS + "acid,,,,N2O,1,t/t,T1,D"}
        inventory.undo(inventory.undo(inventory.load(acid.write(**rows)).load).load)
        inventory.query("UPDATE input.plants SET latitude = 40.123456789012344, longitude = 1")
        assert inventory.query(CO2E) == [{"co2e_kt": near(265)}]
        assert run("freeze", "2025", url=url).returncode == 0
        assert acid.one("SELECT gwp_set FROM report.submissions") == "AR5"
        exported = run("export", "crf", "--out", acid.folder / "crf.xlsx", url=url)
        assert exported.returncode == 0 and "AR5" in exported.stderr

        backup(inventory.connection, acid.folder / "backup")
        restore(inventory.connection, acid.folder / "backup", overwrite=True)
        inventory.query("VACUUM input.plants")
        assert inventory.query("SELECT max(latitude) FROM input.plants") == [
            {"max": 40.123456789012344}
        ]
        assert other.execute("SHOW work_mem").fetchone() == ("5MB",)  # nothing was left behind

        inventory.query("SET tierfall.gwp = 'AR6'")  # a client's own choice holds, for itself
        other.execute("SET tierfall.gwp = 'AR4'")
        assert inventory.query(CO2E) == [{"co2e_kt": near(273)}]
    # Last: it asks for more sessions than there are, and the pooler may then replace its one.
    assert "not_estimated" in run("check", "--format", "csv", url=url).stdout


def test_psql_reaches_a_server_that_requires_tls_or_says_what_it_lacks(url, behind_pooler, run):
    url = behind_pooler(url)
    assert run("psql", "-Atc", "SELECT 6 * 7", url=url).stdout == "42\n"
    without = subprocess.run(
        [sys.executable, "-m", "tierfall", "psql", "-c", "SELECT 1"],
        env=os.environ | {"TIERFALL_DATABASE_URL": url, "PATH": "/nonexistent"},
        capture_output=True,
        text=True,
    )
    assert without.stderr.count("\n") == 1 and "install PostgreSQL's client" in without.stderr
