"""Hands the terminal over to psql."""

import os
import shutil
from collections.abc import Sequence
from typing import NoReturn

from psycopg.conninfo import conninfo_to_dict, make_conninfo

from tierfall.database import Connection
from tierfall.database.binaries import packaged
from tierfall.errors import TierfallError


def program_for(connection: Connection) -> str:
    """The machine's own psql, if it has one: the one that comes with tierfall has no TLS."""
    if own := shutil.which("psql"):
        return own
    if connection.pgconn.ssl_in_use:
        raise TierfallError(
            "the connection uses TLS, which the psql that comes with tierfall lacks:"
            " install PostgreSQL's client, or use `tierfall sql`"
        )
    return str(packaged("psql"))


def become(program: str, url: str, arguments: Sequence[str]) -> NoReturn:
    options = {key: str(value) for key, value in conninfo_to_dict(url).items()}
    environment = dict(os.environ)
    if password := options.pop("password", None):
        environment["PGPASSWORD"] = password  # a command line can be read by every user
    os.execve(program, [program, "--dbname", make_conninfo("", **options), *arguments], environment)
