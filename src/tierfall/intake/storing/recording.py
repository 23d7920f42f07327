"""The transaction around any change that the history should show as one load."""

import getpass
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from typing import Protocol

import psycopg

from tierfall import progress
from tierfall.database import Connection
from tierfall.intake.storing.staging import Counts

_PLACED = "SELECT ARRAY(SELECT a FROM base.activity_categories AS a)::text"
_REFRESH = """
SELECT * FROM store.refresh_with_effects(%s)
ORDER BY convention COLLATE "C", category COLLATE "C", pollutant COLLATE "C"
"""


class Source(Protocol):
    """A file, or the worksheet of this name in it."""

    @property
    def file(self) -> str: ...
    @property
    def name(self) -> str | None: ...
    @property
    def sha256(self) -> str: ...


@dataclass(frozen=True)
class Effect:
    """The emission of one category, summed over the years in which the load changes it."""

    convention: str
    category: str
    pollutant: str
    first_year: int
    last_year: int
    before_tonnes: float | None
    after_tonnes: float | None


@dataclass
class LoadSummary:
    """`load` is its number in the history; None after a dry run, or if nothing changed."""

    load: int | None = None
    dry_run: bool = False
    tables: dict[str, Counts] = field(default_factory=dict)
    effects: list[Effect] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Recording:
    connection: Connection
    load: int
    summary: LoadSummary

    def add_source(self, sheet: Source, mapping: str | None = None) -> int:
        """`mapping` is the text of the mapping by which the sheet is read."""
        file = sheet.file.encode(errors="replace").decode()
        added = self.connection.execute(
            "INSERT INTO audit.sources (load, file, sheet, sha256, mapping)"
            " VALUES (%s, %s, %s, %s, %s) RETURNING source_id",
            [self.load, file, sheet.name, sheet.sha256, mapping],
        )
        return int(added.fetchall()[0][0])


@contextmanager
def recording(
    connection: Connection, command: str, *, dry_run: bool = False, undoes: int | None = None
) -> Iterator[Recording]:
    """All or nothing. A dry run does the same work, and is then rolled back."""
    summary = LoadSummary(dry_run=dry_run)
    with connection.transaction() as transaction:
        # This waits for other writers, and leaves the store holding the figures as they stand.
        progress.report("Waiting for other writers")
        connection.execute("SELECT store.refresh()")
        progress.report("Loading")
        (placed,) = connection.execute(_PLACED).fetchall()[0]
        load = connection.execute(
            "INSERT INTO audit.loads (load, command, operator, undoes)"
            " SELECT coalesce(max(load), 0) + 1, %s, %s, %s FROM audit.loads RETURNING load",
            [command, _operator(), undoes],
        ).fetchall()[0][0]
        connection.execute("SELECT set_config('tierfall.load', %s, TRUE)", [str(load)])
        yield Recording(connection, load, summary)
        progress.report("Computing emissions")
        summary.effects = [Effect(*row) for row in connection.execute(_REFRESH, [placed])]
        connection.execute("SELECT set_config('tierfall.load', '', TRUE)")
        if dry_run or not any(counts.written for counts in summary.tables.values()):
            raise psycopg.Rollback(transaction)
        summary.load = load


def _operator() -> str | None:
    with suppress(OSError, KeyError):
        return getpass.getuser()
    return None
