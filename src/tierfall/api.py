"""What a seed script uses. The command line calls the same functions.

Modules are imported where they are needed, so that a query does not pay for the loader.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self, Unpack

from tierfall.database import Connection, Row, rows_of
from tierfall.database import connection as connections
from tierfall.database.versions import require_current
from tierfall.intake.options import LoadArguments, LoadOptions

if TYPE_CHECKING:
    from sqlalchemy import ClauseElement, Engine

    from tierfall.intake.reading.records import Records
    from tierfall.intake.storing.recording import LoadSummary


def connect(url: str | None = None) -> Inventory:
    """The inventory at `url`, or at TIERFALL_DATABASE_URL, or else the embedded one."""
    return Inventory(connections.connect(url, installed=False))


class Inventory:
    """Each call is one transaction. `connection` is the psycopg connection, in autocommit mode."""

    def __init__(self, connection: Connection) -> None:
        self.connection = connection
        self._engine: Engine | None = None

    @property
    def engine(self) -> Engine:
        """An SQLAlchemy engine on the same database, with connections of its own."""
        if self._engine is None:
            from tierfall.database.alchemy import engine_beside

            self._engine = engine_beside(self._current())
        return self._engine

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        if self._engine:
            self._engine.dispose()
        self.connection.close()

    def init(self) -> None:
        """Create or upgrade the schema and the code lists."""
        from tierfall.database.install import install

        install(self.connection)

    def load(self, *paths: str | Path, **options: Unpack[LoadArguments]) -> LoadSummary:
        """Load files or folders, all or nothing. Raises LoadRefused, which lists the faults."""
        from tierfall.intake.load import load_files

        return load_files(self._current(), paths, LoadOptions(**options))

    def load_rows(
        self, tables: Mapping[str, Records], **options: Unpack[LoadArguments]
    ) -> LoadSummary:
        """Load rows or data frames by kind, such as {"plants": [{"plant": "A"}]}, all or nothing."""
        from tierfall.intake.load import load_rows

        return load_rows(self._current(), tables, LoadOptions(**options))

    def seed(self, name: str) -> LoadSummary:
        """Load one of the data sets that come with tierfall."""
        from tierfall.intake.seeds import load_seed

        return load_seed(self._current(), name)

    def undo(self, load: int) -> LoadSummary:
        """Take a load back."""
        from tierfall.intake.storing.undo import undo

        return undo(self._current(), load)

    def query(
        self,
        sql: str | ClauseElement,
        parameters: Sequence[Any] | Mapping[str, Any] | None = None,
    ) -> list[Row]:
        """Run a select(), or SQL with %s or %(name)s placeholders. Returns rows as dictionaries."""
        if not isinstance(sql, str):
            from tierfall.database.alchemy import compiled

            sql, parameters = compiled(sql, parameters)
        return rows_of(self._current(), sql, parameters)

    def _current(self) -> Connection:
        require_current(self.connection)
        return self.connection
