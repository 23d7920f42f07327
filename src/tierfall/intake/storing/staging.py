"""A temporary table for the rows of one kind, and the statements that merge it into the real one."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from tierfall.database import Connection
from tierfall.intake.faults import LoadRefused
from tierfall.intake.validation.kinds import Kind


@dataclass
class Counts:
    added: int = 0
    changed: int = 0
    unchanged: int = 0
    removed: int = 0

    @property
    def written(self) -> int:
        return self.added + self.changed + self.removed


class Stage:
    """Every name in these statements comes from `kinds`, never from a file."""

    def __init__(self, connection: Connection, kind: Kind) -> None:
        self.kind = kind
        self.name = f"staged_{kind.name}"
        self.rows = 0
        self._connection = connection
        self._columns = ", ".join((*kind.stored, "source_row", "source_id"))
        described = connection.execute(
            """
            WITH RECURSIVE typed AS (
                SELECT attname, attnotnull, atttypid FROM pg_attribute WHERE attrelid = %s::regclass
                UNION ALL
                SELECT attname, attnotnull, typbasetype FROM typed JOIN pg_type ON oid = atttypid
                WHERE typtype = 'd'
            )
            SELECT attname, attnotnull, typname FROM typed JOIN pg_type ON oid = atttypid
            WHERE typtype <> 'd'
            """,
            [kind.table],
        ).fetchall()
        self._never_null = {name for name, not_null, _ in described if not_null}
        types = {name: type_ + ' COLLATE "C"' * (type_ == "text") for name, _, type_ in described}
        self._types = types
        columns = ", ".join(f"{name} {types[name]}" for name in self._columns.split(", "))
        self.run(
            f"DROP TABLE IF EXISTS pg_temp.{self.name}"
        )  # of an earlier load in this transaction
        self.run(f"CREATE TEMPORARY TABLE {self.name} ({columns}) ON COMMIT DROP")

    def copy(self, rows: Iterable[tuple[object, ...]], source: int) -> None:
        statement = f"COPY {self.name} ({self._columns}) FROM STDIN"
        refusal = None
        with self._connection.cursor().copy(statement.encode()) as copy:
            try:
                for row in rows:
                    copy.write_row((*row, source))
                    self.rows += 1
            except LoadRefused as error:
                refusal = (
                    error  # psycopg would send its text to the server, which hangs up on a long one
                )
        if refusal:
            raise refusal

    def copy_records(self, records: Iterable[Mapping[str, object]], source: int) -> None:
        """Rows that an importer has read already. A column that one lacks has its default."""
        columns, defaults = (*self.kind.stored, "source_row"), (*self.kind.defaults.values(), None)
        self.copy((tuple(map(record.get, columns, defaults)) for record in records), source)

    def keep_stored(
        self, columns: Sequence[str], source: int, unless_changed: Sequence[str] = ()
    ) -> None:
        """Give the rows of one file the stored values of the columns that it does not have."""
        self.run(
            f"UPDATE {self.name} AS s SET ({', '.join(columns)}) = ROW({_of('t', columns)})"
            f" FROM {self.kind.table} AS t WHERE s.source_id = {source} AND {self.same()}"
            f" AND ROW({_of('s', columns)}) IS DISTINCT FROM ROW({_of('t', columns)})"
            + "".join(f" AND s.{column} = t.{column}" for column in unless_changed)
        )

    def analyze(self) -> None:
        self.run(f"SET LOCAL default_statistics_target = 10; ANALYZE {self.name}")

    def same(self, columns: Sequence[str] = (), left: str = "s", right: str = "t") -> str:
        """A condition that two rows agree, blank meeting blank, in a form that can be hashed."""

        def side(table: str, column: str) -> str:
            if column in self._never_null:
                return f"{table}.{column}"
            return f"""coalesce({table}.{column}, '{"0" * (self._types[column] != "text")}')"""

        return " AND ".join(f"{side(left, c)} = {side(right, c)}" for c in columns or self.kind.key)

    def remove_named(self) -> int:
        return self.run(
            f"DELETE FROM {self.kind.table} AS t USING {self.name} AS s WHERE {self.same()}"
        )

    def remove_superseded(self) -> int:
        """Of each set of rows that the load touches, remove those that it does not bring."""
        scope = self.kind.replaces
        return self.run(
            f"DELETE FROM {self.kind.table} AS t"
            f" WHERE EXISTS (SELECT FROM {self.name} AS s WHERE {self.same(scope)})"
            f" AND NOT EXISTS (SELECT FROM {self.name} AS s WHERE {self.same()})"
        )

    def update_and_insert(self, counts: Counts) -> None:
        values = [column for column in self.kind.stored if column not in self.kind.key]
        written = [*values, "source_row", "source_id"]
        counts.changed = self.run(
            f"UPDATE {self.kind.table} AS t SET ({', '.join(written)}) = ({_of('s', written)})"
            f" FROM {self.name} AS s WHERE {self.same()}"
            # As text, because 0.50 and 0.5 are different published figures.
            f" AND ROW({_of('s', values)})::text <> ROW({_of('t', values)})::text"
        )
        self.run(f"DELETE FROM {self.name} AS s USING {self.kind.table} AS t WHERE {self.same()}")
        # Each foreign key is checked once for each row: too often to scan even a short code list.
        self.run("SET LOCAL enable_seqscan = off")
        counts.added = self.run(
            f"INSERT INTO {self.kind.table} ({self._columns}) SELECT {self._columns} FROM {self.name}"
        )
        self.run("SET LOCAL enable_seqscan = on")
        counts.unchanged = self.rows - counts.changed - counts.added

    def run(self, statement: str) -> int:
        return self._connection.execute(statement.encode()).rowcount


def _of(table: str, columns: Sequence[str]) -> str:
    return ", ".join(f"{table}.{column}" for column in columns)
