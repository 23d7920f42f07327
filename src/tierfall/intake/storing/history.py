"""Reads the history, as `tierfall history` shows it."""

from tierfall.database import Connection, rows_of
from tierfall.errors import TierfallError
from tierfall.results import Rows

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


def history(connection: Connection, load: int | None, plain_sql: bool) -> Rows:
    """The rows that one load changed, or that plain SQL did; or else every such event in order.

    The remarks give the mapping or the options by which the load's files were read.
    """
    if load is None:
        query, values = (_CHANGES, [None]) if plain_sql else (_OVERVIEW, None)
        return Rows(rows_of(connection, query, values), columns=["load"])
    if not (rows := rows_of(connection, _CHANGES, [load])):
        raise TierfallError(f"there is no load {load}")
    readings = connection.execute(_MAPPINGS, [load])
    return Rows(rows, *(f"How {files} was read:\n\n{text.rstrip()}" for files, text in readings))
