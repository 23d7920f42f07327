"""Annex I of the CLRTAP reporting guidelines, NFR 2019-1: one sheet a year."""

import re
from pathlib import Path

from tierfall.database import Connection
from tierfall.formats.annex_identity import Identity, csv_remarks
from tierfall.formats.cell_source import Selection, Source, read_source
from tierfall.formats.workbook import Page, workbook
from tierfall.output import require_suffix, write_csv

_TABLE = "Annex I"
_TITLE = (
    "ANNEX 1: National sector emissions: Main pollutants, particulate matter, heavy metals and"
    " persistent organic pollutants"
)
_BLOCKS = {
    "B10:D12": "NFR sectors to be reported",
    "E10:H11": "Main Pollutants \n(from 1990)",
    "I10:L11": "Particulate Matter\n (from 2000)",
    "M10:M11": "Other \n(from 1990)",
    "N10:P11": "Priority Heavy Metals \n(from 1990)",
    "Q10:V11": "Additional Heavy Metals \n(from 1990, voluntary reporting)",
    "W10:AD10": "POPs\n(from 1990)",
    "X11:AB11": "PAHs",
    "AF10:AL11": "Activity Data\n(from 1990)",
}
# The item, its heading, its unit, and its column in report.nfr_wide.
_ACTIVITY = (
    ("liquid", "Liquid Fuels", "TJ NCV", "liquid_tj"),
    ("solid", "Solid Fuels", "TJ NCV", "solid_tj"),
    ("gaseous", "Gaseous Fuels", "TJ NCV", "gaseous_tj"),
    ("biomass", "Biomass", "TJ NCV", "biomass_tj"),
    ("other", "Other Fuels", "TJ NCV", "other_tj"),
    ("production", "Other activity (specified)", None, "other_activity"),
    ("production_unit", "Other Activity Units", None, "other_activity_units"),
)
_FIRST_POLLUTANT, _FIRST_ACTIVITY = 4, 31  # columns E and AF
_NOTES = (
    "Note (a): The sum of rows 14 to 140, within the geographical scope of EMEP.",
    "Note (b): For Parties that base compliance on fuel used.",
    "Note (c): Row 141 with the adjustments of row 151, and road transport by fuel used if given.",
    "Note (d): Approved adjustments and flexibilities under the NEC Directive, as negative values.",
    "Note (e): As (c) with row 153, less NOx and NMVOC from 3B and 3D in 2005 and from 2020.",
)


def export_nfr(connection: Connection, path: Path, selection: Selection) -> list[str]:
    """Returns remarks for the user."""
    as_csv = require_suffix(path, ".xlsx", ".csv") == ".csv"
    source = read_source(connection, "NFR", [_TABLE], selection)
    if as_csv:
        _write_csv(source, path)
        return csv_remarks(selection)
    identity = Identity(source, selection)
    with workbook(path, source.made) as book:
        for year in reversed(source.years):
            _write_year(book.page(str(year)), source, identity, year)
    return identity.remarks


def _write_year(page: Page, source: Source, identity: Identity, year: int) -> None:
    page.put(1, 0, _TITLE, "title")
    page.put(2, 0, "NFR 2019-1", "title")
    identity.write(page, year, "emissions and activity data")
    page.heading("A10:A12", f"{identity.country}: {source.made:%d.%m.%Y}: {year}")
    for cells, text in _BLOCKS.items():
        page.heading(cells, text)
    labels = ["NFR Aggregation for Gridding and LPS (GNFR)", "NFR Code", "Long name", "Notes"]
    page.put_row(13, 0, labels, "header")
    page.put_row(12, _FIRST_POLLUTANT, [p["label"] for p in source.pollutants], "header")
    page.put_row(13, _FIRST_POLLUTANT, [p["unit"] for p in source.pollutants], "header")
    page.put_row(12, _FIRST_ACTIVITY, [column[1] for column in _ACTIVITY], "header")
    page.put_row(13, _FIRST_ACTIVITY, [column[2] for column in _ACTIVITY], "header")
    for row in source.categories:
        number, code = row["position"], row["category"]
        strong = "strong " if row["kind"] in ("total", "compliance") else ""
        page.put_row(number, 0, [row["gnfr"], code, row["name"], row["footnote"]], f"{strong}label")
        emissions = [source.cell(_TABLE, year, code, p["pollutant"]) for p in source.pollutants]
        page.put_row(number, _FIRST_POLLUTANT, emissions, f"{strong}cell")
        *activity, unit = (source.cell(_TABLE, year, code, column[0]) for column in _ACTIVITY)
        page.put_row(number, _FIRST_ACTIVITY, activity, f"{strong}cell")
        page.put(number, _FIRST_ACTIVITY + len(activity), unit, f"{strong}label")
    page.put(156, 0, "MEMO ITEMS - NOT TO BE INCLUDED IN NATIONAL TOTALS", "title")
    for offset, note in enumerate(_NOTES):
        page.put(166 + offset, 0, note, "note")
    page.widths(24, 31, 92, 7, *[12] * len(source.pollutants), 2, *[13] * 6, 50)
    for number, height in ((10, 32), (12, 48), (13, 32)):
        page.worksheet.set_row(number - 1, height)
    page.freeze(13, 2)


def _write_csv(source: Source, path: Path) -> None:
    """The columns of report.nfr_wide."""
    columns = {
        p["pollutant"]: re.sub(r"\W", "_", f"{p['pollutant']} {p['unit'].split()[0]}".lower())
        for p in source.pollutants
    } | {column[0]: column[3] for column in _ACTIVITY}
    write_csv(
        path,
        ["year", "template_row", "gnfr", "nfr", "name", "notes", *columns.values()],
        (
            [year, row["position"], row["gnfr"], row["category"], row["name"], row["footnote"]]
            + [source.cell(_TABLE, year, row["category"], item) for item in columns]
            for year in source.years
            for row in source.categories
        ),
    )
