"""Runs the user's own SQL, which may hold several statements."""

import re
from collections.abc import Callable

import psycopg

from tierfall.database import Connection, versions
from tierfall.database.session import is_idle
from tierfall.output import for_spreadsheets
from tierfall.results import ResultSet, Rows, SqlResult, distinct_names

Receiver = Callable[[SqlResult], object]


def run_sql(connection: Connection, text: str, spreadsheet: bool, each: Receiver | None) -> Rows:
    """It also runs where there is no inventory yet, unless a table turns out to be missing."""
    results: list[SqlResult] = []
    outermost = is_idle(connection)
    if versions.installed(connection):
        versions.require_current(connection)
    try:
        _run(connection, text, spreadsheet, each or results.append)
    except BaseException as error:
        if outermost and not connection.closed:
            connection.rollback()
        if isinstance(error, psycopg.errors.UndefinedTable):
            versions.require_current(connection)
        raise
    if outermost:
        connection.commit()  # in case the text has a BEGIN and no COMMIT
    rows = []
    for result in results:
        if isinstance(result, ResultSet):
            names = distinct_names(result.columns)
            rows += [dict(zip(names, row, strict=True)) for row in result.rows]
        elif isinstance(result, bytes):
            rows.append({"line": result})
    return Rows(rows, *(result for result in results if isinstance(result, str)))


def _run(connection: Connection, text: str, spreadsheet: bool, receive: Receiver) -> None:
    if re.match(r"(?is)\s*copy\b.*\bto\s+stdout\b", text):
        with connection.cursor().copy(text.encode()) as copy:
            for data in copy:
                receive(bytes(data))
        return
    cursor = connection.execute(text.encode())
    while True:
        if cursor.description:
            rows = cursor.fetchall()
            if spreadsheet:
                rows = [tuple(map(for_spreadsheets, row)) for row in rows]
            receive(ResultSet([column.name for column in cursor.description], rows))
        elif cursor.statusmessage:
            receive(cursor.statusmessage)
        if not cursor.nextset():
            return
