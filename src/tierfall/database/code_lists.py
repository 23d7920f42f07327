"""Brings the tables of the schema `ref` into line with seeds/code-lists/, a file to a table.

Analysts load rows into some of them too. A row that they have written is theirs, and is kept.
"""

import csv
from pathlib import Path

from psycopg import sql
from psycopg.types.json import Jsonb

from tierfall.database import Connection
from tierfall.database.catalogue import column_list, referenced_first, stored_columns, table_named
from tierfall.resources import SEEDS

# The shortest key that the file has all the columns of.
_KEY = """
SELECT array_agg(attname::text) FROM pg_constraint AS c
JOIN pg_attribute ON attrelid = conrelid AND attnum = ANY(conkey)
WHERE conrelid = %s::regclass AND contype IN ('p', 'u')
GROUP BY c.oid, contype HAVING array_agg(attname::text) <@ %s::text[]
ORDER BY contype, count(*), c.oid LIMIT 1
"""
# One statement, so that a row may refer to one that the same file adds.
_WRITE = """
WITH shipped AS (SELECT {columns} FROM jsonb_populate_recordset(NULL::{table}, %s)),
corrected AS (
    UPDATE {table} AS stored SET ({columns}) = ROW({shipped}) FROM shipped WHERE {outdated}
)
INSERT INTO {table} ({columns}) SELECT * FROM shipped WHERE {missing} ON CONFLICT DO NOTHING
"""
_PENDING = """
SELECT FROM jsonb_populate_recordset(NULL::{table}, %s) AS shipped
WHERE {missing} OR EXISTS (SELECT FROM {table} AS stored WHERE {outdated}) LIMIT 1
"""


def code_list_files() -> list[Path]:
    return sorted((SEEDS / "code-lists").glob("*.csv"))


def install_code_lists(connection: Connection) -> None:
    """Add what is missing and correct what differs. A list that is up to date is not written."""
    files = {f"ref.{path.stem}": path for path in code_list_files()}
    for table in referenced_first(connection, files):
        types = stored_columns(connection, table)
        with files[table].open(encoding="utf-8", newline="") as file:
            rows = [
                {column: _cell(text, types[column]) for column, text in row.items()}
                for row in csv.DictReader(file)
            ]
        parts = _parts(connection, table, list(rows[0]), loadable="source_row" in types)
        if connection.execute(sql.SQL(_PENDING).format(**parts), [Jsonb(rows)]).rowcount:
            _suspend_history(connection, table)
            connection.execute(sql.SQL(_WRITE).format(**parts), [Jsonb(rows)])


def _parts(
    connection: Connection, table: str, columns: list[str], loadable: bool
) -> dict[str, sql.Composable]:
    (key,) = connection.execute(_KEY, [table, columns]).fetchall()[0]
    same = sql.SQL("({}) = ({})").format(column_list(key, "stored"), column_list(key, "shipped"))
    outdated = sql.SQL("{} AND ROW({}) IS DISTINCT FROM ROW({})").format(
        same, column_list(columns, "stored"), column_list(columns, "shipped")
    )
    if loadable:
        outdated += sql.SQL(
            " AND stored.id NOT IN (SELECT row_id FROM audit.changes WHERE table_name = {})"
        ).format(table)
    return {
        "table": table_named(table),
        "columns": column_list(columns),
        "shipped": column_list(columns, "shipped"),
        "outdated": outdated,
        "missing": sql.SQL("NOT EXISTS (SELECT FROM {} AS stored WHERE {})").format(
            table_named(table), same
        ),
    }


def _suspend_history(connection: Connection, table: str) -> None:
    """What a release ships is no analyst's change. schema/ then switches the triggers on again."""
    for (trigger,) in connection.execute(
        "SELECT tgname FROM pg_trigger WHERE tgrelid = %s::regclass AND tgfoid = to_regproc('base.record_changes')",
        [table],
    ).fetchall():
        connection.execute(
            sql.SQL("ALTER TABLE {} DISABLE TRIGGER {}").format(
                table_named(table), sql.Identifier(trigger)
            )
        )


def _cell(text: str, column_type: str) -> str | list[str] | None:
    if column_type.endswith("[]"):
        return text.split("|") if text else []
    return text or None
