"""Opens a connection: to the server that a URL names, or else to the embedded one."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from urllib.parse import unquote

import psycopg
from psycopg.conninfo import conninfo_to_dict

from tierfall.database import Connection
from tierfall.database.embedded import Home
from tierfall.database.session import Session, is_idle
from tierfall.database.versions import require_current
from tierfall.errors import TierfallError

_PASSWORD = re.compile(
    r"(?P<before>://[^:/@]*):(?P<in_url>.*)(?=@)"
    r"|[&?]?\bpassword\s*=\s*(?P<option>'(?:\\.|[^'])*'|[^\s&]*)"
)


def chosen_url(url: str | None = None) -> str | None:
    """The team's server, if one is named. SQLAlchemy's `postgresql+driver://` is read too."""
    url = url or os.environ.get("TIERFALL_DATABASE_URL")
    return re.sub(r"^postgresql\+\w+://", "postgresql://", url) if url else None


def without_password(url: str) -> str:
    return _PASSWORD.sub(lambda found: found["before"] or "?" * found[0].startswith("?"), url)


def connect(url: str | None = None, *, installed: bool = True) -> Connection:
    """Connect in autocommit mode: work that must be whole opens its own transaction.

    Unless `installed` is false, the database must hold this program's version of the schema.
    """
    url = chosen_url(url)
    connection = _open(url) if url else _open_embedded(Home())
    try:
        connection.settle()
        if installed:
            require_current(connection)
    except BaseException:
        connection.close()
        raise
    return connection


@contextmanager
def snapshot(connection: Connection) -> Iterator[None]:
    """Let every query in the block see the same committed state."""
    outermost = is_idle(connection)
    with connection.transaction():
        if outermost:
            connection.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
        yield


def _open(url: str) -> Session:
    try:
        options = conninfo_to_dict(url)
    except psycopg.Error:
        # The parser's message may quote the password.
        raise TierfallError(
            "the database URL is not valid: write postgresql://user:password@host:port/database"
        ) from None
    if "@" in str(options.get("host", ""))[1:]:
        raise TierfallError("the database URL is not valid: write an @ in a password as %40")
    timeout = options.get("connect_timeout") or os.environ.get("PGCONNECT_TIMEOUT") or 10
    try:
        return Session.connect(
            url,
            autocommit=True,
            connect_timeout=timeout,
            client_encoding="UTF8",
            fallback_application_name="tierfall",
            # Each statement is planned for its own rows, which differ a thousandfold.
            prepare_threshold=None,
        )
    except psycopg.Error as error:
        cause = " ".join(str(error).splitlines()[0].split()).removeprefix("connection failed: ")
        for found in _PASSWORD.finditer(url):
            # A malformed URL can leave pieces of the password where the host or port belongs.
            for piece in re.split("[/@:?]", found["in_url"] or found["option"]):
                cause = cause.replace(f'"{unquote(piece)}"', '"..."') if piece else cause
        raise TierfallError(f"cannot connect to the database: {cause}") from None


def _open_embedded(home: Home) -> Session:
    if home.pid_file() and not home.has_foreign_pid_file:
        with suppress(TierfallError):
            return _open(home.url())
    from tierfall.database import server

    server.start(home)
    return _open(home.url())
