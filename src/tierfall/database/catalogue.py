"""What PostgreSQL's catalogue says about tables."""

from collections.abc import Collection
from graphlib import TopologicalSorter

from psycopg import sql

from tierfall.database import Connection


def table_named(name: str) -> sql.Identifier:
    return sql.Identifier(*name.split("."))


def column_list(columns: Collection[str], *table: str) -> sql.Composed:
    return sql.SQL(", ").join(sql.Identifier(*table, column) for column in columns)


def stored_columns(connection: Connection, table: str) -> dict[str, str]:
    """The columns that can be written, in order, with their types."""
    rows = connection.execute(
        "SELECT attname, atttypid::regtype::text FROM pg_attribute WHERE attrelid = %s::regclass"
        " AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum",
        [table],
    )
    return dict(rows.fetchall())


def referenced_first(connection: Connection, tables: Collection[str]) -> list[str]:
    """An order in which the tables can be filled."""
    order: TopologicalSorter[str] = TopologicalSorter(dict.fromkeys(tables, ()))
    for table, needed in connection.execute(
        "SELECT child, parent FROM pg_constraint"
        " JOIN unnest(%(tables)s::text[]) AS child ON conrelid = child::regclass"
        " JOIN unnest(%(tables)s::text[]) AS parent ON confrelid = parent::regclass"
        " WHERE child <> parent ORDER BY 1, 2",
        {"tables": list(tables)},
    ):
        order.add(table, needed)
    return list(order.static_order())
