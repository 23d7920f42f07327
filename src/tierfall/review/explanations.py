"""Why a figure is what it is: the lines of report.explanations that bear on it."""

from collections.abc import Sequence

from tierfall.database import Connection, Row, rows_of
from tierfall.database.connection import snapshot
from tierfall.errors import TierfallError
from tierfall.intake.checking.names import Vocabulary
from tierfall.intake.faults import Unreadable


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
        " AND calc.covers(%s, plant) ORDER BY activity, plant, province, technology, fuel, line_order, detail",
        [list(activities), year, plant],
    )
    made_from = rows_of(
        connection,
        """
        SELECT e.activity, e.plant, e.province, e.technology, e.fuel, e.pollutant, p.pollutant AS part
        FROM calc.emissions AS e
        JOIN ref.pollutants AS p
            ON e.factor_unit = '%% of ' || p.pollutant OR (e.method = 'sum' AND e.pollutant = p.part_of)
        WHERE e.activity = ANY(%s) AND e.year = %s
        """,
        [list(activities), year],
    )
    wanted = [(stream, pollutant) for stream in dict.fromkeys(map(stream_of, lines))]
    for stream, whole in wanted:  # the list grows as chains are followed
        wanted += [
            (stream, m["part"])
            for m in made_from
            if (stream_of(m), m["pollutant"]) == (stream, whole)
        ]
    order = {key: place for place, key in enumerate(wanted)}
    chosen = [line for line in lines if (stream_of(line), line["pollutant"]) in order]
    streams = {stream: place for place, (stream, _) in reversed(list(enumerate(wanted)))}
    return sorted(
        chosen, key=lambda r: (streams[stream_of(r)], order[stream_of(r), r["pollutant"]])
    )


def stream_of(row: Row) -> tuple[str | None, ...]:
    return tuple(row[column] for column in ("activity", "plant", "province", "technology", "fuel"))


def explain_cell(
    connection: Connection, convention: str, category: str, year: int, pollutant: str
) -> tuple[Row, list[Row]]:
    """A reported cell, and the lines that explain each stream in it."""
    with snapshot(connection):
        vocabulary = Vocabulary(connection)
        if vocabulary.conventions[pollutant] != convention:
            raise TierfallError(f"{pollutant} is not reported in the {convention} tables")
        try:
            category = vocabulary.category(category, pollutant)
        except Unreadable as error:
            raise TierfallError(f"{category!r}: {error}") from None
        query = {
            "NFR": "SELECT nfr AS category, * FROM report.nfr WHERE (nfr, year, pollutant) = (%s, %s, %s)",
            "CRF": "SELECT crf AS category, 'kt' AS unit, * FROM report.crf"
            " WHERE (crf, year, pollutant) = (%s, %s, %s)",
        }
        cells = rows_of(connection, query[convention], [category, year, pollutant])
        if not cells:
            raise TierfallError(f"the {convention} tables have no cell for {category} in {year}")
        parts = rows_of(
            connection,
            """
            SELECT a.activity, f.fuel
            FROM calc.activity_categories AS a
            CROSS JOIN (SELECT fuel, fuel_group FROM ref.fuels UNION ALL SELECT NULL, NULL) AS f
            WHERE a.convention = %(convention)s AND (
                %(category)s = ANY(calc.lineage(
                    a.convention, calc.reported_in(a.category, %(pollutant)s, f.fuel_group)
                ))
                OR (%(category)s, a.category) IN (SELECT total, part FROM calc.nfr_parts)
            )
            """,
            {"convention": convention, "category": category, "pollutant": pollutant},
        )
        held = {(part["activity"], part["fuel"]) for part in parts}
        lines = explain(connection, sorted({activity for activity, _ in held}), year, pollutant)
        return cells[0], [line for line in lines if (line["activity"], line["fuel"]) in held]
