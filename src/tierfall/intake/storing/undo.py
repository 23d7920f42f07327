"""Takes a load back, by playing its recorded changes in reverse."""

from typing import Any

import psycopg
from psycopg import sql
from psycopg.types.json import Jsonb

from tierfall.database import Connection
from tierfall.errors import TierfallError
from tierfall.intake.storing.recording import LoadSummary, recording
from tierfall.intake.storing.staging import Counts

# Each statement of the load, last first. A load runs at most one of each sort on a table.
_STEPS = """
SELECT table_name, old_row IS NULL, new_row IS NULL FROM audit.changes WHERE load = %s
GROUP BY 1, 2, 3 ORDER BY max(change) DESC
"""
# The last change to a row of this load, where it left the row other than the load did.
_CHANGED_SINCE = """
WITH own AS (SELECT * FROM audit.changes WHERE load = %(load)s),
latest AS (
    SELECT DISTINCT ON (table_name, row_id) * FROM audit.changes
    WHERE change > (SELECT max(change) FROM own)
    ORDER BY table_name, row_id, change DESC
)
SELECT latest.load, latest.changed_by, latest.changed_at, table_name
FROM own JOIN latest USING (table_name, row_id)
CROSS JOIN LATERAL (SELECT %(defaults)s::jsonb -> table_name AS defaults) AS added_since
WHERE defaults || base.row_content(own.new_row) IS DISTINCT FROM defaults || base.row_content(latest.new_row)
ORDER BY latest.change DESC LIMIT 1
"""
_DEFAULTS = """
SELECT attname, pg_get_expr(adbin, adrelid)
FROM pg_attribute JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
WHERE attrelid = %s::regclass AND attnotnull AND attgenerated = ''
"""


def undo(connection: Connection, load: int, *, dry_run: bool = False) -> LoadSummary:
    """The undo is a load of its own, so the history keeps both, and it can be undone in turn."""
    if not connection.execute("SELECT FROM audit.loads WHERE load = %s", [load]).rowcount:
        raise TierfallError(f"there is no load {load}: `tierfall history` lists them")
    with recording(connection, f"undo {load}", dry_run=dry_run, undoes=load) as record:
        steps = connection.execute(_STEPS, [load]).fetchall()
        defaults = {table: _defaults(connection, table) for table, _, _ in steps}
        parameters = {"load": load, "defaults": Jsonb(defaults)}
        if later := connection.execute(_CHANGED_SINCE, parameters).fetchone():
            if _undoes(connection, later[0]) == load:
                raise TierfallError(f"load {load} is already undone, by load {later[0]}")
            raise _in_the_way(load, later, "has changed the same rows of")
        for table, added, removed in steps:
            counts = record.summary.tables.setdefault(table.partition(".")[2], Counts())
            try:
                with connection.transaction():
                    _reverse(connection, load, table, added, removed, counts)
            except psycopg.IntegrityError as error:
                raise _blocked(connection, load, table, error) from error
    return record.summary


def _defaults(connection: Connection, table: str) -> dict[str, Any]:
    """What stands for the columns that a table has gained since a row of it was recorded."""
    pairs = sql.SQL(", ").join(
        sql.SQL("{}, {}").format(name, sql.SQL(default))
        for name, default in connection.execute(_DEFAULTS, [table]).fetchall()
    )
    return dict(
        connection.execute(sql.SQL("SELECT jsonb_build_object({})").format(pairs)).fetchall()[0][0]
    )


def _undoes(connection: Connection, load: int | None) -> int | None:
    found = connection.execute("SELECT undoes FROM audit.loads WHERE load = %s", [load]).fetchone()
    return found[0] if found else None


def _reverse(
    connection: Connection, load: int, table: str, added: bool, removed: bool, counts: Counts
) -> None:
    names = connection.execute(
        "SELECT attname FROM pg_attribute"
        " WHERE attrelid = %s::regclass AND attnum > 0 AND NOT attisdropped AND attgenerated = ''",
        [table],
    ).fetchall()
    defaults: dict[str, str] = dict(connection.execute(_DEFAULTS, [table]).fetchall())

    def old(name: str) -> sql.Composable:
        """An older release recorded no value for a column that it did not have."""
        if name not in defaults:
            return sql.Identifier("before", name)
        other = sql.SQL(defaults[name]) if removed else sql.Identifier("t", name)
        return sql.SQL("coalesce({}, {})").format(sql.Identifier("before", name), other)

    parts = {
        "table": sql.Identifier(*table.split(".")),
        "columns": sql.SQL(", ").join(sql.Identifier(name) for (name,) in names),
        "old": sql.SQL(", ").join(old(name) for (name,) in names),
        "own": sql.SQL("c.load = {} AND c.table_name = {}").format(load, table),
    }

    def run(statement: str) -> int:
        return connection.execute(sql.SQL(statement).format(**parts)).rowcount

    before = " FROM audit.changes AS c, json_populate_record(NULL::{table}, c.old_row) AS before"
    if added:
        counts.removed = run(
            "DELETE FROM {table} AS t USING audit.changes AS c"
            " WHERE {own} AND c.old_row IS NULL AND t.id = c.row_id"
        )
    elif removed:
        counts.added = run(
            "INSERT INTO {table} ({columns}) SELECT {old}"
            + before
            + " WHERE {own} AND c.new_row IS NULL"
        )
    else:
        counts.changed = run(
            "UPDATE {table} AS t SET ({columns}) = ({old})"
            + before
            + " WHERE {own} AND num_nulls(c.old_row, c.new_row) = 0 AND t.id = c.row_id"
        )


def _blocked(connection: Connection, load: int, table: str, error: psycopg.Error) -> TierfallError:
    """A later change uses a name that the load declared, or stands where its rows would return."""
    at_fault = (
        f"{error.diag.schema_name}.{error.diag.table_name}" if error.diag.table_name else table
    )
    later = connection.execute(
        """
        SELECT c.load, c.changed_by, c.changed_at, c.table_name
        FROM audit.changes AS c
        LEFT JOIN report.loads AS l ON c.load = l.load
        WHERE c.change > (SELECT max(change) FROM audit.changes WHERE load = %(load)s)
            AND c.table_name = ANY(%(tables)s) AND l.undone_by IS NULL
            AND coalesce(l.command, '') NOT LIKE 'undo %%'
        -- Best of all, a change whose row holds the very key that the error names.
        ORDER BY
            (
                SELECT count(*) FROM json_each_text(coalesce(c.new_row, c.old_row)) AS cell
                WHERE cell.value = ANY(%(key)s)
            ) DESC,
            c.change DESC
        LIMIT 1
        """,
        {"load": load, "tables": [at_fault, table], "key": _key_in(error)},
    ).fetchone()
    cause = error.diag.message_detail or error.diag.message_primary
    if later is None:
        return TierfallError(f"load {load} cannot be undone: {cause}")
    return TierfallError(
        f"{_in_the_way(load, later, 'depends on it, or conflicts with it, in')}. {cause}"
    )


def _key_in(error: psycopg.Error) -> list[str]:
    """The values in `Key (plant)=(A) is still referenced ...`."""
    return (error.diag.message_detail or "").partition(")=(")[2].rpartition(")")[0].split(", ")


def _in_the_way(load: int, later: tuple[Any, ...], how: str) -> TierfallError:
    number, role, moment, table = later
    if number is None:
        who, advice = f"plain SQL by {role} on {moment:%Y-%m-%d %H:%M}", "reverse that change first"
    else:
        who, advice = f"load {number}", f"undo load {number} first"
    return TierfallError(f"load {load} cannot be undone: {who} {how} {table}; {advice}")
