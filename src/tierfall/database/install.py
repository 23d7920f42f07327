"""Creates or upgrades the schema, in one transaction."""

import hashlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import psycopg
from alembic import command
from alembic.config import Config
from psycopg import sql
from sqlalchemy import StaticPool, create_engine

from tierfall.database import Connection, versions
from tierfall.database.code_lists import install_code_lists
from tierfall.database.definitions import Definition, definitions
from tierfall.database.rebuild import ROLES, SCHEMAS, definitions_set_aside, recorded
from tierfall.errors import TierfallError
from tierfall.resources import MIGRATIONS

Migrate = Callable[[str], None]
_INSTALL_LOCK = 0x7469657266616C6C  # "tierfall"


def install(connection: Connection, files: list[Definition] | None = None) -> list[str]:
    """Apply the alembic revisions, the code lists and schema/. Returns remarks for the user.

    Views and functions are replaced in place where PostgreSQL can do so. Where it cannot, they are
    dropped and made again, with analysts' views and grants put back.
    """
    files = files or definitions()
    with installing(connection) as migrate:
        obsolete = set(recorded(connection, "definitions")) - {n for f in files for n in f.names}
        fresh = versions.installed(connection) is None
        try:
            if fresh or not obsolete:
                with connection.transaction():
                    return bring_up_to_date(connection, migrate, files)
        except Exception:
            if fresh:
                raise
        with definitions_set_aside(connection):
            return bring_up_to_date(connection, migrate, files)


@contextmanager
def installing(connection: Connection) -> Iterator[Migrate]:
    """One transaction that holds off other installers and writers, with alembic inside it."""
    if connection.info.server_version < versions.OLDEST_SERVER * 10000:
        raise TierfallError(f"tierfall needs PostgreSQL {versions.OLDEST_SERVER} or later")
    engine = create_engine(
        "postgresql+psycopg://", creator=lambda: connection, poolclass=StaticPool
    )
    config = Config()
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    connection.autocommit = False
    try:
        with engine.begin() as transaction:
            config.attributes["connection"] = transaction
            connection.execute("SET LOCAL search_path = public")
            connection.execute("SELECT pg_advisory_xact_lock(%s)", [_INSTALL_LOCK])
            if found := versions.installed(connection):
                versions.refuse_newer("the database", *found)
                connection.execute("SELECT FROM audit.write_lock FOR UPDATE")
            yield lambda revision: command.upgrade(config, revision)
    finally:
        if not connection.closed:
            connection.autocommit = True


def bring_up_to_date(
    connection: Connection, migrate: Migrate, files: list[Definition], restored: bool = False
) -> list[str]:
    foreign = set() if restored else _tables(connection) - set(recorded(connection, "tables"))
    migrate("head")
    install_code_lists(connection)
    remarks = _create_roles(connection)
    fingerprint = hashlib.sha256("".join(file.sql for file in files).encode()).hexdigest()
    before = connection.execute("DELETE FROM audit.installation RETURNING fingerprint").fetchall()
    connection.execute(
        "INSERT INTO audit.installation (fingerprint, tables, definitions) VALUES (%s, %s, %s)",
        [
            fingerprint,
            sorted(_tables(connection) - foreign),
            [name for file in files for name in file.names],
        ],
    )
    for file in files:
        connection.execute(file.sql.encode())
    connection.execute("DELETE FROM ref.units WHERE FALSE")  # its trigger derives ref.factor_units
    for table in sorted(_tables(connection) - foreign):
        if table.startswith("ref."):  # too small for autovacuum to count, and in every plan
            connection.execute(sql.SQL("ANALYZE {}").format(sql.Identifier(*table.split("."))))
    versions.stamp(connection)
    connection.execute("SELECT store.refresh(%s)", [before != [(fingerprint,)]])
    _tune_database(connection)
    return remarks


def _tables(connection: Connection) -> set[str]:
    rows = connection.execute(
        "SELECT schemaname || '.' || tablename FROM pg_tables WHERE schemaname = ANY(%s)",
        [list(SCHEMAS)],
    )
    return {name for (name,) in rows}


def _create_roles(connection: Connection) -> list[str]:
    """Roles belong to the whole server, and the database's owner may lack the right to make them."""
    missing = []
    for role in ROLES:
        if connection.execute("SELECT FROM pg_roles WHERE rolname = %s", [role]).rowcount:
            continue
        try:
            with connection.transaction():
                connection.execute(sql.SQL("CREATE ROLE {}").format(sql.Identifier(role)))
        except psycopg.errors.InsufficientPrivilege:
            missing.append(f"CREATE ROLE {role};")
        except (psycopg.errors.DuplicateObject, psycopg.errors.UniqueViolation):
            pass  # another database of this server made it just now
    if not missing:
        return []
    return [
        "To share this database, have an administrator run the following, then repeat"
        f" `tierfall init`: {' '.join(missing)}"
    ]


def _tune_database(connection: Connection) -> None:
    """Give other SQL clients the settings that `connect` gives this program."""
    for setting in ("jit = off", "work_mem = '64MB'"):
        try:
            with connection.transaction():
                connection.execute(
                    sql.SQL("ALTER DATABASE {} SET {}").format(
                        sql.Identifier(connection.info.dbname), sql.SQL(setting)
                    )
                )
        except psycopg.errors.InsufficientPrivilege:
            return  # not the owner: only speed is lost
