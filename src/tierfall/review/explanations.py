"""Why a figure is what it is: the lines of report.explanations that bear on it."""

from collections import defaultdict
from collections.abc import Sequence

from tierfall.database import Connection, Row, rows_of
from tierfall.database.connection import snapshot
from tierfall.errors import TierfallError
from tierfall.review.codes import code_of

_STREAM = ("activity", "plant", "province", "technology", "fuel", "portion")


def explain(
    connection: Connection,
    activities: Sequence[str],
    year: int,
    pollutant: str,
    plant: str | None = None,
) -> list[Row]:
    """The lines of report.explanations, with those of any pollutant that the figure is made from."""
    lines = rows_of(
        connection,
        "SELECT * FROM report.explanations WHERE activity = ANY(%s) AND year = %s"
        " AND base.covers(%s, plant) ORDER BY activity, plant, province, technology, fuel, portion, line_order, detail",
        [list(activities), year, plant],
    )
    made_from = rows_of(
        connection,
        """
        SELECT e.activity, e.plant, e.province, e.technology, e.fuel, e.portion, e.pollutant,
            p.pollutant AS part
        FROM engine.emissions AS e
        JOIN ref.pollutants AS p
            ON e.factor_unit = '%% of ' || p.pollutant OR (e.method = 'sum' AND e.pollutant = p.part_of)
        WHERE e.activity = ANY(%s) AND e.year = %s
        """,
        [list(activities), year],
    )
    parts = defaultdict(list)
    for row in made_from:
        parts[stream_of(row), row["pollutant"]].append(row["part"])
    wanted = [(stream, pollutant) for stream in dict.fromkeys(map(stream_of, lines))]
    for stream, whole in wanted:  # the list grows as chains are followed
        wanted += [(stream, part) for part in parts[stream, whole]]
    order = {key: place for place, key in enumerate(wanted)}
    chosen = [line for line in lines if (stream_of(line), line["pollutant"]) in order]
    streams = {stream: place for place, (stream, _) in reversed(list(enumerate(wanted)))}
    return sorted(
        chosen, key=lambda r: (streams[stream_of(r)], order[stream_of(r), r["pollutant"]])
    )


def stream_of(row: Row) -> tuple[str | None, ...]:
    return tuple(row[column] for column in _STREAM)


def explain_cell(
    connection: Connection,
    convention: str,
    category: str,
    year: int,
    pollutant: str,
    largest: int | None = None,
) -> tuple[Row, list[Row]]:
    """A reported cell, and the lines that explain each stream in it, or only the `largest` few.

    The cell's `streams` lists them all, the largest first, with the tonnes that it counts of each.
    """
    with snapshot(connection):
        own = "SELECT FROM ref.pollutants WHERE (pollutant, convention) = (%s, %s)"
        if not connection.execute(own, [pollutant, convention]).rowcount:
            raise TierfallError(f"{pollutant} is not reported in the {convention} tables")
        category = code_of(connection, convention, category) or ""
        query = {
            "NFR": "SELECT nfr AS category, * FROM report.nfr WHERE (nfr, year, pollutant) = (%s, %s, %s)",
            "CRF": "SELECT crf AS category, 'kt' AS unit, * FROM report.crf"
            " WHERE (crf, year, pollutant) = (%s, %s, %s)",
        }
        cells = rows_of(connection, query[convention], [category, year, pollutant])
        if not cells:
            raise TierfallError(f"the {convention} tables have no cell for {category} in {year}")
        streams = rows_of(
            connection,
            "SELECT * FROM review.streams_in_cell(%s, %s, %s, %s) AS s"
            " ORDER BY abs(tonnes) DESC NULLS LAST, s",
            [convention, category, year, pollutant],
        )
        held = set(map(stream_of, streams[:largest]))
        lines = explain(
            connection, sorted({row["activity"] for row in streams[:largest]}), year, pollutant
        )
        return cells[0] | {"streams": streams}, [line for line in lines if stream_of(line) in held]
