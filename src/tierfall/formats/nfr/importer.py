"""Takes in an Annex I workbook: as a past submission, or as estimates to start from."""

import json
from collections.abc import Iterable
from pathlib import Path

from tierfall.database import Connection, pairs_of
from tierfall.formats.imported_estimates import of_stand_ins, replace_years
from tierfall.formats.nfr.reader import AnnexYear, read_annex
from tierfall.intake.storing.recording import LoadSummary, recording
from tierfall.intake.storing.staging import Stage
from tierfall.intake.validation.kinds import kind_named

_KINDS = ("settings", "activities", "measurements", "notation_keys", "reported_activity")
_IMPORTED = {
    "measurements": of_stand_ins("NFR"),
    "notation_keys": "starts_with(t.reference, 'Annex I, ')",
    "reported_activity": "TRUE",
}


def import_submission(
    connection: Connection, path: Path, name: str, decimal: str | None = None
) -> list[str]:
    """Keep the workbook's cells as they are, to compare with. Returns remarks for the user."""
    annex = read_annex(connection, path, decimal)
    years = annex.years
    cells = [
        {"official_table": "Annex I", "year": read.year, "category": c.nfr}
        | {"item": c.item, "value": c.value, "text": c.text}
        for read in years
        for c in read.cells
    ]
    connection.execute(
        "SELECT archive.import_cells(%s, %s, %s, %s, %s::json)",
        [
            name,
            years[-1].country,
            str(path),
            years[0].sheet.sha256,
            json.dumps(cells, default=float),
        ],
    )
    kept = f"kept {len(years)} years, {len(cells):,} cells, as the submission {name!r}"
    notes = [*annex.passed_over.notes(), *annex.blanks.notes("stay blank")]
    return [*notes, *annex.totals.notes("and both are kept"), kept]


def import_live(
    connection: Connection, path: Path, decimal: str | None = None, *, dry_run: bool = False
) -> LoadSummary:
    """Each row becomes an imported estimate. Totals are computed, not taken."""
    annex = read_annex(connection, path, decimal)
    with recording(connection, "import nfr", dry_run=dry_run) as record:
        record.summary.remarks += annex.passed_over.notes()
        record.summary.remarks += annex.blanks.notes("will show a key (NE, NR or NA)")
        record.summary.remarks += annex.totals.notes("and the rows are taken")
        translator = _Translator(connection, path)
        stages = {name: Stage(connection, kind_named(name)) for name in _KINDS}
        for read in reversed(annex.years):
            source = record.add_source(read.sheet)
            for name, rows in translator.rows(read).items():
                stages[name].copy_records(rows, source)
        replace_years(record, stages.values(), [read.year for read in annex.years], _IMPORTED)
    return record.summary


class _Translator:
    """From the cells of one year to rows of the input tables."""

    def __init__(self, connection: Connection, path: Path) -> None:
        self._reference = f"Annex I, {path.name}"
        self._units = pairs_of(connection, "SELECT pollutant, unit FROM ref.pollutants")
        self._kinds = pairs_of(
            connection, "SELECT category, kind FROM ref.categories WHERE convention = 'NFR'"
        )
        self._stand_ins = pairs_of(
            connection, "SELECT nfr, activity FROM input.activities WHERE stand_in"
        )
        self._has_country = "country" in pairs_of(
            connection, "SELECT setting, value FROM input.settings"
        )

    def rows(self, read: AnnexYear) -> dict[str, Iterable[dict[str, object]]]:
        rows: dict[str, list[dict[str, object]]] = {name: [] for name in _KINDS}
        if not self._has_country and len(country := read.country or "") == 2 and country.isalpha():
            rows["settings"].append({"setting": "country", "value": country})
            self._has_country = True
        national = {c.item: c.text for c in read.cells if self._kinds[c.nfr] == "total"}
        for cell in read.cells:
            kind, year = self._kinds[cell.nfr], read.year
            row: dict[str, object] = {"source_row": cell.row, "reference": self._reference}
            if kind in ("total", "compliance"):
                # A key that the national total lacks says that this total does not apply.
                if cell.item in self._units and cell.text not in (None, national.get(cell.item)):
                    row |= {"category": cell.nfr, "pollutant": cell.item, "key": cell.text}
                    rows["notation_keys"].append(row | {"from_year": year, "to_year": year})
            elif cell.item not in self._units:
                row |= {"nfr": cell.nfr, "year": year, "item": cell.item}
                rows["reported_activity"].append(row | {"value": cell.value, "text": cell.text})
            else:
                if cell.nfr not in self._stand_ins:
                    activity = self._stand_ins[cell.nfr] = f"reported-{cell.nfr}"
                    named = {"activity": activity, "name": f"Reported estimates for {cell.nfr}"}
                    flags = {"stand_in": True, "fictional": False}
                    rows["activities"].append(row | named | flags | {"nfr": cell.nfr})
                row |= {"activity": self._stand_ins[cell.nfr], "year": year, "pollutant": cell.item}
                row |= {"value": cell.value, "notation_key": cell.text, "quality": "accepted"}
                rows["measurements"].append(row | {"unit": self._units[cell.item]})
        return dict(rows)
