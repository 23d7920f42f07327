"""Who has not answered for a year, and how much they emitted last time."""

from tierfall.database import Connection, Row, rows_of

COLUMNS = (
    *("year", "activity", "plant", "name", "last_year"),
    *("pollutant", "tonnes", "share_pct", "gap_filled"),
)
_OUTSTANDING = """
WITH asked AS (SELECT coalesce(%(year)s, max(year)) AS year FROM engine.years)
SELECT DISTINCT ON (u.activity, u.plant)
    u.year, u.activity, u.plant, p.name, u.last_year, s.pollutant, s.tonnes,
    100 * s.tonnes / nullif(t.tonnes, 0) AS share_pct, u.filled AS gap_filled
FROM review.missing_returns((TABLE asked)) AS u
LEFT JOIN input.plants AS p ON u.plant = p.plant
LEFT JOIN LATERAL unnest(
    review.affected_emissions(u.activity, u.streams, base.years_between(u.last_year, u.last_year))
) AS s ON TRUE
LEFT JOIN tables.all_rows(NULL::review.national_totals) AS t ON (s.pollutant, s.year) = (t.pollutant, t.year)
WHERE u.year = (TABLE asked) AND base.covers(%(activity)s, u.activity)
ORDER BY u.activity, u.plant, share_pct DESC NULLS LAST, s.tonnes DESC, s.pollutant
"""


def outstanding(
    connection: Connection, year: int | None = None, activity: str | None = None
) -> list[Row]:
    """For `year`, or the inventory's last. It may lie ahead, when nobody has answered yet.

    Each is shown with the pollutant of which it had the largest share of the national total in the
    last year that it sent, largest first. A year that a gap rule fills is still no answer.
    """
    query = (
        f"SELECT * FROM ({_OUTSTANDING}) AS o ORDER BY share_pct DESC NULLS LAST, activity, plant"
    )
    return rows_of(connection, query, {"year": year, "activity": activity})
