"""The command line. A command parses its arguments, calls `Inventory`, and prints."""

import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

import psycopg
import typer
from typer.core import TyperCommand

from tierfall.cli import (  # noqa: F401  (their commands)
    database_commands,
    input_commands,
    review_commands,
    setup_commands,
    status_line,
    submission_commands,
)
from tierfall.cli.app import Command, app, say
from tierfall.errors import TierfallError
from tierfall.refusals import describe


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # whatever the locale of a scheduled job
    try:
        with status_line.shown(), _output_flushed():
            app(args=_database_first(sys.argv[1:]), prog_name="tierfall")
    except BrokenPipeError:
        sys.exit(1)
    except (TierfallError, psycopg.Error, OSError, UnicodeError) as error:
        say(f"error: {describe(error)}")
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


def _use_own_command_class(group: typer.Typer) -> None:
    for command in group.registered_commands:
        if command.cls in (None, TyperCommand):
            command.cls = Command
    for inner in group.registered_groups:
        if inner.typer_instance:
            _use_own_command_class(inner.typer_instance)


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


_use_own_command_class(app)
