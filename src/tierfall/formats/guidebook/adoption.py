"""Turns tables of the guidebook into default factors of an activity."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from tierfall.database import Connection, Row, rows_of
from tierfall.errors import TierfallError
from tierfall.formats.guidebook.choice import choose_table, choose_tier1, title
from tierfall.formats.guidebook.importer import chapter_code, table_code
from tierfall.intake.load import Loader
from tierfall.intake.options import LoadOptions
from tierfall.intake.reading.records import sheet_of
from tierfall.intake.storing.recording import LoadSummary, recording
from tierfall.review import code_of


@dataclass(frozen=True)
class Target:
    """The columns of the factors to be. `where` picks among a table's variants, such as regions."""

    activity: str
    technology: str | None = None
    fuels: Sequence[str] = ()
    abatement: str | None = None
    from_year: int | None = None
    to_year: int | None = None
    where: Mapping[str, str] = field(default_factory=dict)


def adopt(
    connection: Connection, chapter: str, table: str | None, target: Target, options: LoadOptions
) -> LoadSummary:
    """With no table, the chapter's Tier 1 tables are taken for the target's fuels, or else for all
    that the activity has data for.

    The rows go through the same checks as a file of factors, and can be undone like one.
    """
    chapter, table = chapter_code(chapter), table and table_code(table)
    entries = _entries(connection, chapter)
    if table:
        choice = choose_table(entries, chapter, table, target.fuels, target.where)
    else:
        choice = choose_tier1(entries, chapter, _fuels(connection, target), target.where)
    factors = [
        _factor(entry, chapter, fuel, target)
        for fuel, chosen in choice.entries.items()
        for entry in chosen
    ]
    name = title(chapter, table) if table else f"EMEP/EEA guidebook, {chapter}, Tier 1"
    command = f"adopt {chapter} {table or ''}".strip()
    with recording(connection, command, dry_run=options.dry_run) as record:
        record.summary.remarks += choice.remarks
        Loader(record, options).load([sheet_of("factors", factors, name)])
    return record.summary


def _entries(connection: Connection, chapter: str) -> list[Row]:
    entries = rows_of(
        connection,
        "SELECT * FROM report.guidebook WHERE %s IN (chapter, split_part(chapter, ',', 1),"
        " split_part(chapter, ',', 2)) ORDER BY entry",
        [chapter],
    )
    if not entries:
        raise TierfallError(
            f"the catalogue has no chapter {chapter}: has `import guidebook` been run?"
        )
    return entries


def _fuels(connection: Connection, target: Target) -> list[Row | None]:
    """None stands for production, which is also all that an activity with no data is taken to have."""
    codes = [code_of(connection, "fuel", fuel) for fuel in target.fuels]
    if not codes:
        used = connection.execute(
            "SELECT DISTINCT fuel FROM input.activity_data WHERE activity = %s AND value IS NOT NULL ORDER BY fuel",
            [code_of(connection, "activity", target.activity)],
        )
        codes = [fuel for (fuel,) in used] or [None]
    fuels = {row["fuel"]: row for row in rows_of(connection, "TABLE ref.fuels")}
    return [fuels.get(code) for code in codes]


def _factor(entry: Row, chapter: str, fuel: str | None, target: Target) -> dict[str, object]:
    source = f" ({entry['reference']})" if entry["reference"] else ""
    return {
        "activity": target.activity,
        "technology": target.technology,
        "fuel": fuel,
        "abatement": target.abatement,
        "from_year": target.from_year,
        "to_year": target.to_year,
        **{column: entry[column] for column in ("pollutant", "value", "unit", "tier")},
        "source_type": "D",
        "reference": title(chapter, entry["table_code"]) + source,
        "note": f"Printed as {entry['printed_value']} {entry['printed_unit']}",
    }
