"""Writes the reference from the database and the descriptions of the tables: `make reference`."""

import re
import tempfile
from pathlib import Path

import tierfall
from tierfall import tables
from tierfall.database import Connection, pairs_of, server
from tierfall.database.embedded import Home
from tierfall.intake.validation.cells import KEYS
from tierfall.tables.columns import Choice, Column, Keys

ROOT = Path(__file__).resolve().parents[1]
# Each view with its comment, and its columns' names, comments and types. A domain is its base type.
_VIEWS = """
WITH RECURSIVE bases AS (
    SELECT oid AS type, oid AS base FROM pg_type
    UNION ALL
    SELECT type, typbasetype FROM bases JOIN pg_type ON oid = base AND typtype = 'd'
),
types AS (SELECT type, typname FROM bases JOIN pg_type ON oid = base AND typtype <> 'd')
SELECT
    relname, obj_description(c.oid),
    array_agg(ARRAY[attname::text, col_description(c.oid, attnum), typname::text] ORDER BY attnum)
FROM pg_class AS c
JOIN pg_attribute ON attrelid = c.oid
JOIN types ON type = atttypid
WHERE relnamespace = %s::regnamespace
GROUP BY c.oid, relname ORDER BY relname
"""
_TYPES = {
    "_int4": "postgresql.ARRAY(sa.Integer)",
    "_text": "postgresql.ARRAY(sa.Text)",
    "bool": "sa.Boolean",
    "date": "sa.Date",
    "float8": "sa.Double",
    "int2": "sa.SmallInteger",
    "int4": "sa.Integer",
    "int8": "sa.BigInteger",
    "jsonb": "postgresql.JSONB",
    "int4multirange": "postgresql.INT4MULTIRANGE",
    "name": "sa.Text",
    "numeric": "sa.Numeric",
    "text": "sa.Text",
    "timestamptz": "sa.DateTime(timezone=True)",
    "uuid": "sa.Uuid",
}
_MODULE = '''"""The views of the schema `{schema}`, as SQLAlchemy Core tables. docs/views.md describes them.

Written by `make reference` from the database: do not edit.
"""

import sqlalchemy as sa
{dialect}
from tierfall.views._declaration import view

metadata = sa.MetaData(schema="{schema}")

# fmt: off
{views}'''


def reference(connection: Connection) -> dict[Path, str]:
    """The text that each generated file should have."""
    inputs = ROOT / "docs/input-tables.md"
    return {
        ROOT / "docs/views.md": _views_page(connection),
        ROOT / "docs/checks.md": _checks_page(connection),
        inputs: re.sub(r"\| Kind \|.*\n(\|.*\n)+", lambda _: _input_tables(), inputs.read_text()),
        ROOT / "src/tierfall/views/__init__.py": _views_module(connection, "report"),
        ROOT / "src/tierfall/views/public.py": _views_module(connection, "public_report"),
    }


def _views_page(connection: Connection) -> str:
    lines = [
        "# Reference of views",
        "",
        "Written by `make reference` from the comments in `schema/`; `\\d+` in psql shows the same.",
        "The function `report.recalculations` is in [Submissions](submissions.md#recalculations).",
    ]
    for schema in ("report", "public_report"):
        for view, comment, columns in connection.execute(_VIEWS, [schema]):
            lines += ["", f"## {schema}.{view}", "", comment, ""]
            if schema == "public_report" or view.endswith("_wide"):
                lines.append(f"Columns: {', '.join(name for name, _, _ in columns)}.")
            else:
                lines += ["| Column | Meaning |", "|---|---|"]
                lines += [f"| `{name}` | {text} |" for name, text, _ in columns]
    return "\n".join(lines) + "\n"


def _views_module(connection: Connection, schema: str) -> str:
    views = ""
    for view, _, columns in connection.execute(_VIEWS, [schema]):
        lines = [f'{view} = view(metadata, "{view}",', "   "]
        for name, _, type_name in columns:
            column = f" {name}={_TYPES[type_name]},"
            if len(lines[-1] + column) > 120:
                lines.append("   ")
            lines[-1] += column
        views += "\n".join(lines).removesuffix(",") + ")\n"
    dialect = "from sqlalchemy.dialects import postgresql\n" * ("postgresql." in views)
    return _MODULE.format(schema=schema, dialect=dialect, views=views)


def _checks_page(connection: Connection) -> str:
    """A check's comment begins with its severity."""
    lines = [
        "# Checks",
        "",
        "Written by `make reference` from the comments in [`schema/review/checks/`](../schema/review/checks), where",
        "each file's header gives the exact rule. [Review](review.md) says how to work through findings.",
        "",
        "| Check | Severity | Finds |",
        "|---|---|---|",
    ]
    query = "SELECT relname, obj_description(oid) FROM pg_class WHERE relnamespace = 'checks'::regnamespace"
    checks = [(name, *text.split(". ", 1)) for name, text in pairs_of(connection, query).items()]
    for name, severity, finds in sorted(checks, key=lambda check: (check[1], check[0])):
        if severity not in ("Error", "Error or warning", "Warning"):
            raise ValueError(f"the comment on checks.{name} does not begin with its severity")
        lines.append(f"| `{name}` | {severity.lower()} | {finds} |")
    return "\n".join(lines) + "\n"


def _input_tables() -> str:
    text = "| Kind | Key | Other columns | |\n|---|---|---|---|\n"
    for table in tables.descriptions().values():
        if table.loadable:
            one_of = f"Needs {' or '.join(table.one_of)}. " if table.one_of else ""
            key, other = (", ".join(map(_entry, columns)) for columns in (table.key, table.other))
            text += f"| `{table.name}` | {key} | {other} | {(one_of + table.remark).strip()} |\n"
    return text


def _entry(column: Column) -> str:
    name = f"**{column.name}**" if column.required else column.name
    choices = column.choices if isinstance(column, Choice) else ()
    remark = column.remark or ", ".join(KEYS[:-1] if isinstance(column, Keys) else choices)
    return f"{name} ({remark})" if remark else name


def main() -> None:
    """Reads a new inventory, on a server that runs only for this."""
    with tempfile.TemporaryDirectory(prefix="tierfall-reference-") as folder:
        server.start(home := Home(Path(folder)))
        try:
            with tierfall.connect(home.url()) as inventory:
                inventory.init()
                for path, text in reference(inventory.connection).items():
                    path.write_text(text)
        finally:
            server.stop(home)


if __name__ == "__main__":
    main()
