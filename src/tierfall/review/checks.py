"""Lists the findings of the checks, and accepts them."""

from collections.abc import Sequence

from tierfall.database import Connection, Row, rows_of
from tierfall.errors import TierfallError


def findings(
    connection: Connection, activity: str | None = None, *, accepted: bool = False
) -> list[Row]:
    """Errors first. With `accepted`, those that have been accepted instead of the open ones."""
    return rows_of(
        connection,
        "SELECT finding, severity, check_name, activity, plant, year, pollutant, message"
        + ", accepted_because" * accepted
        + " FROM report.all_findings WHERE calc.covers(%s, activity)"
        " AND (accepted_because IS NOT NULL) = %s ORDER BY 2, 3, 4, 5, 6, 7, 8",
        [activity, accepted],
    )


def accept(connection: Connection, ids: Sequence[str], reason: str) -> None:
    if not reason.strip():
        raise TierfallError("give the reason for accepting it")
    with connection.transaction():
        accepted = connection.execute(
            "INSERT INTO input.accepted_findings (finding, check_name, message, reason)"
            " SELECT DISTINCT finding, check_name, message, %s FROM report.all_findings"
            " WHERE finding = ANY(%s)"
            " ON CONFLICT (finding) DO UPDATE SET reason = excluded.reason,"
            " accepted_by = DEFAULT, accepted_at = DEFAULT RETURNING finding",
            [reason, list(ids)],
        ).fetchall()
        if unknown := set(ids) - {finding for (finding,) in accepted}:
            raise TierfallError(
                f"there is no finding {min(unknown)!r}: `tierfall check` lists them"
            )


def standing_errors(connection: Connection) -> int:
    """How many errors are open. Quicker than `findings`, as checks that only warn are not run."""
    return int(connection.execute("SELECT calc.standing_errors()").fetchall()[0][0])
