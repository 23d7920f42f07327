"""The application object, and what all its commands share."""

import sys
from typing import Annotated

import typer

from tierfall import progress
from tierfall.database import Connection
from tierfall.database.connection import chosen_url, connect
from tierfall.version import __version__

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
importing = typer.Typer(no_args_is_help=True, help="Read an official file.")
app.add_typer(importing, name="import")
_chosen: dict[str, str | None] = {}


def _show_version(asked: bool) -> None:
    if asked:
        print(f"tierfall {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    context: typer.Context,
    database: Annotated[
        str | None,
        typer.Option(
            metavar="URL",
            help="A PostgreSQL server. Default: TIERFALL_DATABASE_URL, else the embedded one.",
        ),
    ] = None,
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """A national emission inventory that lives in PostgreSQL."""
    _chosen["url"] = database
    progress.report(f"Running {context.invoked_subcommand}")


def server_url() -> str | None:
    """None for the embedded server."""
    return chosen_url(_chosen.get("url"))


def inventory(*, installed: bool = True) -> Connection:
    return connect(server_url(), installed=installed)


def say(*messages: str) -> None:
    """Messages go to standard error, so that standard output holds only data."""
    for message in messages:
        print(message, file=sys.stderr)
