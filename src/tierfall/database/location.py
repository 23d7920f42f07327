"""Where an inventory is: on the server that a URL names, or else on the embedded one."""

import os
from collections.abc import Sequence
from pathlib import Path

from psycopg.conninfo import conninfo_to_dict, make_conninfo

from tierfall import progress
from tierfall.arguments import PORTS, require_among
from tierfall.database import Connection
from tierfall.database.connection import connect, without_password
from tierfall.database.embedded import Home
from tierfall.database.session import is_idle
from tierfall.errors import TierfallError


class Server:
    """`url`, `start`, `stop` and `status` are the commands of `tierfall db`."""

    def __init__(self, url: str | None) -> None:
        self._url = url

    def connect(self) -> Connection:
        """A new connection. The embedded server is started if need be."""
        return connect(self._url, installed=False)

    def url(self, *, with_password: bool = False) -> str:
        """The URL for other SQL clients. The embedded server is started if need be."""
        if self._url:
            return self._url if with_password else without_password(self._url)
        self.connect().close()
        return Home().url(with_password=with_password)

    def start(self, *, port: int | None = None) -> Path:
        """Start the embedded server, and return the folder of its files."""
        from tierfall.database import server

        require_among("--port", port, PORTS)
        server.start(home := self._embedded(), port)
        return home.folder

    def stop(self) -> bool:
        """Stop the embedded server. Returns False if it was not running."""
        from tierfall.database import server

        return server.stop(self._embedded())

    def status(self) -> str:
        """A line that begins with `running` or `stopped`. Nothing is started."""
        from tierfall.database import server

        if self._url:
            with self.connect() as connection:
                version = connection.info.parameter_status("server_version")
            return f"running: PostgreSQL {version} at {self.url()}"
        if process := server.process_id(home := Home()):
            return f"running: process {process}, files in {home.folder}"
        return f"stopped: files in {home.folder}"

    def run_psql(self, arguments: Sequence[str], replace_process: bool) -> int:
        import subprocess

        from tierfall.database.psql import program_for

        with self.connect() as connection:
            program = program_for(connection)
        url = self._url or Home().url()
        options = {key: str(value) for key, value in conninfo_to_dict(url).items()}
        environment = dict(os.environ)
        if password := options.pop("password", None):
            environment["PGPASSWORD"] = password  # a command line can be read by every user
        line = [program, "--dbname", make_conninfo("", **options), *arguments]
        progress.report(None)
        if replace_process:
            os.execve(program, line, environment)
        return subprocess.call(line, env=environment)

    def _embedded(self) -> Home:
        if self._url:
            raise TierfallError(
                "a database URL is set, and only the embedded server is started and stopped here"
            )
        return Home()


def url_of(connection: Connection) -> str:
    return make_conninfo(connection.info.dsn, password=connection.info.password or None)


def is_like_new(connection: Connection) -> bool:
    """False if it has a transaction, a role or a GWP set that another connection would lack."""
    query = (
        "SELECT WHERE current_user <> session_user OR current_setting('tierfall.gwp', TRUE) > ''"
    )
    return is_idle(connection) and not connection.execute(query).rowcount
