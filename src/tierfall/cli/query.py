"""sql and psql."""

import re
import sys
from pathlib import Path
from typing import Annotated

import psycopg
import typer

from tierfall import progress
from tierfall.cli.app import app, inventory, say, server_url
from tierfall.cli.tables import Format, FormatOption, print_rows
from tierfall.database import Connection, versions
from tierfall.database.embedded import Home
from tierfall.output import for_spreadsheets


@app.command()
def sql(
    query: Annotated[
        str | None, typer.Argument(help="The SQL, or - to read standard input.")
    ] = None,
    file: Annotated[Path | None, typer.Option(help="Read the SQL from a file.")] = None,
    form: FormatOption = Format.TABLE,
    spreadsheet: Annotated[
        bool, typer.Option("--spreadsheet", help="Put ' before text that would pass for a formula.")
    ] = False,
) -> None:
    """Run SQL. Several statements are one transaction."""
    if (query is None) == (file is None):
        raise typer.BadParameter("give a query or --file, and not both")
    if file:
        query = file.read_text(encoding="utf-8-sig")
    text = query or ""
    if query == "-":
        progress.report(None)
        text = sys.stdin.read()
        progress.report("Running sql")
    with inventory(installed=False) as connection:
        if versions.installed(connection):
            versions.require_current(connection)
        try:
            _run(connection, text, form, spreadsheet)
        except psycopg.errors.UndefinedTable:
            versions.require_current(connection)
            raise


def _run(connection: Connection, text: str, form: Format, spreadsheet: bool) -> None:
    if re.match(r"(?is)\s*copy\b.*\bto\s+stdout\b", text):
        with connection.cursor().copy(text.encode()) as copy:
            for data in copy:
                progress.report(None)
                sys.stdout.buffer.write(data)
        return
    cursor = connection.execute(text.encode())
    while True:
        if cursor.description:
            rows = cursor.fetchall()
            if spreadsheet:
                rows = [tuple(map(for_spreadsheets, row)) for row in rows]
            print_rows([column.name for column in cursor.description], rows, form)
        elif cursor.statusmessage:
            say(cursor.statusmessage)
        if not cursor.nextset():
            return


@app.command(context_settings={"allow_extra_args": True, "ignore_unknown_options": True})
def psql(context: typer.Context) -> None:
    """Open psql on the inventory. Further arguments go to psql."""
    from tierfall.database import psql

    with inventory(installed=False) as connection:  # starts the embedded server, or says why not
        program = psql.program_for(connection)
    progress.report(None)
    psql.become(program, server_url() or Home().url(), context.args)
