"""Gridded emissions, as a plain CSV with the columns of report.grid."""

from collections import defaultdict
from pathlib import Path
from typing import BinaryIO

from psycopg import sql

from tierfall import progress
from tierfall.database import Connection
from tierfall.errors import TierfallError
from tierfall.formats.cell_source import Selection, reading
from tierfall.output import require_suffix, written_whole

_COLUMNS = ("year", "longitude", "latitude", "gnfr", "pollutant", "tonnes")
_NOT_THE_TEMPLATE = "this is a plain CSV in tonnes, and not the template of Annex V"
_POLLUTANTS_SHOWN = 3


def export_grid(connection: Connection, path: Path, selection: Selection) -> list[str]:
    """Returns remarks for the user."""
    require_suffix(path, ".csv")
    if selection.submission:
        raise TierfallError("a submission does not keep the grid: export it when you freeze")
    with reading(connection, selection) as about:
        if selection.public and about["has_secrets"]:
            raise TierfallError(
                "there is no public grid while a plant is confidential:"
                " its cell, or the sum of the other cells, would give its figures away"
            )
        if not (years := selection.years_among(about["years"] or [])):
            raise TierfallError("the inventory has no figures for the grid")
        with written_whole(path) as draft, draft.open("wb") as file:
            file.write(",".join(_COLUMNS).encode() + b"\n")
            unplaced = {}
            for done, year in enumerate(years):
                progress.report(f"Gridding {year}", done, len(years))
                unplaced[year] = _write_year(connection, year, file)
    return [_NOT_THE_TEMPLATE, *_unplaced_remarks({y: t for y, t in unplaced.items() if t})]


def _write_year(connection: Connection, year: int, file: BinaryIO) -> dict[str, float]:
    """A year has a million rows, so the server writes them. Returns the tonnes with no cell."""
    query = sql.SQL(
        "COPY (SELECT {} FROM report.grid WHERE year = {}"
        " ORDER BY longitude, latitude, gnfr, pollutant) TO STDOUT (FORMAT csv)"
    ).format(sql.SQL(", ").join(map(sql.Identifier, _COLUMNS)), year)
    no_cell = f"{year},,,".encode()
    unplaced: dict[str, float] = defaultdict(float)
    with connection.cursor().copy(query) as copy:
        for row in map(bytes, copy):
            file.write(row)
            if row.startswith(no_cell):
                *_, pollutant, tonnes = row.decode().split(",")
                unplaced[pollutant] += float(tonnes)
    return unplaced


def _unplaced_remarks(unplaced: dict[int, dict[str, float]]) -> list[str]:
    if not unplaced:
        return []
    last = max(unplaced)
    largest = sorted(unplaced[last].items(), key=lambda pair: -pair[1])[:_POLLUTANTS_SHOWN]
    amounts = ", ".join(f"{tonnes:,.7g} t {pollutant}" for pollutant, tonnes in largest)
    others = f", and some in {len(unplaced) - 1} other years" * (len(unplaced) > 1)
    return [
        f"some emissions cannot be placed, and have blank coordinates: in {last} the most are"
        f" {amounts}{others}. Load grid_weights, or give the plants coordinates"
    ]
