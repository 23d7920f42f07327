"""The first large load checks its constraints once, at the end, and not row by row.

PostgreSQL validates a new foreign key in one query, far quicker than by its triggers. But dropping
one locks readers out until the commit, so it is done only while there are no figures to read.
"""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

import psycopg

from tierfall.database import Connection

WORTHWHILE_ROWS = 10_000

_CONSTRAINTS = """
SELECT
    -- Never wait for a lock: its holder may be a reader who is waiting for this load.
    format(
        'LOCK %%1$s, %%2$s NOWAIT; ALTER TABLE %%1$s DROP CONSTRAINT %%3$I',
        conrelid::regclass, coalesce(nullif(confrelid, 0), conrelid)::regclass, conname
    ),
    format(
        'ALTER TABLE %%1$s ADD CONSTRAINT %%2$I %%3$s; COMMENT ON CONSTRAINT %%2$I ON %%1$s IS %%4$L',
        conrelid::regclass, conname, pg_get_constraintdef(oid), obj_description(oid, 'pg_constraint')
    )
FROM pg_constraint
WHERE conrelid = %s::regclass AND contype IN ('f', 'x')
    AND (SELECT pg_has_role(relowner, 'USAGE') FROM pg_class WHERE oid = conrelid)
    AND NOT EXISTS (TABLE store.series) AND NOT EXISTS (TABLE archive.submissions)
ORDER BY oid
"""


@contextmanager
def constraints_last(connection: Connection, table: str, rows: int) -> Iterator[None]:
    """To be used inside a transaction: if the block fails, the rollback restores the constraints."""
    additions = _drop_constraints(connection, table) if rows >= WORTHWHILE_ROWS else []
    yield
    for addition in additions:
        connection.execute(addition.encode())


def _drop_constraints(connection: Connection, table: str) -> list[str]:
    """Returns what puts them back. Drops none unless it owns the table and nobody is reading."""
    constraints = connection.execute(_CONSTRAINTS, [table]).fetchall()
    with suppress(psycopg.errors.LockNotAvailable), connection.transaction():
        for drop, _ in constraints:
            connection.execute(drop.encode())
        return [addition for _, addition in constraints]
    return []
