"""The worked example of a sheet: one year and pollutant, of a few streams or of one plant."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from tierfall.database import Connection, Row, rows_of
from tierfall.documents.plants import Plants

_MOST_STREAMS = 15
_STREAMS = """
SELECT
    e.plant, e.province, e.technology, e.fuel, e.method, e.amount AS quantity,
    base.base_unit(e.dimension) AS quantity_unit, e.factor, e.factor_unit, e.filled, e.portion,
    CASE WHEN e.reference LIKE 'Interpolated%%' IS NOT TRUE THEN e.reference_year END AS reference_year,
    e.tonnes, taken.tonnes AS recovered, whole.tonnes AS base_tonnes,
    reference.tonnes AS reference_tonnes, reference.amount AS reference_quantity, stack.share
FROM engine.emissions AS e
LEFT JOIN engine.recovered(%(activity)s) AS taken USING (series, pollutant, year)
LEFT JOIN engine.emissions AS whole
    ON (whole.activity, whole.year) = (%(activity)s, %(year)s)
    AND (whole.series, '%% of ' || whole.pollutant) = (e.series, e.factor_unit)
LEFT JOIN engine.reference_years AS reference
    ON reference.activity = %(activity)s AND e.method = 'plant_implicit'
    AND (reference.series, reference.measurement_id) = (e.series, e.input_id)
LEFT JOIN engine.measured AS stack
    ON stack.activity = %(activity)s AND e.method IN ('measured', 'reported')
    AND (stack.series, stack.measurement_id) = (e.series, e.input_id)
WHERE (e.activity, e.year, e.pollutant) = (%(activity)s, %(year)s, %(pollutant)s)
    AND NOT e.is_biogenic AND (e.tonnes <> 0 OR e.amount > 0)
    AND (%(plant)s::text IS NULL OR e.plant = %(plant)s)
ORDER BY abs(e.tonnes) DESC, e.plant, e.province, e.technology, e.fuel
"""
_REASONS = """
SELECT * FROM report.explanations
WHERE (activity, year, plant, pollutant) = (%(activity)s, %(year)s, %(plant)s, %(pollutant)s)
ORDER BY province, technology, fuel, line_order, detail
"""


@dataclass(frozen=True)
class Example:
    year: int
    pollutant: str
    plant: str | None  # None for the whole activity
    streams: list[Row]
    rest: tuple[int, float]  # how many smaller streams are not shown, and their tonnes
    total: float
    reasons: list[Row]  # for one plant, the inputs and the candidates that lost


def worked_example(
    connection: Connection, activity: str, emissions: Sequence[Row], plants: Plants, main: str
) -> Example | None:
    """The latest year of the pollutant that shows the most methods. Among many plants it is of one
    that the sheet names, and an implied factor goes first; `main` settles a tie."""
    methods: dict[tuple[str | None, int, str], set[str]] = defaultdict(set)
    for row in emissions:
        if row["tonnes"] and not plants.are_many:
            methods[None, row["year"], row["pollutant"]].add(row["method"])
        elif row["tonnes"] and row["plant"] and plants.is_named(row["plant"]):
            methods[row["plant"], row["year"], row["pollutant"]].add(row["method"])
    if not methods:
        return None

    def worth(case: tuple[str | None, int, str]) -> tuple[bool, int, int, int, bool]:
        plant, year, pollutant = case
        size = -plants.by_size.index(plant) if plant else 0
        implied = plant is not None and "plant_implicit" in methods[case]
        return (
            implied,
            len(methods[case] - {"ratio", "sum"}),
            size,
            year,
            bool(plant) and pollutant == main,
        )

    plant, year, pollutant = max(methods, key=worth)
    asked = {"activity": activity, "plant": plant, "year": year, "pollutant": pollutant}
    streams = rows_of(connection, _STREAMS, asked)
    shown, rest = streams[:_MOST_STREAMS], streams[_MOST_STREAMS:]
    told = {_stream(row) for row in shown}
    reasons = rows_of(connection, _REASONS, asked) if plant else []
    return Example(
        year,
        pollutant,
        plant,
        sorted(shown, key=lambda row: [name or "\uffff" for name in _stream(row)]),
        (len(rest), sum(row["tonnes"] for row in rest)),
        sum(row["tonnes"] for row in streams),
        [
            row
            for row in reasons
            if _stream(row) in told and row["role"] != "result" and not row["is_routine"]
        ],
    )


def _stream(row: Row) -> tuple[str | None, ...]:
    return tuple(row[column] for column in ("plant", "province", "technology", "fuel"))
