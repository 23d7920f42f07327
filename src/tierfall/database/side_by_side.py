"""Runs one query for many sets of parameters, on several connections that see the same state."""

import os
import threading
from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import Future
from contextlib import contextmanager, suppress
from typing import Any

import psycopg
from psycopg import sql

from tierfall import progress
from tierfall.database import Connection, Row, rows_of
from tierfall.database.connection import snapshot
from tierfall.errors import TierfallError

_MOST_CONNECTIONS = 4
Parameters = Mapping[str, Any]
_Job = tuple[str, Parameters, Future[list[Row]]]


@contextmanager
def side_by_side(
    connection: Connection, connect: Callable[[], Connection] | None
) -> Iterator[Callable[[str, Sequence[Parameters]], list[Row]]]:
    """Within one snapshot, gives a function that returns the rows of all the runs, in order.

    `connection` takes whatever the others have not. So if no other can be had, as behind a full
    pooler, the work is only slower.
    """

    def run(query: str, runs: Sequence[Parameters]) -> list[Row]:
        jobs: list[_Job] = [(query, parameters, Future()) for parameters in runs]
        waiting = deque(jobs)
        helpers = min(_MOST_CONNECTIONS, os.cpu_count() or 1, len(jobs)) - 1
        if connect and helpers > 0:
            ((state,),) = connection.execute("SELECT pg_export_snapshot()").fetchall()
            for _ in range(helpers):
                threading.Thread(target=_help, args=(connect, state, waiting), daemon=True).start()
        try:
            for _ in _work(connection, waiting):
                progress.report("Checking", len(jobs) - len(waiting), len(jobs))
        finally:
            waiting.clear()
        return [row for *_, result in jobs for row in result.result()]

    with snapshot(connection):
        yield run


def _help(connect: Callable[[], Connection], state: str, waiting: deque[_Job]) -> None:
    with suppress(TierfallError, psycopg.Error), connect() as connection, snapshot(connection):
        connection.execute(sql.SQL("SET TRANSACTION SNAPSHOT {}").format(state))
        deque(_work(connection, waiting), maxlen=0)


def _work(connection: Connection, waiting: deque[_Job]) -> Iterator[None]:
    """Takes jobs until none is left. A failure reaches whoever waits for that job."""
    while True:
        try:
            query, parameters, result = waiting.popleft()
        except IndexError:
            return
        try:
            result.set_result(rows_of(connection, query, parameters))
        except BaseException as error:
            result.set_exception(error)
            raise
        yield
