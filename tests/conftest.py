"""Each test gets its own database, cloned from a template on a real server.

The server is the one in TIERFALL_DATABASE_URL (the role must be a superuser), or else an embedded
one that runs as long as the tests do. That one's files stay in pytest's cache, with the template,
which is named after a hash of all that `init` reads. `pytest --cache-clear` starts afresh.
"""

import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
import uuid
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from pathlib import Path

import psycopg
import pytest
from filelock import FileLock
from hypothesis import HealthCheck, settings
from psycopg.conninfo import make_conninfo
from support import ROOT, Bench

import tierfall
from tierfall.database import server
from tierfall.database.embedded import Home

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
SERVER, TEMPLATE = "TIERFALL_TEST_SERVER", "TIERFALL_TEST_TEMPLATE"
READ_BY_INIT = (
    *("schema/**/*.sql", "migrations/**/*.sql", "migrations/**/*.py", "seeds/code-lists/*"),
    *("src/tierfall/database/**/*.py", "src/tierfall/version.py"),
)
SEEDED_FIXTURES = {"spain": "spain", "examples": "example-plants"}


def pytest_configure(config):
    if hasattr(config, "workerinput"):
        return  # a worker of pytest-xdist inherits the environment
    cleanups = ExitStack()
    config.add_cleanup(cleanups.close)
    if url := os.environ.pop("TIERFALL_DATABASE_URL", None):
        name, home = f"tierfall_test_{uuid.uuid4().hex}", _temporary_home(cleanups)
        cleanups.callback(_drop_database, url, name)
    else:
        name = f"tierfall_test_{_hash_of(READ_BY_INIT)}"
        if not (home := _started_from_cache(config, cleanups, keeping=name)):
            _start(home := _temporary_home(cleanups), keeping=name)
        url = home.url()
    os.environ.update({"TIERFALL_HOME": str(home.folder), SERVER: url, TEMPLATE: name})


def _temporary_home(cleanups):
    home = Home(Path(tempfile.mkdtemp(prefix="tierfall-tests-")))
    cleanups.callback(shutil.rmtree, home.folder)
    cleanups.callback(server.stop, home)
    return home


def _started_from_cache(config, cleanups, keeping):
    """None if there is no cache, or another run is using it, or it is broken, as a copy may be."""
    try:
        home = Home(config.cache.mkdir("server"))
        cleanups.enter_context(FileLock(home.folder / "in-use", timeout=0))
    except (AttributeError, OSError):
        return None
    try:
        _start(home, keeping)
    except (tierfall.TierfallError, psycopg.Error):
        with suppress(tierfall.TierfallError):
            server.stop(home)
        shutil.rmtree(home.data, ignore_errors=True)
        return None
    cleanups.callback(server.stop, home)
    return home


def _start(home, keeping):
    """Starts the embedded server, and clears away what earlier runs have left on it."""
    server.start(home)
    with psycopg.connect(home.url(), autocommit=True) as connection:
        for setting in ("fsync", "full_page_writes", "autovacuum"):
            connection.execute(f"ALTER SYSTEM SET {setting} = off")
        connection.execute("SELECT pg_reload_conf()")
        for (name,) in connection.execute("SELECT datname FROM pg_database").fetchall():
            if name.startswith("tierfall_test_") and name != keeping:
                _drop_database(home.url(), name)


def _drop_database(url, name):
    with psycopg.connect(url, autocommit=True) as connection:
        connection.execute(f"DROP DATABASE IF EXISTS {name} WITH (FORCE)")


def _hash_of(patterns):
    digest = hashlib.sha256()
    for path in sorted(path for pattern in patterns for path in ROOT.glob(pattern)):
        digest.update(repr((path.relative_to(ROOT), path.read_bytes())).encode())
    return digest.hexdigest()[:32]


@pytest.fixture(scope="session")
def admin():
    with psycopg.connect(os.environ[SERVER], autocommit=True) as connection:
        yield connection


@pytest.fixture(scope="session")
def new_database(admin):
    @contextmanager
    def create(options=""):
        name = f"tierfall_test_{uuid.uuid4().hex}"
        admin.execute(f"CREATE DATABASE {name} STRATEGY FILE_COPY {options}")
        try:
            yield name, make_conninfo(os.environ[SERVER], dbname=name)
        finally:
            admin.execute(f"DROP DATABASE IF EXISTS {name} WITH (FORCE)")

    return create


