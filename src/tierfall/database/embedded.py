"""The embedded PostgreSQL: one server for each TIERFALL_HOME, started when it is needed."""

import hashlib
import os
from pathlib import Path
from urllib.parse import quote

USER = DATABASE = "tierfall"
DEFAULT_PORT = 5432


def running_as_root() -> bool:
    return os.geteuid() == 0


class Home:
    """Where the server's files are, and how to reach it. Cheap: it starts and imports nothing."""

    def __init__(self, folder: Path | None = None) -> None:
        self.folder = (folder or _default_folder()).expanduser().resolve()
        self.data = self.folder / "postgres"
        self.log = self.folder / "postgres.log"
        self.passfile = self.folder / "pgpass"
        # A socket's path holds about 100 bytes, so it cannot live beside the data.
        digest = hashlib.sha256(os.fsencode(self.folder)).hexdigest()[:12]
        self.sockets = Path("/tmp") / f"tierfall-{os.geteuid()}-{digest}"

    def pid_file(self) -> list[str]:
        """The lines of postmaster.pid: process, data folder, start time, port, sockets, address."""
        try:
            return (self.data / "postmaster.pid").read_text().splitlines()
        except OSError:
            return []

    @property
    def has_foreign_pid_file(self) -> bool:
        """True if the pid file was written in another folder: the sockets are named after it."""
        sockets = "".join(self.pid_file()[4:5])
        return bool(sockets) and sockets.rpartition("-")[2] != self.sockets.name.rpartition("-")[2]

    @property
    def port(self) -> int:
        lines = self.pid_file()
        return int(lines[3]) if len(lines) > 3 and lines[3].isdigit() else DEFAULT_PORT

    @property
    def on_tcp(self) -> bool:
        lines = self.pid_file()
        return len(lines) > 5 and bool(lines[5].strip())

    @property
    def password(self) -> str:
        return self.passfile.read_text().strip().rpartition(":")[2]

    def url(self, *, with_password: bool = False) -> str:
        """A URL that names the password's file, so that it can be shown and pasted safely."""
        login = f"{USER}:{self.password}" if with_password else USER
        options = [] if with_password else [f"passfile={quote(str(self.passfile))}"]
        if self.on_tcp:
            address = f"127.0.0.1:{self.port}"
        else:
            address = ""
            options = [f"host={self.sockets}", f"port={self.port}", *options]
        return f"postgresql://{login}@{address}/{DATABASE}?{'&'.join(options)}".rstrip("?")


def _default_folder() -> Path:
    if chosen := os.environ.get("TIERFALL_HOME"):
        return Path(chosen)
    if running_as_root():
        return Path("/var/lib/tierfall")  # the server cannot run as root, nor enter /root
    from platformdirs import user_data_path

    return user_data_path("tierfall", appauthor=False)
