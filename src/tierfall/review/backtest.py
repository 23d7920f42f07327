"""How far the fallback would have been from the measurements."""

from tierfall.database import Connection, Row, rows_of


def backtest_errors(connection: Connection, activity: str | None = None) -> list[Row]:
    """By activity and pollutant, in per cent. Last come all activities together, as None."""
    rows = rows_of(
        connection,
        "SELECT e.* FROM review.backtest_errors(%s) AS e JOIN ref.pollutants AS p USING (pollutant)"
        " ORDER BY e.activity NULLS LAST, p.convention, p.position",
        [activity],
    )
    several = len({row["activity"] for row in rows}) > 2
    return [row for row in rows if several or row["activity"]]
