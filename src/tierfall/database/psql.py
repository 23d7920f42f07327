"""Hands the terminal over to psql."""

import shutil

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
