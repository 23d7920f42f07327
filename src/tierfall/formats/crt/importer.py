"""Takes in workbooks of the Common Reporting Tables: as a past submission, or to start from."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from tierfall import progress
from tierfall.database import Connection, pairs_of
from tierfall.formats.crt.deepest_figures import Sums, summed_cells
from tierfall.formats.crt.input_rows import Record, Rows, Translator
from tierfall.formats.crt.layouts import Layout, layouts
from tierfall.formats.crt.reader import read_crt
from tierfall.formats.crt.workbook_figures import Key, Workbook
from tierfall.formats.imported_estimates import of_stand_ins, replace_years
from tierfall.intake.faults import LoadRefused
from tierfall.intake.storing.recording import LoadSummary, Recording, recording
from tierfall.intake.storing.staging import Stage
from tierfall.intake.validation.kinds import kind_named
from tierfall.intake.validation.numbers import mark_named

_KINDS = (
    *("settings", "fuels", "activities", "technologies"),
    *("measurements", "crt_entries", "energy_balance"),
)
_IMPORTED = {
    "measurements": of_stand_ins("CRF"),
    "crt_entries": "t.imported",
    "energy_balance": "starts_with(t.reference, 'CRT, ')",
}


def import_submission(
    connection: Connection, paths: Sequence[Path], name: str, decimal: str | None = None
) -> list[str]:
    """Keep the workbooks' cells as they are, to compare with. Returns remarks for the user."""
    books = _read(connection, paths, decimal, totals=True)
    cells = []
    for book in books:
        values = {key: figure.value for key, figure in book.figures.items()}
        values = _in_both_units(connection, book) | values
        values |= {("CRT", code, "", "name"): label for code, label in book.own_rows.items()}
        cells += [
            {"official_table": table, "year": book.year, "category": category, "part": part}
            | {"item": item, "text" if isinstance(value, str) else "value": value}
            for (table, category, part, item), value in values.items()
        ]
    digests = "".join(book.sheet.sha256 for book in books)
    connection.execute(
        "SELECT archive.import_cells(%s, %s, %s, %s, %s::json)",
        [
            name,
            books[-1].country,
            ", ".join(book.sheet.file for book in books),
            digests if len(books) == 1 else hashlib.sha256(digests.encode()).hexdigest(),
            json.dumps(cells),
        ],
    )
    kept = f"kept {len(books)} years, {len(cells):,} cells, as the submission {name!r}"
    return [*(remark for book in books for remark in _remarks(book)), kept]


def _in_both_units(connection: Connection, book: Workbook) -> dict[Key, float | str]:
    """Table8 compares CO2 equivalents, and `diff` masses, in rows that print only the other."""
    query = "SELECT pollutant, gwp FROM ref.gwp JOIN ref.pollutants USING (pollutant)"
    query += " WHERE gwp_set = %s AND pollutant = family"
    other: dict[str, tuple[str, float]] = {}
    for gas, gwp in connection.execute(query, [book.gwp_set]):
        other |= {gas: (f"{gas} CO2e", gwp), f"{gas} CO2e": (gas, 1 / gwp)}
    return {
        (table, category, part, other[item][0]): (
            figure.value if isinstance(figure.value, str) else figure.value * other[item][1]
        )
        for (table, category, part, item), figure in book.figures.items()
        if table == "CRT" and not part and item in other
    }


def import_live(
    connection: Connection,
    paths: Sequence[Path],
    decimal: str | None = None,
    *,
    dry_run: bool = False,
) -> LoadSummary:
    """Each deepest row becomes an imported estimate. Totals are computed, not taken."""
    books = _read(connection, paths, decimal, totals=False)
    with recording(connection, "import crt", dry_run=dry_run) as record:
        store = _Store(record, [book.year for book in books])
        store.merge(["own_categories"], _own_rows(connection, books))
        cells = [summed_cells(book) for book in books]
        translator = Translator(connection, Sums(connection, set().union(*cells)))
        store.merge(
            _KINDS,
            ((book, translator.rows(book, each)) for book, each in zip(books, cells, strict=True)),
        )
        record.summary.remarks += [remark for book in books for remark in _remarks(book)]
    return record.summary


def _read(
    connection: Connection, paths: Sequence[Path], decimal: str | None, *, totals: bool
) -> list[Workbook]:
    def wanted(layout: Layout) -> bool:
        if layout.sheet.startswith(("Summary2", "Table10", "Table1.A(c)")):
            return totals
        return layout.table not in ("Table7", "Table8", "Table9")

    query = "SELECT category, parent FROM ref.categories WHERE convention = 'CRF'"
    parents: dict[str, str | None] = pairs_of(connection, query)
    # Background tables come first, as the others only repeat their figures.
    chosen = sorted(filter(wanted, layouts("crt")), key=lambda layout: layout.expands != "all")
    books: dict[int, Workbook] = {}
    for done, path in enumerate(paths):
        progress.report(f"Reading {path.name}", done, len(paths))
        book = read_crt(path, chosen, parents, mark_named(decimal) if decimal else None)
        if (first := books.setdefault(book.year, book)) is not book:
            raise LoadRefused(book.sheet.fault(f"is of {book.year}, as {first.sheet.file} is", 1))
    return [books[year] for year in sorted(books)]


def _remarks(book: Workbook) -> list[str]:
    remarks = [str(fault) for fault in book.remarks]
    if absent := [s.sheet for s in layouts("crt") if s.written and s.sheet in book.absent]:
        remarks.append(f"{book.sheet.file} has no {', '.join(absent)}")
    return remarks


def _own_rows(connection: Connection, books: Sequence[Workbook]) -> Iterator[tuple[Workbook, Rows]]:
    known = {
        code for (code,) in connection.execute("SELECT crf FROM input.own_categories").fetchall()
    }
    for book in books:
        new = {code: name for code, name in book.own_rows.items() if code not in known}
        known.update(new)
        yield book, (("own_categories", {"crf": c, "name": n}, None) for c, n in new.items())


class _Store:
    def __init__(self, record: Recording, years: list[int]) -> None:
        self._record, self._years = record, years
        self._sources: dict[tuple[str, str | None], int] = {}

    def merge(self, kinds: Sequence[str], books: Iterator[tuple[Workbook, Rows]]) -> None:
        stages = {name: Stage(self._record.connection, kind_named(name)) for name in kinds}
        for book, rows in books:
            batches: dict[tuple[str, int], list[Record]] = defaultdict(list)
            reference = f"CRT, {Path(book.sheet.file).name}"
            for kind, row, figure in rows:
                sheet = figure.sheet if figure else book.sheet
                if (sheet.file, sheet.name) not in self._sources:
                    self._sources[sheet.file, sheet.name] = self._record.add_source(sheet)
                row |= {"source_row": figure.row if figure else 1, "reference": reference}
                batches[kind, self._sources[sheet.file, sheet.name]].append(row)
            for (kind, source), batch in batches.items():
                stages[kind].copy_records(batch, source)
        replace_years(self._record, stages.values(), self._years, _IMPORTED)
