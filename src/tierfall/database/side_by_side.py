"""Runs queries on several connections that see the same state."""

import os
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future
from contextlib import suppress

import psycopg
from psycopg import sql

from tierfall import progress
from tierfall.database import Connection, Row
from tierfall.database.connection import snapshot
from tierfall.errors import TierfallError

_MOST_CONNECTIONS = 4
Job = Callable[[Connection], list[Row]]
_Queue = deque[tuple[Job, Future[list[Row]]]]


def side_by_side(
    connection: Connection, connect: Callable[[], Connection] | None, jobs: Sequence[Job]
) -> list[Row]:
    """The rows of all the jobs, which start in the order given, within one snapshot.

    `connection` takes whatever the others have not. So if no other can be had, as behind a full
    pooler, the work is only slower.
    """
    results: list[Future[list[Row]]] = [Future() for _ in jobs]
    waiting = deque(zip(jobs, results, strict=True))
    helpers = min(_MOST_CONNECTIONS, os.cpu_count() or 1, len(jobs)) - 1
    with snapshot(connection):
        if connect and helpers > 0:
            ((state,),) = connection.execute("SELECT pg_export_snapshot()").fetchall()
            for _ in range(helpers):
                threading.Thread(target=_help, args=(connect, state, waiting), daemon=True).start()
        try:
            for _ in _work(connection, waiting):
                progress.report("Checking", len(jobs) - len(waiting), len(jobs))
        finally:
            waiting.clear()
        return [row for result in results for row in result.result()]


def _help(connect: Callable[[], Connection], state: str, waiting: _Queue) -> None:
    with suppress(TierfallError, psycopg.Error), connect() as connection, snapshot(connection):
        connection.execute(sql.SQL("SET TRANSACTION SNAPSHOT {}").format(state))
        deque(_work(connection, waiting), maxlen=0)


def _work(connection: Connection, waiting: _Queue) -> Iterator[None]:
    """Takes jobs until none is left. A failure reaches whoever waits for that job."""
    while True:
        try:
            job, result = waiting.popleft()
        except IndexError:
            return
        try:
            result.set_result(job(connection))
        except BaseException as error:
            result.set_exception(error)
            raise
        yield
