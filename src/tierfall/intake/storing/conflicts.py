"""Faults that lie between rows, each traced back to its file and row."""

import json
from collections.abc import Iterator

import psycopg

from tierfall.database import Connection
from tierfall.intake.faults import SHOWN, Fault
from tierfall.intake.storing.staging import Stage
from tierfall.tables.figures import FUEL_PROPERTIES

_PERIODS_MEET = "input.period(s.from_year, s.to_year) && input.period(t.from_year, t.to_year)"
_MEASUREMENTS_MEET = (
    "input.coverage(s.technology) && input.coverage(t.technology)"
    " AND input.coverage(s.fuel) && input.coverage(t.fuel)"
    " AND 'rejected' NOT IN (s.quality, t.quality) AND num_nulls(s.value, t.value) = 0"
    " AND (s.scope, t.scope) = ('total', 'total')"
)
_REPEATS_SHOWN = 3
_PROPERTIES = [column.name for column in FUEL_PROPERTIES]


class Tracer:
    def __init__(self, connection: Connection, load: int) -> None:
        self._connection, self._load = connection, load

    def fault(
        self,
        cause: str,
        source: int | None,
        row: int | None,
        column: str | None = None,
        found: str | None = None,
    ) -> Fault:
        file, sheet, load = self._source(source)
        if file and load != self._load:
            cause += f" (this row is stored already, by load {load})"
        return Fault(cause, file, sheet, row, column, found)

    def _source(self, source: int | None) -> tuple[str | None, str | None, int | None]:
        query = "SELECT file, sheet, load FROM audit.sources WHERE source_id = %s"
        return self._connection.execute(query, [source]).fetchone() or (None, None, None)

    def _other(self, source: int | None, row: int | None) -> str:
        file, sheet, load = self._source(source)
        if file is None:
            return "a stored row that plain SQL wrote"
        earlier = f", stored by load {load}" if load != self._load else ""
        return f"row {row} of {file}{f' (sheet {sheet!r})' if sheet else ''}{earlier}"

    def repeats(self, stage: Stage, remarks: list[str], removing: bool) -> list[Fault]:
        """Leave one row for each key. A repeat that differs from the first row is a fault."""
        key = ", ".join(stage.kind.key)
        values = [column for column in stage.kind.stored if column not in stage.kind.key]
        hashes = f"SELECT DISTINCT hash_record_extended(ROW({key}), 0) FROM {stage.name}"
        if self._connection.execute(
            f"SELECT count(*) FROM ({hashes}) AS h".encode()
        ).fetchone() == (stage.rows,):
            return []
        repeated = self._connection.execute(
            f"""
            WITH keys AS (SELECT {key} FROM {stage.name} GROUP BY {key} HAVING count(*) > 1),
            numbered AS (
                SELECT s.ctid, s.source_id, s.source_row, to_jsonb(s) AS own,
                    first_value(to_jsonb(s)) OVER alike AS first, row_number() OVER alike AS place
                FROM {stage.name} AS s JOIN keys AS t ON {stage.same()}
                WINDOW alike AS (
                    PARTITION BY {", ".join(f"s.{c}" for c in stage.kind.key)}
                    ORDER BY s.source_id, s.source_row
                )
            ),
            gone AS (
                DELETE FROM {stage.name} AS s USING numbered
                WHERE s.ctid = numbered.ctid AND place > 1
                RETURNING own, first,
                    own - 'source_id' - 'source_row' = first - 'source_id' - 'source_row' AS equal
            )
            SELECT own, first, count(*) OVER (), count(*) FILTER (WHERE equal) OVER () FROM gone
            ORDER BY equal, own -> 'source_id', own -> 'source_row' LIMIT {SHOWN + 1}
            """.encode()
        ).fetchall()
        faults, equal = [], []
        for own, first, _, _ in repeated:
            other = self._other(first["source_id"], first["source_row"])
            differing = [column for column in values if own[column] != first[column]]
            place = own["source_id"], own["source_row"]
            if differing and not removing:
                column = differing[0]
                cause = f"duplicate: the same key as {other}, where {column} is {first[column]!r}"
                faults.append(self.fault(cause, *place, column, str(own[column] or "")))
            else:
                equal.append(str(self.fault(f"repeats {other} exactly, and counts once", *place)))
        remarks += equal[:_REPEATS_SHOWN]
        if len(equal) > _REPEATS_SHOWN:
            more = repeated[0][3] - _REPEATS_SHOWN
            remarks.append(
                f"{more:,} more rows of {stage.kind.name} repeat another, and count once"
            )
        stage.rows -= repeated[0][2] if repeated else 0
        return faults

    def absent(self, stage: Stage) -> Iterator[Fault]:
        rows = self._connection.execute(
            f"SELECT source_id, source_row FROM {stage.name} AS s WHERE NOT EXISTS"
            f" (SELECT FROM {stage.kind.table} AS t WHERE {stage.same()}) LIMIT {SHOWN + 1}".encode()
        )
        for place in rows.fetchall():
            yield self.fault(f"no row of {stage.kind.name} has this key: nothing to remove", *place)

    def overlaps(self, stage: Stage) -> Iterator[Fault]:
        """To be called with the rows written and their exclusion constraints deferred."""
        kind = stage.kind
        apart, column = {"from_year", "to_year"}, "from_year"
        meet, cause = _PERIODS_MEET, "its period overlaps that of {}"
        if kind.name == "measurements":
            apart, column = {"technology", "fuel"}, "technology"
            meet, cause = _MEASUREMENTS_MEET, "it overlaps {}: both measure the same stream"
        elif kind.name == "fuel_properties":
            shared = " OR ".join(f"num_nulls(s.{name}, t.{name}) = 0" for name in _PROPERTIES)
            meet += f" AND ({shared})"
        rows = self._connection.execute(
            f"""
            SELECT s.source_id, s.source_row, t.source_id, t.source_row, u.load IS DISTINCT FROM %(load)s
            FROM {kind.table} AS s
            JOIN audit.sources AS own ON s.source_id = own.source_id AND own.load = %(load)s
            JOIN {kind.table} AS t
                ON {stage.same([c for c in kind.key if c not in apart])} AND {meet} AND s.id <> t.id
            LEFT JOIN audit.sources AS u ON t.source_id = u.source_id
            WHERE u.load IS DISTINCT FROM %(load)s
                OR (t.source_id, t.source_row, t.id) < (s.source_id, s.source_row, s.id)
            ORDER BY 1, 2 LIMIT {SHOWN + 1}
            """.encode(),
            {"load": self._load},
        )
        for source, row, other_source, other_row, stored in rows.fetchall():
            advice = "; to replace the stored rows, add --replace" if stored else ""
            other = self._other(other_source, other_row)
            yield self.fault(cause.format(other) + advice, source, row, column)

    def refused(self, stage: Stage, error: psycopg.Error) -> list[Fault]:
        """What the database itself refused."""
        detail = error.diag.message_detail or ""
        if error.diag.constraint_name == "refuse_rows":
            return [
                self.fault(
                    r["message"], r["source_id"], r["source_row"], r["column_name"], r["found"]
                )
                for r in json.loads(detail)
            ]
        first = self._connection.execute(f"SELECT min(source_id) FROM {stage.name}".encode())
        source, row = first.fetchall()[0][0], None
        # A failing row is printed whole, and every table ends in its source and row.
        if isinstance(error, psycopg.errors.CheckViolation):
            numbers = detail.rstrip(").").split(", ")[-2:]
            if len(numbers) == 2 and all(map(str.isdigit, numbers)):
                source, row = map(int, numbers)
        if not isinstance(error, psycopg.errors.ForeignKeyViolation):
            detail = f"{error.diag.message_primary}. {detail}".strip()
        return [self.fault(detail or str(error), source, row)]
