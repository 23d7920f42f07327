"""Creates, starts and stops the embedded server."""

import os
import secrets
import shutil
import signal
import stat
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from shlex import quote

import psutil
from filelock import FileLock

from tierfall.database import binaries
from tierfall.database.embedded import DATABASE, DEFAULT_PORT, USER, Home
from tierfall.errors import TierfallError

_SETTINGS = """
listen_addresses = ''
unix_socket_permissions = 0700
shared_buffers = 256MB
work_mem = 64MB
maintenance_work_mem = 256MB
max_wal_size = 4GB
wal_level = minimal
max_wal_senders = 0
jit = off
dynamic_shared_memory_type = sysv  # a container's /dev/shm is often too small
"""
_PATIENCE_SECONDS = 300


def start(home: Home, port: int | None = None) -> None:
    """Make sure that the server runs. With a port, it also listens on 127.0.0.1."""
    with _locked(home):
        if not home.data.is_dir():
            _create(home)
        _refuse_a_live_copy(home)
        _require_own_files(home)
        if process_id(home):
            moved = port is not None and (port != home.port or not home.on_tcp)
            if not moved and _wait_until_ready(home):
                return
            _stop(home)
        _clear_after_crash(home)
        _make_socket_folder(home)
        options = f"-k {home.sockets} -p {port or DEFAULT_PORT}" + (" -h 127.0.0.1" if port else "")
        _run(home, "pg_ctl", "start", "-w", "-t", str(_PATIENCE_SECONDS), "-o", options)


def stop(home: Home) -> bool:
    """Stop the server. False if it was not running."""
    if not home.data.is_dir():
        return False
    with _locked(home):
        _refuse_a_live_copy(home)
        running = process_id(home) is not None
        if running:
            _stop(home)
        _clear_after_crash(home)
        with suppress(OSError):
            home.sockets.rmdir()
        return running


def process_id(home: Home) -> int | None:
    """The server's process, if the pid file names one that is alive and is really the server."""
    lines = home.pid_file()
    pid = int(lines[0]) if lines and lines[0].isdigit() else None
    return pid if pid and _serves(pid, home.data) else None


def _serves(pid: int, data: Path) -> bool:
    try:
        process = psutil.Process(pid)
        return bool(process.name() == "postgres" and Path(process.cwd()) == data)
    except psutil.AccessDenied:
        # Root in a container may not look into another account's process.
        return bool(process.status() != psutil.STATUS_ZOMBIE and _named_in(data, pid))
    except psutil.Error:
        return False


def _named_in(data: Path, pid: int) -> bool:
    home = Home(data.parent)
    return home.pid_file()[:1] == [str(pid)] and not home.has_foreign_pid_file


def _refuse_a_live_copy(home: Home) -> None:
    """Its pid file names the original's server, and its files are not of one moment."""
    if home.has_foreign_pid_file and not process_id(home):
        raise TierfallError(
            f"TIERFALL_HOME {home.folder} was copied or moved before its server was stopped, and may"
            " not be whole: run `tierfall db stop` on the original and copy it again, or use"
            f" `tierfall backup`. To open it as it is, delete {home.data / 'postmaster.pid'}"
        )


def _require_own_files(home: Home) -> None:
    """A copy often loses the owner and the modes that PostgreSQL insists on."""
    (uid, _), data = binaries.server_account(), home.data.stat()
    if data.st_uid != uid:
        cause = f"its files belong to another user: run `chown -R {uid} {quote(str(home.data))}`"
    elif data.st_mode & 0o027:
        cause = f"other users can open its files: run `chmod 700 {quote(str(home.data))}`"
    elif not home.passfile.is_file():
        cause = f"its password file, {home.passfile.name}, is missing: copy that too"
    elif home.passfile.stat().st_mode & 0o077:
        cause = f"other users can read its password: run `chmod 600 {quote(str(home.passfile))}`"
    else:
        return
    raise TierfallError(f"cannot use TIERFALL_HOME {home.folder} (was it copied?): {cause}")


@contextmanager
def _locked(home: Home) -> Iterator[None]:
    try:
        home.folder.mkdir(parents=True, exist_ok=True)
        with FileLock(home.folder / "lock", mode=0o600):
            yield
    except OSError as error:
        raise TierfallError(f"cannot use TIERFALL_HOME {home.folder}: {error}") from error


