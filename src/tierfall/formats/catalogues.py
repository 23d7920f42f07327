"""Keeps a publisher's list whole: a new edition takes the place of the stored one."""

from tierfall.intake.reading.sheet import Sheet
from tierfall.intake.storing.recording import Recording
from tierfall.intake.storing.staging import Counts, Stage
from tierfall.intake.validation.kinds import Kind


def replace_catalogue(
    record: Recording, table: str, key: str, entries: list[dict[str, object]], sheet: Sheet
) -> None:
    kind = Kind(table)
    stage, counts = Stage(record.connection, kind), Counts()
    stage.copy_records(entries, record.add_source(sheet))
    stage.analyze()
    counts.removed = stage.run(
        f"DELETE FROM {kind.table} WHERE {key} NOT IN (SELECT {key} FROM {stage.name})"
    )
    stage.update_and_insert(counts)
    record.summary.tables[table] = counts
