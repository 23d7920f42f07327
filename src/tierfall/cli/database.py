"""init, refresh, backup, restore, and the embedded server."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from tierfall.cli.app import app, inventory, say, server_url
from tierfall.cli.tables import print_rows
from tierfall.database.connection import without_password
from tierfall.database.embedded import Home
from tierfall.errors import TierfallError

if TYPE_CHECKING:
    from tierfall.database.install import Outcome

_CORRECTIONS_SHOWN = 40
db = typer.Typer(
    no_args_is_help=True, help="The server: where it is; start and stop the embedded one."
)
app.add_typer(db, name="db")


@app.command()
def init() -> None:
    """Create or upgrade the schema and the code lists. Safe to repeat."""
    from tierfall.database.install import install

    with inventory(installed=False) as connection:
        _print_outcome(install(connection))
    say("The inventory is ready.")


@app.command()
def refresh(
    everything: Annotated[bool, typer.Option("--all", help="Recompute every activity.")] = False,
) -> None:
    """Store the results again. Loads and commits do so themselves. It never changes a figure."""
    with inventory() as connection:
        count = connection.execute("SELECT store.refresh(%s)", [everything]).fetchall()[0][0]
    say(f"Recomputed {count:,} activities.")


@app.command()
def backup(file: Path) -> None:
    """Write the whole inventory, with its history and submissions, to one file."""
    from tierfall.database import backup

    with inventory() as connection:
        say(*backup.backup(connection, file), f"Wrote {file}.")


@app.command()
def restore(
    file: Path,
    overwrite: Annotated[
        bool, typer.Option("--overwrite", help="Replace an inventory that is there.")
    ] = False,
) -> None:
    """Read a backup into an empty database."""
    from tierfall.database import backup

    with inventory(installed=False) as connection:
        _print_outcome(backup.restore(connection, file, overwrite=overwrite))
    say(f"Restored {file}.")


@db.command()
def url(
    with_password: Annotated[
        bool, typer.Option("--with-password", help="Put the password in the URL.")
    ] = False,
) -> None:
    """Print the URL for other SQL clients. Starts the embedded server if need be."""
    if chosen := server_url():
        print(chosen if with_password else without_password(chosen))
    else:
        inventory(installed=False).close()
        print(Home().url(with_password=with_password))


@db.command()
def start(
    port: Annotated[
        int | None,
        typer.Option(min=1024, max=65535, help="Also listen on 127.0.0.1, on this port."),
    ] = None,
) -> None:
    """Start the embedded server."""
    from tierfall.database import server

    home = _embedded()
    server.start(home, port)
    say(f"The server is running, with its files in {home.folder}.")


@db.command()
def stop() -> None:
    """Stop the embedded server."""
    from tierfall.database import server

    say("The server has stopped." if server.stop(_embedded()) else "The server was not running.")


@db.command()
def status() -> None:
    """Say whether the server is running. Starts nothing."""
    from tierfall.database import server

    if chosen := server_url():
        with inventory(installed=False) as connection:
            version = connection.info.parameter_status("server_version")
        print(f"running: PostgreSQL {version} at {without_password(chosen)}")
    elif process := server.process_id(home := Home()):
        print(f"running: process {process}, files in {home.folder}")
    else:
        print(f"stopped: files in {home.folder}")


def _print_outcome(outcome: "Outcome") -> None:
    say(*outcome.remarks)
    if outcome.corrections == []:
        say("The rules of this release change no figure of report.nfr or report.crf.")
    if not outcome.corrections:
        return
    print("Totals that the corrected rules change, summed over the years that change:")
    print_rows(
        ("table", "category", "pollutant", "from", "to", "before", "after", "unit"),
        [list(row.values()) for row in outcome.corrections[:_CORRECTIONS_SHOWN]],
    )
    if (hidden := len(outcome.corrections) - _CORRECTIONS_SHOWN) > 0:
        print(f"... and {hidden:,} more")
    say("report.corrections has them all, by year. Frozen submissions are as they were.")


def _embedded() -> Home:
    if server_url():
        raise TierfallError(
            "a database URL is set, and only the embedded server is started and stopped here"
        )
    return Home()
