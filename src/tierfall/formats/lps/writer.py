"""Annex VI of the CLRTAP reporting guidelines: large point sources, one sheet a year."""

from collections import defaultdict
from decimal import Decimal
from pathlib import Path
from typing import Any

from tierfall.database import Connection, pairs_of
from tierfall.formats.annex_identity import Identity, csv_remarks
from tierfall.formats.cell_source import Selection, Source, read_source
from tierfall.formats.lps import listed_sources
from tierfall.formats.lps.listed_sources import PointSource
from tierfall.formats.workbook import Page, Value, workbook
from tierfall.listing import some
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
_HEADER_ROW, _LONGITUDE, _FIRST_POLLUTANT = 23, 4, 6
_POLLUTANTS = [item for item, _, _ in _COLUMNS[_FIRST_POLLUTANT:]]
_NAMES_SHOWN = 5


def export_lps(connection: Connection, path: Path, selection: Selection) -> list[str]:
    """Returns remarks for the user."""
    as_csv = require_suffix(path, ".xlsx", ".csv") == ".csv"
    # Annex I says which years there are, so that one with no plant still gets its sheet.
    source = read_source(connection, "NFR", [_TABLE, "Annex I"], selection)
    limits = pairs_of(connection, "SELECT pollutant, threshold FROM public_report.thresholds")
    plants = _plants(source)
    rows = {year: _listed(plants[year], selection, limits) for year in source.years}
    remarks = _remarks(rows, selection, limits)
    if as_csv:
        _write_csv(path, rows)
        return remarks + csv_remarks(selection)
    identity = Identity(source, selection)
    with workbook(path, source.made) as book:
        for year in reversed(source.years):
            page = book.page(str(year))
            identity.write(page, year, "emissions data")
            _write_year(page, rows[year])
    return remarks + identity.remarks


def _plants(source: Source) -> dict[int, list[PointSource]]:
    cells: dict[tuple[int, str, str], dict[str, Any]] = defaultdict(dict)
    for (table, year, gnfr, plant, item), value in source.cells.items():
        if table == _TABLE:
            cells[year, plant, gnfr][item] = value
    plants = defaultdict(list)
    for (year, plant, gnfr), cell in cells.items():
        plants[year].append(
            PointSource(
                plant=plant,
                name=cell["name"],
                gnfr=gnfr,
                facility_id=cell.get("facility_id"),
                height_class=int(cell["height_class"]) if "height_class" in cell else None,
                longitude=cell.get("longitude"),
                latitude=cell.get("latitude"),
                emissions={item: cell[item] for item in _POLLUTANTS if item in cell},
            )
        )
    return plants


def _listed(
    rows: list[PointSource], selection: Selection, limits: dict[str, float]
) -> list[PointSource]:
    rows = listed_sources.without_zeros(rows)
    if selection.by_facility:
        rows = listed_sources.by_facility(rows)
    if selection.thresholds:
        rows = listed_sources.above_thresholds(rows, limits)
    return sorted(rows, key=lambda row: (row.plant, row.gnfr, row.height_class or 0))


def _remarks(
    rows: dict[int, list[PointSource]], selection: Selection, limits: dict[str, float]
) -> list[str]:
    if not any(rows.values()):
        what = "exceeds a threshold" if selection.thresholds else "has air pollutants"
        return [f"the table is empty: no plant of a reported activity {what} in these years"]
    broken: dict[str, set[str]] = defaultdict(set)
    for of_year in rows.values():
        for rule, names in listed_sources.broken_rules(of_year).items():
            broken[rule] |= names
    remarks = [
        f"by the template, {rule}: see {some([*map(repr, sorted(names))], _NAMES_SHOWN)}"
        for rule, names in broken.items()
        if names
    ]
    if selection.thresholds and (unlimited := [p for p in _POLLUTANTS if p not in limits]):
        remarks.append(
            f"no threshold is set for {', '.join(unlimited)}: listed only beside a pollutant"
            " that exceeds its own"
        )
    return remarks


def _labels(row: PointSource) -> list[Value]:
    return [row.name, row.gnfr, row.facility_id, row.height_class]


def _emissions(row: PointSource) -> list[Value]:
    return [row.emissions.get(pollutant) for pollutant in _POLLUTANTS]


def _write_year(page: Page, rows: list[PointSource]) -> None:
    page.put(1, 0, _TITLE, "title")
    page.put(2, 0, "NFR 2014-1", "title")
    page.put_row(_HEADER_ROW, 0, [column[1] for column in _COLUMNS], "header")
    page.put_row(_HEADER_ROW + 1, 0, [column[2] for column in _COLUMNS], "header")
    for number, row in enumerate(rows, start=_HEADER_ROW + 2):
        page.put_row(number, 0, _labels(row), "label")
        page.put_row(number, _LONGITUDE, [row.longitude, row.latitude], "degrees")
        page.put_row(number, _FIRST_POLLUTANT, _emissions(row), "cell")
    for unused in range(8, _HEADER_ROW - 1):  # the template's instructions stand here
        page.worksheet.set_row(unused, None, None, {"hidden": True})
    page.worksheet.set_row(_HEADER_ROW - 1, 48)
    page.widths(44, 24, 20, *[12] * (len(_COLUMNS) - 3))
    page.freeze(_HEADER_ROW + 1, 1)


def _write_csv(path: Path, rows: dict[int, list[PointSource]]) -> None:
    def place(row: PointSource) -> list[Decimal | None]:
        both = (row.longitude, row.latitude)
        return [None if degrees is None else Decimal(f"{degrees:.3f}") for degrees in both]

    header = [
        " ".join(label.split()) + (f" ({unit})" if unit else "") for _, label, unit in _COLUMNS
    ]
    lines = (
        [*_labels(row), *place(row), *_emissions(row), year]
        for year, of_year in rows.items()
        for row in of_year
    )
    write_csv(path, [*header, "Year"], lines)