@pytest.fixture(scope="session")
def template(admin, new_database):
    """The name of an initialised database. It gets that name only once it is whole."""
    name = os.environ[TEMPLATE]
    with psycopg.connect(os.environ[SERVER]) as turn:  # one worker makes it, and the others wait
        turn.execute("SELECT pg_advisory_xact_lock(hashtext(%s))", [name])
        if not admin.execute("SELECT FROM pg_database WHERE datname = %s", [name]).rowcount:
            with new_database() as (draft, url):
                with tierfall.connect(url) as inventory:
                    inventory.init()
                admin.execute(f"ALTER DATABASE {draft} RENAME TO {name}")
    return name


@pytest.fixture(scope="session")
def seeded(new_database, template):
    """Gives the name of a template that holds these seeds. Each is made once in a run."""
    with ExitStack() as made:

        @cache
        def holding(*seeds):
            if not seeds:
                return template
            name, url = made.enter_context(new_database(f"TEMPLATE {holding(*seeds[:-1])}"))
            with tierfall.connect(url) as inventory:
                inventory.seed(seeds[-1])
            return name

        yield holding


@pytest.fixture
def url(request, new_database, seeded):
    """An inventory that is initialised, and empty unless the test asks for `spain` or `examples`."""
    seeds = [SEEDED_FIXTURES[name] for name in request.fixturenames if name in SEEDED_FIXTURES]
    with new_database(f"TEMPLATE {seeded(*seeds)}") as (_, url):
        yield url


@pytest.fixture
def empty_url(new_database):
    with new_database() as (_, url):
        yield url


@pytest.fixture
def db(url, tmp_path):
    with tierfall.connect(url) as inventory:
        yield Bench(inventory, url, tmp_path)


@pytest.fixture
def acid(db):
    """An activity with two processes and three plants, and no figures yet."""
    db.load(
        activities="activity,snap,crf,nfr\nacid,04.04.02,2B2,2B2\nkiln,03.03.26,1A2f,1A2f",
        plants="plant,name,province\nA,Plant A,33\nB,Plant B,46\nK,Kiln K,31",
        technologies="activity,technology\nacid,low\nacid,high",
    )
    return db


@pytest.fixture
def spain(db):
    return _holding(db, "spain")


@pytest.fixture
def examples(db):
    return _holding(db, "example-plants")


def _holding(db, seed):
    """The template has the seed already, unless the fixture was asked for while the test ran."""
    if not db.sql("SELECT FROM audit.loads WHERE command = %s", f"seed {seed}"):
        db.inventory.seed(seed)
    return db


@pytest.fixture
def login(admin):
    """Makes a role with a password, and gives the URL on which it reaches a database."""
    roles = []

    def create(url, options=""):
        roles.append(name := f"tierfall_test_{uuid.uuid4().hex}")
        admin.execute(f"CREATE ROLE {name} LOGIN PASSWORD 'pass-{name}' {options}")
        return name, make_conninfo(url, user=name, password=f"pass-{name}")

    yield create
    for name in roles:
        admin.execute(f"DROP ROLE {name}")


@pytest.fixture
def home():
    """An embedded server of the test's own, at a path with spaces that only its owner may enter."""
    with tempfile.TemporaryDirectory(prefix="tierfall home ") as folder:
        home = Home(Path(folder) / "my inventory")
        yield home
        server.stop(home)


@pytest.fixture
def run():
    """Runs the command line in a process of its own."""

    def command(*arguments, url=None, home=None, wait=True):
        environment = dict(os.environ)
        if url:
            environment["TIERFALL_DATABASE_URL"] = url
        if home:
            environment["TIERFALL_HOME"] = str(home.folder)
        line = [sys.executable, "-m", "tierfall", *map(str, arguments)]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        if not wait:
            return subprocess.Popen(line, env=environment, **pipes)
        done = subprocess.run(line, env=environment, check=False, **pipes)
        assert "Traceback" not in done.stderr
        return done

    return command


class _SomeReferenceFiles(type(Path())):
    """A folder that may hold only some of them: a test that names another is skipped."""

    def __truediv__(self, name):
        if not (path := Path(self, name)).exists():
            pytest.skip(f"{path} is absent: see docs/reference-files.md")
        return type(self)(path) if name == "data" else path


@pytest.fixture(scope="session")
def shared():
    """The public reference files: see docs/reference-files.md."""
    if named := os.environ.get("TIERFALL_REFERENCE_FILES"):
        assert Path(named).is_dir(), f"TIERFALL_REFERENCE_FILES: there is no folder {named}"
        return _SomeReferenceFiles(named).resolve()
    if not (folder := ROOT.parent / "shared").is_dir():
        pytest.skip("the public reference files are absent: see docs/reference-files.md")
    return folder
