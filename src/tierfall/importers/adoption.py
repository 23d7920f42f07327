"""Turns a table of the guidebook into default factors of an activity."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from tierfall.database import Connection, Row, rows_of
from tierfall.errors import TierfallError
from tierfall.importers.guidebook import chapter_code, table_code
from tierfall.intake.checking.headers import loose
from tierfall.intake.load import Loader, sheet_of
from tierfall.intake.options import LoadOptions
from tierfall.intake.storing.recording import LoadSummary, recording

_VARIANTS = ("technology", "fuel", "abatement", "region", "entry")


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
    connection: Connection, chapter: str, table: str, target: Target, options: LoadOptions
) -> LoadSummary:
    """The rows go through the same checks as a file of factors, and can be undone like one."""
    chapter, table = chapter_code(chapter), table_code(table)
    name = f"EMEP/EEA guidebook, {chapter}, Table {table}"
    entries = _entries(connection, chapter, table, target.where)
    chosen = _one_for_each_pollutant([entry for entry in entries if not entry["problem"]], name)
    _check_basis(chosen, bool(target.fuels), name)
    factors = [
        {
            **{"activity": target.activity, "technology": target.technology, "fuel": fuel},
            **{
                "abatement": target.abatement,
                "from_year": target.from_year,
                "to_year": target.to_year,
            },
            **{column: entry[column] for column in ("pollutant", "value", "unit", "tier")},
            "source_type": "D",
            "reference": name + (f" ({entry['reference']})" if entry["reference"] else ""),
            "note": f"Printed as {entry['printed_value']} {entry['printed_unit']}",
        }
        for entry in chosen
        for fuel in target.fuels or [""]
    ]
    with recording(connection, f"adopt {chapter} {table}", dry_run=options.dry_run) as record:
        for column in ("fuel", "technology", "abatement", "basis"):
            if said := sorted({entry[column] for entry in chosen if entry[column]}):
                record.summary.remarks.append(
                    f"check that the table's {column} fits: {'; '.join(said)}"
                )
        record.summary.remarks += [
            f"{entry['printed_pollutant']} is left out: {entry['problem']}"
            for entry in entries
            if entry["problem"]
        ]
        Loader(record, options).load([sheet_of("factors", factors, name)])
    return record.summary


def _entries(
    connection: Connection, chapter: str, table: str, where: Mapping[str, str]
) -> list[Row]:
    entries = rows_of(
        connection,
        "SELECT * FROM report.guidebook WHERE %s IN (chapter, split_part(chapter, ',', 1),"
        " split_part(chapter, ',', 2)) ORDER BY entry",
        [chapter],
    )
    tables = sorted({entry["table_code"] for entry in entries if entry["table_code"]})
    if not tables:
        raise TierfallError(
            f"the catalogue has no chapter {chapter}: has `import guidebook` been run?"
        )
    if table not in tables:
        raise TierfallError(f"chapter {chapter} has no table {table}; it has {', '.join(tables)}")
    entries = [entry for entry in entries if entry["table_code"] == table]
    for column, wanted in where.items():
        if column not in _VARIANTS:
            raise TierfallError(f"--where takes one of {', '.join(_VARIANTS)}, not {column!r}")
        if not any(loose(str(entry[column])) == loose(wanted) for entry in entries):
            raise TierfallError(f"no row of the table has the {column} {wanted!r}")
        if column == "entry":
            settled = next(e["printed_pollutant"] for e in entries if str(e["entry"]) == wanted)
            entries = [
                e for e in entries if e["printed_pollutant"] != settled or str(e["entry"]) == wanted
            ]
        else:
            entries = [e for e in entries if not e[column] or loose(e[column]) == loose(wanted)]
    return entries


def _one_for_each_pollutant(entries: list[Row], name: str) -> list[Row]:
    if not entries:
        raise TierfallError(
            f"{name} has no usable emission factor: see `problem` in report.guidebook"
        )
    by_pollutant: dict[str, list[Row]] = defaultdict(list)
    for entry in entries:
        by_pollutant[entry["pollutant"]].append(entry)
    for pollutant, rivals in by_pollutant.items():
        if len({(rival["value"], rival["unit"]) for rival in rivals}) > 1:
            column = next(c for c in _VARIANTS if len({r[c] for r in rivals if r[c]}) > 1)
            choices = ", ".join(sorted({f'"{column}={r[column]}"' for r in rivals if r[column]}))
            raise TierfallError(
                f"{name} has several factors for {pollutant}: add --where with one of {choices}"
            )
    return [rivals[0] for rivals in by_pollutant.values()]


def _check_basis(entries: list[Row], for_fuel: bool, name: str) -> None:
    """A factor per GJ would never meet production, and one per tonne of steel must not meet coke."""
    for entry in entries:
        unit, basis = entry["unit"], entry["basis"] or ""
        per_fuel = bool(re.search(r"/[MGTP]J$", unit) or re.search("fuel|burn", basis))
        if per_fuel and not for_fuel:
            raise TierfallError(f"{name} is in {entry['printed_unit']}: name the fuel with --fuel")
        if for_fuel and basis and not per_fuel:
            raise TierfallError(
                f"{name} is in {entry['printed_unit']}, not per fuel: leave out --fuel"
            )