def _create(home: Home) -> None:
    """Build the cluster under another name, so that a half-made one is never taken for real."""
    for abandoned in home.folder.glob("staging-*"):
        shutil.rmtree(abandoned, ignore_errors=True)
    staging = home.folder / f"staging-{secrets.token_hex(4)}"
    staging.mkdir(mode=0o700)
    os.chown(staging, *binaries.server_account())
    password = secrets.token_hex(24)
    home.passfile.touch(mode=0o600)
    home.passfile.write_text(f"*:*:*:{USER}:{password}\n")
    locale = ("--encoding=UTF8", "--locale=C", "--locale-provider=builtin")
    _run(home, "initdb", "-U", USER, *locale, "--builtin-locale=C.UTF-8", data=staging)
    (staging / "pg_hba.conf").write_text(
        "local all all scram-sha-256\nhost all all 127.0.0.1/32 scram-sha-256\n"
    )
    with (staging / "postgresql.conf").open("a") as settings:
        settings.write(_SETTINGS)
    script = f"ALTER ROLE {USER} PASSWORD '{password}'\nCREATE DATABASE {DATABASE}\n"
    quiet = ("-c", "exit_on_error=on", "-c", "log_min_error_statement=panic")
    _run(home, "postgres", "--single", *quiet, "postgres", data=staging, stdin=script.encode())
    staging.rename(home.data)


def _wait_until_ready(home: Home) -> bool:
    """A server whose starter was killed may still be coming up, or may have lost its socket."""
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while process_id(home) and time.monotonic() < deadline:
        if [line.strip() for line in home.pid_file()[7:]] == ["ready"]:
            return (home.sockets / f".s.PGSQL.{home.port}").exists()
        time.sleep(0.05)
    return False


def _stop(home: Home) -> None:
    if process_id(home):
        _run(home, "pg_ctl", "stop", "-w", "-m", "fast", "-t", str(_PATIENCE_SECONDS))


def _clear_after_crash(home: Home) -> None:
    """After a kill -9, end the server's orphans, and only then remove its lock files."""
    if not (home.data / "postmaster.pid").exists():
        return
    orphans = [pid for pid in psutil.pids() if _serves(pid, home.data)]
    for pid in orphans:
        with suppress(ProcessLookupError):
            os.kill(pid, signal.SIGKILL)
    while any(_serves(pid, home.data) for pid in orphans):
        time.sleep(0.02)
    if len(lines := home.pid_file()) > 6 and len(orphans) == 0 and _shares_memory(lines[6]):
        raise TierfallError(f"processes of the crashed server in {home.data} still run: try again")
    (home.data / "postmaster.pid").unlink()


def _shares_memory(segment: str) -> bool:
    """Whether any process is still attached to the server's shared memory (Linux only)."""
    try:
        table = Path("/proc/sysvipc/shm").read_text().splitlines()[1:]
    except OSError:
        return False
    wanted = segment.split()[:2]
    return any(row[:2] == wanted and row[6] != "0" for row in map(str.split, table))


def _make_socket_folder(home: Home) -> None:
    uid, gid = binaries.server_account()
    home.sockets.mkdir(mode=0o700, exist_ok=True)
    found = home.sockets.lstat()
    if not stat.S_ISDIR(found.st_mode) or found.st_uid not in (uid, os.geteuid()):
        raise TierfallError(f"{home.sockets} belongs to another user: have it removed")
    home.sockets.chmod(0o700)
    os.chown(home.sockets, uid, gid)
    for stale in home.sockets.iterdir():
        stale.unlink()


def _run(
    home: Home, program: str, *arguments: str, data: Path | None = None, stdin: bytes = b""
) -> None:
    home.log.touch(mode=0o600)
    with home.log.open("ab") as log:
        begun = log.tell()
        done = binaries.run(program, *arguments, data=data or home.data, log=log, stdin=stdin)
    if done.returncode:
        said = home.log.read_bytes()[begun:].decode(errors="replace").splitlines()
        cause = next((line for line in said if "FATAL" in line or "error" in line), "")
        raise TierfallError(f"the embedded server failed in {program}: {cause} (see {home.log})")
