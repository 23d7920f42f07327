"""The commands that look after the database: backup, restore, refresh, sql, psql and db."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from tierfall import progress
from tierfall.arguments import PORTS
from tierfall.cli.app import app, inventory, say
from tierfall.cli.options import flag
from tierfall.cli.row_output import Format, FormatOption, print_rows
from tierfall.cli.setup_commands import print_outcome
from tierfall.results import SqlResult

db = typer.Typer(no_args_is_help=True, help="Find the server, or start and stop the embedded one.")
app.add_typer(db, name="db")


@app.command()
def backup(file: Path) -> None:
    """Write the whole inventory to one file.

    The file holds the history and the submissions too.
    """
    say(*inventory().backup(file), f"Wrote {file}.")


@app.command()
def restore(
    file: Path,
    overwrite: Annotated[bool, flag("--overwrite", "Replace an inventory that is there.")] = False,
) -> None:
    """Read a backup into an empty database."""
    print_outcome(inventory().restore(file, overwrite=overwrite))
    say(f"Restored {file}.")


@app.command()
def refresh(
    everything: Annotated[bool, flag("--all", "Recompute every activity.")] = False,
) -> None:
    """Store the results again. It never changes a figure.

    Loads and commits do so themselves.
    """
    say(f"Recomputed {inventory().refresh(all=everything):,} activities.")


@app.command()
def sql(
    query: Annotated[
        str | None, typer.Argument(help="The SQL, or - to read standard input.")
    ] = None,
    file: Annotated[Path | None, typer.Option(help="Read the SQL from a file.")] = None,
    form: FormatOption = Format.TABLE,
    spreadsheet: Annotated[
        bool, flag("--spreadsheet", "Put ' before text that would pass for a formula.")
    ] = False,
) -> None:
    """Run SQL. Several statements are one transaction."""

    def show(result: SqlResult) -> None:
        if isinstance(result, bytes):
            progress.report(None)
            sys.stdout.buffer.write(result)
        elif isinstance(result, str):
            say(result)
        else:
            print_rows(result.columns, result.rows, form)

    if query == "-" and not file:
        progress.report(None)
        query = sys.stdin.read()
        progress.report("Running sql")
    inventory().sql(query, file=file, spreadsheet=spreadsheet, each=show)


@app.command(context_settings={"allow_extra_args": True, "ignore_unknown_options": True})
def psql(context: typer.Context) -> None:
    """Open psql on the inventory. Further arguments go to psql."""
    inventory().psql(*context.args, replace_process=True)


@db.command()
def url(
    with_password: Annotated[bool, flag("--with-password", "Put the password in the URL.")] = False,
) -> None:
    """Print the URL for other SQL clients.

    The embedded server is started if need be.
    """
    print(inventory().db.url(with_password=with_password))


@db.command()
def start(
    port: Annotated[
        int | None,
        typer.Option(min=PORTS[0], max=PORTS[-1], help="Also listen on 127.0.0.1, on this port."),
    ] = None,
) -> None:
    """Start the embedded server."""
    say(f"The server is running, with its files in {inventory().db.start(port=port)}.")


@db.command()
def stop() -> None:
    """Stop the embedded server."""
    say("The server has stopped." if inventory().db.stop() else "The server was not running.")


@db.command()
def status() -> None:
    """Say whether the server is running. Starts nothing."""
    print(inventory().db.status())
