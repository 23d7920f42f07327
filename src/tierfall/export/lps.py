"""Annex VI of the CLRTAP reporting guidelines: large point sources, one sheet a year."""

from collections import defaultdict
from pathlib import Path

from tierfall.database import Connection
from tierfall.export.nfr import write_identity
from tierfall.export.source import Selection, Source, read_source
from tierfall.export.workbook import Value, workbook
from tierfall.output import require_suffix, write_csv

_TABLE = "Annex VI"
_TITLE = "ANNEX VI: Template for LPS data for each relevant aggregated Gridding NFR sectors (GNFR)"
# The item, its heading and its unit.
_COLUMNS = (
    ("name", "LPS", None),
    ("gnfr", "GNFR", None),
    ("facility_id", "E-PRTR/ PRTR \nFacility ID", None),
    ("height_class", "Height class (1-5)", None),
    ("longitude", "Longitude", "deg"),
    ("latitude", "Latitude", "deg"),
    ("NOx", "NOx (as NO2)", "kt"),
    ("NMVOC", "NMVOC", "kt"),
    ("SOx", "SOx (as SO2)", "kt"),
    *((pollutant, pollutant, "kt") for pollutant in ("NH3", "PM2.5", "PM10", "CO")),
    *((pollutant, pollutant, "t") for pollutant in ("Pb", "Cd", "Hg")),
    ("PCDD/F", "PCDD/ PCDF (dioxins/ furans)", "g I-Teq"),
    ("PAH", "PAHs", "t"),
    ("HCB", "HCB", "kg"),
    ("PCB", "PCBs", "kg"),
)
_HEADER_ROW, _LABELS = 23, 6
_NO_PLANTS = "the table is empty: no plant of a reported activity has air pollutants in these years"


def export_lps(connection: Connection, path: Path, selection: Selection) -> list[str]:
    """Returns remarks for the user."""
    as_csv = require_suffix(path, ".xlsx", ".csv") == ".csv"
    # Annex I says which years there are, so that one with no plant still gets its sheet.
    source = read_source(connection, "NFR", [_TABLE, "Annex I"], selection)
    rows = _rows(source)
    remarks = [] if any(rows[year] for year in source.years) else [_NO_PLANTS]
    if as_csv:
        header = [
            " ".join(label.split()) + (f" ({unit})" if unit else "") for _, label, unit in _COLUMNS
        ]
        every = ([*row, year] for year in source.years for row in rows[year])
        write_csv(path, [*header, "Year"], every)
        return remarks
    with workbook(path, source.made) as book:
        for year in reversed(source.years):
            page = book.page(str(year))
            page.put(1, 0, _TITLE, "title")
            page.put(2, 0, "NFR 2014-1", "title")
            write_identity(page, source, year, "emissions data")
            page.put_row(_HEADER_ROW, 0, [column[1] for column in _COLUMNS], "header")
            page.put_row(_HEADER_ROW + 1, 0, [column[2] for column in _COLUMNS], "header")
            for number, row in enumerate(rows[year], start=_HEADER_ROW + 2):
                page.put_row(number, 0, row[:_LABELS], "label")
                page.put_row(number, _LABELS, row[_LABELS:], "cell")
            for unused in range(8, _HEADER_ROW - 1):  # the template's instructions stand here
                page.worksheet.set_row(unused, None, None, {"hidden": True})
            page.worksheet.set_row(_HEADER_ROW - 1, 48)
            page.widths(44, 24, 20, *[12] * (len(_COLUMNS) - 3))
            page.freeze(_HEADER_ROW + 1, 1)
    return remarks + source.remarks


def _rows(source: Source) -> dict[int, list[list[Value]]]:
    rows: dict[int, list[list[Value]]] = defaultdict(list)
    plants = sorted(
        (plant, gnfr, year) for _, year, gnfr, plant, item in source.cells if item == "name"
    )
    for plant, gnfr, year in plants:
        row = [source.cell(_TABLE, year, gnfr, item, plant) for item, _, _ in _COLUMNS]
        height = row[3]
        rows[year].append([row[0], gnfr, row[2], int(height) if height else None, *row[4:]])
    return rows
