"""Freezes a submission, and compares two."""

from collections.abc import Sequence

from tierfall.database import Connection, Row, rows_of


def freeze(connection: Connection, name: str, gwp: str | None = None) -> None:
    with connection.transaction():
        if gwp:
            connection.execute("SELECT set_config('tierfall.gwp', %s, TRUE)", [gwp])
        connection.execute("SELECT archive.freeze(%s)", [name])


def errors_in_words(count: int, one: str = "stands", several: str = "stand") -> str:
    return f"{count:,} errors {several}" if count > 1 else f"{count or 'no'} error {one}"


def diff(
    connection: Connection, old: str, new: str | None = None, years: Sequence[int] = ()
) -> list[Row]:
    """The recalculations from one submission to another, or to the live data."""
    return rows_of(
        connection,
        "SELECT * FROM report.recalculations(%(old)s, nullif(%(new)s, 'live'))"
        " WHERE year = ANY(%(years)s) OR cardinality(%(years)s::integer[]) = 0 ORDER BY 1, 2, 4, 3",
        {"old": old, "new": new, "years": list(years)},
    )
