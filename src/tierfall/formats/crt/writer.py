"""The Common Reporting Tables: one workbook a year, with the template's sheets."""

import json
from dataclasses import replace
from pathlib import Path

from tierfall import progress
from tierfall.database import Connection, rows_of
from tierfall.errors import TierfallError
from tierfall.formats.cell_source import Selection, Source, read_source
from tierfall.formats.crt.blank_cells import CONFIDENTIAL, Cells
from tierfall.formats.crt.layouts import column, index, layouts
from tierfall.formats.crt.sheet_writer import Sheets
from tierfall.formats.workbook import Book, Value, workbook
from tierfall.listing import some

_LISTED = 8


def export_crt(connection: Connection, out: Path, selection: Selection) -> list[str]:
    """`out` is a folder. Returns remarks for the user."""
    if (out.exists() and not out.is_dir()) or out.suffix.lower() in (".xlsx", ".csv"):
        raise TierfallError(f"{out} is no folder: the CRT has a workbook for each year")
    written = [layout for layout in layouts("crt") if layout.written]
    tables = ["CRT", *sorted({layout.table for layout in written} - {"CRT"})]
    source = read_source(connection, "CRF", tables, selection, every_year=True)
    if not any(key[0] == "CRT" for key in source.cells):
        raise TierfallError(
            f"the submission {selection.submission!r} was kept without the CRT's tables:"
            " `export crf` writes the greenhouse gas tables that it has"
        )
    filled = {
        key[1]
        for key, cell in source.cells.items()
        if key[0] == "CRT" and (cell == CONFIDENTIAL or not isinstance(cell, str))
    }
    years = [year for year in source.years if year in filled or selection.years]
    if not years:
        raise TierfallError("the inventory has no figures for the CRT")
    remarks = source.remarks + _add_recalculations(connection, source, selection, years)
    sheets = Sheets(source)
    for done, year in enumerate(years):
        progress.report(f"Writing {year}", done, len(years))
        with workbook(out / f"crt-{year}.xlsx", source.made) as book:
            _write_index(book, [layout.sheet for layout in written])
            for layout in written:
                sheets.write_year(book, layout, year)
    if empty := [year for year in source.years if year not in years]:
        remarks.append(
            f"no workbook for the {len(empty)} years from {empty[0]} to {empty[-1]} that have no figures"
        )
    if hidden := [f"{item} of {category}" for category, item in sheets.in_shaded_cells]:
        remarks.append(
            "the template shades these cells, so their figures show only in the sums above them: "
            + some(hidden, _LISTED)
        )
    return remarks


def _write_index(book: Book, written: list[str]) -> None:
    page = book.page("Index")
    page.widths(2, 20, 62, 26)
    page.put(1, 1, "INDEX", "title")
    for row, (sheet, subject) in enumerate(index("crt").items(), start=2):
        state = None if sheet in written else "Left to outside models"
        page.put_row(row, 1, [sheet, subject, state], "label")
        if sheet in written:
            page.worksheet.write_url(
                row - 1, 1, f"internal:'{sheet}'!A1", book.format("link"), sheet
            )


def _add_recalculations(
    connection: Connection, source: Source, selection: Selection, years: list[int]
) -> list[str]:
    """Table8 joins the source's cells. With nothing to compare, it has the latest figures alone."""
    latest, previous, table, remarks = Cells(source), None, "CRT", []
    changes = {}
    if selection.compare is None:
        remarks.append("Table8 has no previous submission: name one with --compare")
    else:
        chosen = replace(selection, submission=selection.compare, years=(), gwp=None)
        earlier = read_source(connection, "CRF", ["CRT", "Table10"], chosen)
        previous = Cells(earlier)
        table = "CRT" if any(key[0] == "CRT" for key in earlier.cells) else "Table10"
        query = "SELECT * FROM public_report.crt_changes(%s::json, %s::json, %s)"
        sides = [_equivalents(earlier, table, years), _equivalents(source, "CRT", years)]
        changes = {
            (row["year"], row["category"], row["gas"]): row
            for row in rows_of(connection, query, [*sides, table == "CRT"])
        }
        if earlier.gwp_set and source.gwp_set and earlier.gwp_set != source.gwp_set:
            remarks.append(
                f"Table8 holds the change of GWP set too, from {earlier.gwp_set} to {source.gwp_set}"
            )
    for year in years:
        compared = previous if previous and (table, year) in previous.rows else None
        for category, item in _recalculated():
            gas, _, what = item.rpartition(" ")
            place = (year, category, "", f"{gas} CO2e")
            now, cell = latest.shown("CRT", *place), None
            then: Value = compared.shown(table, *place) if compared else None
            if what in ("latest", "previous"):
                cell = now if what == "latest" else then
            elif then is not None:
                cell = changes.get((year, category, gas), {}).get(what)
                cell = (
                    CONFIDENTIAL if CONFIDENTIAL in (then, now) else "–" if cell is None else cell
                )
            if cell is not None:
                source.cells["Table8", year, category, "", item] = cell
    return remarks


def _recalculated() -> set[tuple[str, str]]:
    return {
        (line.category, column(spec).item)
        for layout in layouts("crt")
        if layout.table == "Table8"
        for line in layout.lines
        if line.category
        for spec in line.shows()
        if spec[0] not in "#-:"
    }


def _equivalents(source: Source, table: str, years: list[int]) -> str:
    return json.dumps(
        [
            {"year": year, "category": category, "item": item}
            | {"text" if isinstance(cell, str) else "value": cell}
            for (of, year, category, part, item), cell in source.cells.items()
            if of == table and year in years and not part and item.endswith(" CO2e")
        ]
    )
