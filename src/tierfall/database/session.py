"""The settings that tierfall's queries run under, whatever the server's own are.

On a direct connection they are set once. A pooler in transaction mode lends each transaction some
session that other clients have used and will use. There they are set in each transaction, and
nothing is left behind.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any, Self, cast

import psycopg
from psycopg import sql

from tierfall.database import Connection

_SETTINGS = (
    # The views' plans are wide and quick: compiling them costs more than it saves.
    *("jit = off", "work_mem = '64MB'"),
    # Values travel as text, and must read back as they were.
    *("extra_float_digits = 1", "DateStyle = ISO", "standard_conforming_strings = on"),
)
_BEGINS = re.compile(r"\s*(BEGIN|START)\b", re.IGNORECASE)
_CHOOSES_GWP = re.compile(r"\b(RE)?SET\s+(SESSION\s+)?tierfall\.gwp\b", re.IGNORECASE)


def settings_for_transaction(connection: Connection) -> None:
    if isinstance(connection, Session) and connection.pooled:
        settings = (*_SETTINGS, "tierfall.load = ''", f"tierfall.gwp = {connection.gwp}")
        connection.execute("".join(f"SET LOCAL {setting};" for setting in settings).encode())


def is_idle(connection: Connection) -> bool:
    return connection.info.transaction_status == psycopg.pq.TransactionStatus.IDLE


class Session(Connection):
    pooled = False
    gwp = "DEFAULT"  # behind a pooler, what this client itself has SET tierfall.gwp to

    def settle(self) -> None:
        # A load's first statement waits for other writers, and must then see their work.
        self.isolation_level = psycopg.IsolationLevel.READ_COMMITTED
        # A pooler makes up the process id that it tells a client.
        (process,) = self.execute("SELECT pg_backend_pid()").fetchall()[0]
        self.pooled = process != self.info.backend_pid
        if self.pooled:
            self.cursor_factory = _PooledCursor
            # Rows are parsed after their transaction. Poolers keep this one for each client.
            self.execute("SET DateStyle = ISO")
        else:
            settings = (*_SETTINGS, "default_transaction_isolation = 'read committed'")
            self.execute("".join(f"SET {setting};" for setting in settings).encode())

    @contextmanager
    def transaction(
        self, savepoint_name: str | None = None, force_rollback: bool = False
    ) -> Iterator[psycopg.Transaction]:
        outermost = is_idle(self)
        with super().transaction(savepoint_name, force_rollback) as transaction:
            if outermost:
                settings_for_transaction(self)
            yield transaction


class _PooledCursor(psycopg.Cursor[Any]):
    """Gives a lone statement a transaction, and with it the settings."""

    def execute(self, query: Any, params: Any = None, **options: Any) -> Self:
        session = cast(Session, self.connection)
        text = query.decode() if isinstance(query, bytes) else str(query)
        if session.autocommit and is_idle(session) and not _BEGINS.match(text):
            # VACUUM and its like refuse to run in a transaction, and are then run outside one.
            with suppress(psycopg.errors.ActiveSqlTransaction), session.transaction():
                return self.execute(query, params, **options)
        super().execute(query, params, **options)
        if _CHOOSES_GWP.search(text):
            chosen = psycopg.Cursor(session).execute("SELECT current_setting('tierfall.gwp', TRUE)")
            session.gwp = sql.quote(chosen.fetchall()[0][0] or "")
        return self
