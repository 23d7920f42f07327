"""Creates or upgrades the schema, in one transaction."""

import hashlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field

import psycopg
from psycopg import sql

from tierfall import progress
from tierfall.database import Connection, Row, corrections, versions
from tierfall.database.access import admit_roles, tune_database
from tierfall.database.catalogue import table_named
from tierfall.database.code_lists import code_list_files, install_code_lists
from tierfall.database.corrections import Baseline
from tierfall.database.definitions import Definition, definitions
from tierfall.database.rebuild import SCHEMAS, definitions_set_aside, recorded
from tierfall.database.session import settings_for_transaction
from tierfall.errors import TierfallError
from tierfall.resources import MIGRATIONS

Migrate = Callable[[str], None]
_INSTALL_LOCK = 0x7469657266616C6C  # "tierfall"
# A view that is replaced keeps the comments of its columns, which may have gone out of date.
_FORGET_COMMENTS = """
SELECT string_agg(format('COMMENT ON COLUMN %s.%I IS NULL', name, attname), ';')
FROM audit.installation, unnest(definitions) AS name
JOIN pg_attribute ON attrelid = to_regclass(name) AND col_description(attrelid, attnum) IS NOT NULL
GROUP BY name
"""
_TAKEN_NAMES = """
SELECT name FROM unnest(%s::text[]) AS name WHERE to_regclass(name) > 0 OR to_regproc(name) > 0
"""


@dataclass
class Outcome:
    """What the user should know. `corrections` is None unless new rules were compared with old."""

    remarks: list[str] = field(default_factory=list)
    corrections: list[Row] | None = None

    def compare(self, connection: Connection, before: Baseline | None) -> None:
        if before is None:
            self.remarks.append(
                "The earlier figures could not be computed, so there is no list of those that change."
            )
        else:
            progress.report("Comparing the figures")
            self.corrections = corrections.record_corrections(connection, before)


def install(connection: Connection, files: list[Definition] | None = None) -> Outcome:
    """Apply the alembic revisions, the code lists and schema/."""
    files = files or definitions()
    with installing(connection) as migrate:
        found = versions.installed(connection)
        if found is None or installed_fingerprint(connection) == fingerprint(files):
            return _replace(connection, migrate, files, fresh=found is None)
        before = _figures_as_they_stand(connection, version=found[1])
        outcome = _replace(connection, migrate, files, fresh=False)
        outcome.compare(connection, before)
        return outcome


def _figures_as_they_stand(connection: Connection, version: str) -> Baseline | None:
    """A fault of the old release must not bar the way to the one that mends it."""
    progress.report("Reading the figures before the upgrade")
    with suppress(psycopg.Error), connection.transaction():
        return corrections.baseline(connection, version, corrections.figures(connection))
    return None


def _replace(
    connection: Connection, migrate: Migrate, files: list[Definition], fresh: bool
) -> Outcome:
    """Views and functions are replaced in place where PostgreSQL can do so.

    Where it cannot, they are dropped and made again, with analysts' views and grants put back.
    """
    defined = connection.execute(
        "SELECT name, to_regclass(name) IS NOT NULL FROM unnest(%s::text[]) AS name",
        [recorded(connection, "definitions")],
    )
    obsolete = set(defined) - {(name, name in f.views) for f in files for name in f.names}
    try:
        if fresh or not obsolete:
            with connection.transaction():
                return bring_up_to_date(connection, migrate, files)
    except Exception:
        if fresh:
            raise
    with definitions_set_aside(connection) as remarks:
        return Outcome([*bring_up_to_date(connection, migrate, files).remarks, *remarks])


