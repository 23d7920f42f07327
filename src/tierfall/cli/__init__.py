"""The command line. A command parses its arguments, calls one function, and prints."""

import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

import psycopg
import typer

from tierfall.cli import (  # noqa: F401  (their commands)
    backtest,
    database,
    explaining,
    exports,
    guidebook,
    importing,
    loading,
    query,
    reviewing,
    sheets,
    status_line,
    submissions,
    yearly_round,
)
from tierfall.cli.app import app, say
from tierfall.cli.options import OnceOnly
from tierfall.errors import TierfallError


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # whatever the locale of a scheduled job
    _refuse_repeated_options(app)
    try:
        with status_line.shown(), _output_flushed():
            app(args=_database_first(sys.argv[1:]), prog_name="tierfall")
    except BrokenPipeError:
        sys.exit(1)
    except (TierfallError, psycopg.Error, OSError, UnicodeError) as error:
        say(f"error: {_describe(error)}")
        sys.exit(1)


@contextmanager
def _output_flushed() -> Iterator[None]:
    """A closed pipe or a full disk may show only now. Left to Python's exit, it would be a traceback."""
    try:
        yield
    finally:
        try:
            sys.stdout.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            raise


def _refuse_repeated_options(group: typer.Typer) -> None:
    for command in group.registered_commands:
        command.cls = OnceOnly
    for inner in group.registered_groups:
        if inner.typer_instance:
            _refuse_repeated_options(inner.typer_instance)


def _database_first(arguments: list[str]) -> list[str]:
    """`--database URL` may stand before the command or after it."""
    for place, argument in enumerate(arguments):
        if argument == "--":
            break
        if argument.partition("=")[0] == "--database":
            end = place + (1 if "=" in argument else 2)
            if end <= len(arguments):
                return arguments[place:end] + arguments[:place] + arguments[end:]
    return arguments


def _describe(error: Exception) -> str:
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    if not isinstance(error, psycopg.Error):
        return str(error)
    if error.diag.message_primary is None:
        return " ".join(str(error).splitlines()[0].split())
    detail = None if error.diag.constraint_name == "refuse_rows" else error.diag.message_detail
    return ". ".join(filter(None, [error.diag.message_primary, detail, error.diag.message_hint]))
