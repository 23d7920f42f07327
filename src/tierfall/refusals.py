"""How a request is refused, in the same words for a script and for the command line."""

from collections.abc import Iterator
from contextlib import contextmanager

import psycopg

from tierfall.errors import TierfallError


class UsageError(TierfallError):
    """An argument is not valid, or does not go with the others. Exit status 2."""


@contextmanager
def database_refusals() -> Iterator[None]:
    """Many rules are kept by SQL functions. Their refusals become a TierfallError too."""
    try:
        yield
    except psycopg.Error as error:
        raise TierfallError(describe(error)) from error


def describe(error: Exception) -> str:
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    if not isinstance(error, psycopg.Error):
        return str(error)
    if error.diag.message_primary is None:
        return " ".join(str(error).splitlines()[0].split())
    detail = None if error.diag.constraint_name == "refuse_rows" else error.diag.message_detail
    return ". ".join(filter(None, [error.diag.message_primary, detail, error.diag.message_hint]))
