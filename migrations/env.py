"""Alembic's entry point.

`tierfall init` hands over a connection inside its own transaction. `alembic revision` needs no
database: it writes the next number's .py file, and a .sql file beside it to fill in.
"""

import ast
from io import StringIO
from pathlib import Path
from typing import Any

from alembic import context
from alembic.script import write_hooks
from alembic.util import CommandError


@write_hooks.register("sql_beside")
def write_sql_beside(revision_file: str, options: object) -> None:
    path = Path(revision_file)
    purpose = ast.get_docstring(ast.parse(path.read_text(encoding="utf-8")))
    path.with_suffix(".sql").write_text(f"-- {purpose}\n", encoding="utf-8")


def take_next_number(migration: object, revision: object, scripts: list[Any]) -> None:
    scripts[0].rev_id = f"{int(context.get_head_revision()) + 1:04}"


if connection := context.config.attributes.get("connection"):
    context.configure(
        connection=connection, version_table="tierfall_version", version_table_schema="public"
    )
elif context.config.cmd_opts.cmd[0].__name__ in ("revision", "history"):
    context.configure(
        dialect_name="postgresql",
        as_sql=True,
        output_buffer=StringIO(),
        process_revision_directives=take_next_number,
    )
else:
    raise CommandError("use `tierfall init`, which applies the revisions and schema/ as one")
with context.begin_transaction():
    context.run_migrations()