@contextmanager
def installing(connection: Connection) -> Iterator[Migrate]:
    """One transaction that holds off other installers and writers, with alembic inside it."""
    from alembic import command
    from alembic.config import Config
    from sqlalchemy import StaticPool, create_engine

    if connection.info.server_version < versions.OLDEST_SERVER * 10000:
        raise TierfallError(f"tierfall needs PostgreSQL {versions.OLDEST_SERVER} or later")
    encoding = connection.info.parameter_status("server_encoding")
    if encoding != "UTF8" and not versions.installed(connection):
        raise TierfallError(
            f"the database's encoding is {encoding}, and tierfall needs UTF8:"
            " create it with ENCODING 'UTF8' TEMPLATE template0"
        )
    engine = create_engine(
        "postgresql+psycopg://", creator=lambda: connection, poolclass=StaticPool
    )
    config = Config()
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    connection.autocommit = False
    try:
        with engine.begin() as transaction:
            config.attributes["connection"] = transaction
            settings_for_transaction(connection)
            connection.execute("SET LOCAL search_path = public")
            connection.execute("SELECT pg_advisory_xact_lock(%s)", [_INSTALL_LOCK])
            if found := versions.installed(connection):
                versions.refuse_newer("the database", *found)
                connection.execute("SELECT FROM audit.write_lock FOR UPDATE")
            yield lambda revision: command.upgrade(config, revision)
    finally:
        if not connection.closed:
            connection.autocommit = True


def fingerprint(files: list[Definition]) -> str:
    """Changes with anything that a release brings and that can change a figure."""
    digest = hashlib.sha256("".join(file.sql for file in files).encode())
    for path in (*code_list_files(), *sorted(MIGRATIONS.glob("versions/*.sql"))):
        digest.update(path.read_bytes())
    return digest.hexdigest()


def installed_fingerprint(connection: Connection) -> str | None:
    found = connection.execute("SELECT fingerprint FROM audit.installation").fetchone()
    return found[0] if found else None


def bring_up_to_date(
    connection: Connection, migrate: Migrate, files: list[Definition], restored: bool = False
) -> Outcome:
    progress.report("Bringing the tables up to date")
    foreign = set() if restored else all_tables(connection) - set(recorded(connection, "tables"))
    migrate("head")
    install_code_lists(connection)
    remarks = admit_roles(connection)
    define(connection, files, all_tables(connection) - foreign)
    versions.stamp(connection)
    tune_database(connection)
    return Outcome(remarks)


def define(connection: Connection, files: list[Definition], tables: set[str]) -> None:
    """Run schema/ over the tables as they are, and store the results if the rules are new."""
    rules, earlier = fingerprint(files), installed_fingerprint(connection)
    names = [name for file in files for name in file.names]
    new = list(set(names) - set(recorded(connection, "definitions")))
    for (name,) in connection.execute(_TAKEN_NAMES, [new]):
        raise TierfallError(
            f"this release needs the name {name}, which your team has used: rename yours,"
            " and run the command again. Nothing was changed."
        )
    connection.execute("DELETE FROM audit.installation")
    connection.execute(
        "INSERT INTO audit.installation (fingerprint, tables, definitions) VALUES (%s, %s, %s)",
        [rules, sorted(tables), names],
    )
    for (statement,) in connection.execute(_FORGET_COMMENTS).fetchall():
        connection.execute(statement.encode())
    for done, file in enumerate(files):
        progress.report("Defining the views", done, len(files))
        connection.execute(file.script.encode())
    connection.execute("DELETE FROM ref.units WHERE FALSE")  # its trigger derives ref.factor_units
    for table in sorted(tables):
        if table.startswith("ref."):  # too small for autovacuum to count, and in every plan
            connection.execute(sql.SQL("ANALYZE {}").format(table_named(table)))
    progress.report("Computing emissions")
    connection.execute("SELECT store.refresh(%s)", [earlier != rules])


def all_tables(connection: Connection) -> set[str]:
    """Every table in tierfall's schemas, an analyst's included."""
    rows = connection.execute(
        "SELECT schemaname || '.' || tablename FROM pg_tables WHERE schemaname = ANY(%s)",
        [list(SCHEMAS)],
    )
    return {name for (name,) in rows}
