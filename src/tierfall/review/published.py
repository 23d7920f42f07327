"""Published figures against computed ones."""

from tierfall.database import Connection, Row, rows_of


def reconciliation(connection: Connection) -> list[Row]:
    """How many published values of each activity fall in each class, and of all together."""
    classes = ("match", "misprint", "reconstruction", "unpublished", "unexplained")
    counts = ", ".join(
        f"count(*) FILTER (WHERE status = '{name}') AS \"{name}\"" for name in classes
    )
    return rows_of(
        connection,
        f"SELECT coalesce(activity, 'all') AS activity, count(*) AS published, {counts}"
        " FROM report.reconciliation AS r GROUP BY ROLLUP (r.activity) ORDER BY r.activity",
    )


def reconciled_values(connection: Connection, status: str) -> list[Row]:
    """The published values of one class, or of `all`."""
    query = "SELECT * FROM report.reconciliation WHERE %s IN (status, 'all') ORDER BY 1, 3, 2"
    return rows_of(connection, query, [status])
