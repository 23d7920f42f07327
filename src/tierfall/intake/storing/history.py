"""Reads the history, as `tierfall history` shows it."""

from tierfall.database import Connection, Row, rows_of
from tierfall.errors import TierfallError

_OVERVIEW = """
SELECT load, to_char(at, 'YYYY-MM-DD HH24:MI:SS') AS "when", who, command, added, changed, removed,
    undone_by, files
FROM (
    SELECT load, loaded_at AS at, concat_ws(' as ', operator, loaded_by) AS who, command,
        added, changed, removed, undone_by, files
    FROM report.loads
    UNION ALL
    SELECT NULL, changed_at, changed_by, 'plain SQL on ' || string_agg(DISTINCT table_name, ', '),
        count(*) FILTER (WHERE operation = 'added'), count(*) FILTER (WHERE operation = 'changed'),
        count(*) FILTER (WHERE operation = 'removed'), NULL, NULL
    FROM report.history WHERE load IS NULL GROUP BY changed_at, changed_by
) AS events
ORDER BY at, load
"""
_CHANGES = """
SELECT to_char(changed_at, 'YYYY-MM-DD HH24:MI:SS') AS "when", changed_by, table_name, operation,
    file, sheet, file_row, old_values, new_values
FROM report.history WHERE load IS NOT DISTINCT FROM %s ORDER BY change
"""
_MAPPINGS = """
SELECT string_agg(DISTINCT file, ', '), mapping FROM report.history
WHERE load = %s AND mapping IS NOT NULL GROUP BY mapping ORDER BY 1
"""


def events(connection: Connection) -> list[Row]:
    """Each load, and each transaction of plain SQL, oldest first."""
    return rows_of(connection, _OVERVIEW)


def changes(connection: Connection, load: int | None) -> list[Row]:
    """The rows that one load changed; for None, those that plain SQL did."""
    rows = rows_of(connection, _CHANGES, [load])
    if load is not None and not rows:
        raise TierfallError(f"there is no load {load}")
    return rows


def how_read(connection: Connection, load: int) -> list[tuple[str, str]]:
    """The files, with the text of their mapping or of the load's options."""
    return connection.execute(_MAPPINGS, [load]).fetchall()
