"""Writes a stage into its table, or says why it cannot be written."""

from contextlib import suppress

import psycopg

from tierfall.database import Connection
from tierfall.intake.faults import Fault, Faults
from tierfall.intake.options import LoadOptions
from tierfall.intake.storing.bulk import constraints_last
from tierfall.intake.storing.conflicts import Tracer
from tierfall.intake.storing.staging import Counts, Stage


def merge(
    connection: Connection, stage: Stage, tracer: Tracer, options: LoadOptions, faults: Faults
) -> Counts:
    """A kind that fails is rolled back alone, so that the later kinds can show their faults too."""
    counts = Counts()
    try:
        with connection.transaction(), constraints_last(connection, stage.kind.table, stage.rows):
            _write(stage, options, counts, tracer, faults)
    except psycopg.errors.ExclusionViolation as error:
        faults.add(*_overlaps(connection, stage, tracer, options) or tracer.refused(stage, error))
    except psycopg.errors.ForeignKeyViolation as error:
        if options.remove or not faults:  # otherwise it only echoes a row that was refused
            faults.add(*tracer.refused(stage, error))
    except (psycopg.IntegrityError, psycopg.DataError) as error:
        faults.add(*tracer.refused(stage, error))
    else:
        connection.execute(
            "SELECT store.analyze_if_grown(%s, %s)", [stage.kind.table, counts.written]
        )
    return counts


def _write(
    stage: Stage, options: LoadOptions, counts: Counts, tracer: Tracer, faults: Faults
) -> None:
    if options.remove:
        faults.add(*tracer.absent(stage))
        counts.removed = stage.remove_named()
        return
    if options.replace and stage.kind.replaces:
        counts.removed = stage.remove_superseded()
    stage.update_and_insert(counts)


def _overlaps(
    connection: Connection, stage: Stage, tracer: Tracer, options: LoadOptions
) -> list[Fault]:
    """The constraint stops at the first overlap. Write again without it, to see them all."""
    found: list[Fault] = []
    with suppress(psycopg.IntegrityError), connection.transaction(force_rollback=True):
        connection.execute("SET CONSTRAINTS ALL DEFERRED")
        _write(stage, options, Counts(), tracer, Faults())
        found += tracer.overlaps(stage)
    return found
