"""Reaching a server, and installing the schema on it."""

from collections.abc import Mapping, Sequence
from typing import Any

import psycopg
from psycopg.rows import dict_row

Connection = psycopg.Connection[tuple[Any, ...]]
Row = dict[str, Any]


def rows_of(
    connection: Connection, sql: str, parameters: Sequence[Any] | Mapping[str, Any] | None = None
) -> list[Row]:
    """The rows of a query as dictionaries; none for a statement that returns none."""
    cursor = connection.cursor(row_factory=dict_row).execute(sql.encode(), parameters)
    return cursor.fetchall() if cursor.description is not None else []


def pairs_of(connection: Connection, sql: str) -> dict[Any, Any]:
    """The second column of a query, by the first."""
    return dict(connection.execute(sql.encode()).fetchall())
