"""Stores the rows of official workbooks. A newer workbook replaces its years whole."""

from collections.abc import Iterable, Mapping, Sequence

from tierfall.intake.faults import Faults
from tierfall.intake.options import LoadOptions
from tierfall.intake.storing.conflicts import Tracer
from tierfall.intake.storing.merge import merge
from tierfall.intake.storing.recording import Recording
from tierfall.intake.storing.staging import Stage


def of_stand_ins(convention: str) -> str:
    """The condition that a measurement `t` is an imported estimate of the CRF or of the NFR."""
    return (
        "t.plant IS NULL AND t.activity IN (SELECT activity FROM input.activities WHERE stand_in)"
        f" AND t.pollutant IN (SELECT pollutant FROM ref.pollutants WHERE convention = '{convention}')"
    )


def replace_years(
    record: Recording, stages: Iterable[Stage], years: Sequence[int], imported: Mapping[str, str]
) -> None:
    """`imported` gives, by kind of table, the condition that an earlier import wrote its row `t`."""
    connection, faults = record.connection, Faults()
    tracer = Tracer(connection, record.load)
    for stage in stages:
        kind, removed = stage.kind, 0
        stage.analyze()
        if kind.name in imported:
            year = "year" if "year" in kind.columns else "from_year"
            removed = connection.execute(
                f"DELETE FROM {kind.table} AS t WHERE t.{year} = ANY(%s) AND {imported[kind.name]}"
                f" AND NOT EXISTS (SELECT FROM {stage.name} AS s WHERE {stage.same()})".encode(),
                [list(years)],
            ).rowcount
        if stage.rows or removed:
            counts = merge(connection, stage, tracer, LoadOptions(), faults)
            counts.removed += removed
            record.summary.tables[kind.name] = counts
    faults.refuse_if_any()
