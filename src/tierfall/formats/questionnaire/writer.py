"""Workbooks to fill in: plants' questionnaires, or blank tables of every kind."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path

from tierfall.database import Connection, Row, rows_of
from tierfall.database.connection import snapshot
from tierfall.errors import TierfallError
from tierfall.formats.questionnaire.worksheets import Forms, drop_down_lists
from tierfall.formats.workbook import workbook
from tierfall.intake.validation.headers import IGNORED
from tierfall.output import require_suffix
from tierfall.review import code_of
from tierfall.tables import descriptions

_ADVICE = (
    "Fill in the shaded cells. A blank is no value, 0 is zero, and NO, NE, NA or IE is a notation"
    " key. Add rows for anything new."
)
_COLUMNS = {
    "activity_data": f"activity plant technology fuel year value unit {IGNORED} note",
    "measurements": f"activity plant technology fuel year pollutant value unit {IGNORED} note",
    "recoveries": f"activity plant year pollutant biogenic value unit {IGNORED} note",
}
_ASKED = ("value", "flow_nm3_per_h", "hours", "note")
# Each plant's rows of the latest year before the one asked for, activity by activity.
_LATEST = """
SELECT * FROM (
    SELECT
        *,
        coalesce(max(year) FILTER (WHERE year < %(year)s) OVER own, min(year) OVER own) AS latest
    FROM input.{table}
    WHERE plant = ANY(%(plants)s)
    WINDOW own AS (PARTITION BY plant, activity)
) AS given
WHERE year = latest
"""
_RUNNING = """
SELECT plant FROM input.plants
WHERE input.period(opened, closed) @> %s::integer AND plant NOT IN (
    SELECT plant FROM engine.series WHERE plant IS NOT NULL GROUP BY plant
    HAVING bool_and(activity NOT IN (SELECT activity FROM base.reported_activities))
)
ORDER BY plant
"""


def write_questionnaire(connection: Connection, path: Path, plant: str, year: int) -> None:
    require_suffix(path, ".xlsx")
    with snapshot(connection):
        _write(connection, {code_of(connection, "plant", plant) or "": path}, year)


def write_questionnaires(connection: Connection, folder: Path, year: int) -> list[Path]:
    """One for each plant that is open in that year. Fictional plants beside real ones get none."""
    if folder.is_file() or folder.suffix.lower() == ".xlsx":
        raise TierfallError(f"{folder} is a file: with --all, name a folder")
    with snapshot(connection):
        plants = [plant for (plant,) in connection.execute(_RUNNING, [year])]
        if not plants:
            raise TierfallError(f"no plant is open in {year}")
        paths = {plant: folder / f"{stem}-{year}.xlsx" for plant, stem in _stems(plants).items()}
        _write(connection, paths, year)
    return list(paths.values())


def write_blank_tables(connection: Connection, path: Path) -> None:
    require_suffix(path, ".xlsx")
    with snapshot(connection), workbook(path) as book:
        forms = Forms(book, drop_down_lists(connection))
        for table in descriptions().values():
            if table.loadable and table.in_template:
                page = forms.add(table.name, [column.name for column in table.written], [])
                required = [column.name for column in table.written if column.required]
                required += filter(None, [" or ".join(table.one_of)])
                page.put(1, 0, f"Table of {table.name}", "title")
                page.put(
                    2, 0, f"Required: {', '.join(required)}. Leave unused tables empty.", "note"
                )
        forms.finish()


def _write(connection: Connection, paths: Mapping[str, Path], year: int) -> None:
    lists = drop_down_lists(connection)
    asked: dict[tuple[str, str], list[Row]] = defaultdict(list)
    for table in _COLUMNS:
        wanted = {"plants": list(paths), "year": year}
        for given in sorted(rows_of(connection, _LATEST.format(table=table), wanted), key=_order):
            asked[given["plant"], table].append(_asking(given, year))
    for plant, path in paths.items():
        with workbook(path) as book:
            forms = Forms(book, lists)
            for table, columns in _COLUMNS.items():
                rows = asked[plant, table]
                if rows or table != "recoveries":
                    # Only a plant that reports a fossil figure or a concentration sees their columns.
                    further = [c for c in ("scope", *_ASKED[1:3]) if any(c in row for row in rows)]
                    page = forms.add(table, [*columns.split(), *further], rows, _ASKED)
                    title = f"Questionnaire of {plant} for {year}: {table.replace('_', ' ')}"
                    page.put(1, 0, title, "title")
                    page.put(2, 0, _ADVICE, "note")
            forms.finish()


def _order(given: Row) -> list[tuple[bool, str]]:
    names = ("activity", "technology", "fuel", "pollutant", "unit", "biogenic")
    return [(given.get(name) is None, str(given.get(name))) for name in names]


def _asking(given: Row, year: int) -> Row:
    """A stored row, as the row that asks for the same figure in `year`."""
    names = ("activity", "plant", "technology", "fuel", "pollutant", "unit")
    row = {name: given.get(name) for name in names} | {"year": year}
    if given["year"] == year - 1:
        row[IGNORED] = given.get("notation_key") or given["value"]
        if given.get("below_limit"):
            row[IGNORED] = f"<{given['value']:g}"
    if given.get("stated_as_co2e"):
        row["unit"] = f"{given['unit']} CO2e"
    if "biogenic" in given:
        row["biogenic"] = "yes" if given["biogenic"] else "no"
    if given.get("scope") == "fossil":
        row["scope"] = "fossil"
    if given.get("hours") is not None:
        row |= {"flow_nm3_per_h": None, "hours": None}
    return row


def _stems(plants: Sequence[str]) -> dict[str, str]:
    """A file name for each plant that any system accepts, and that no other plant has."""
    stems: dict[str, str] = {}
    taken: set[str] = set()
    for plant in plants:
        plain = re.sub(r"[^\w-]+", "_", plant).strip("_-")[:50] or "plant"
        stem, number = plain, 1
        while stem.casefold() in taken:
            number += 1
            stem = f"{plain}_{number}"
        stems[plant] = stem
        taken.add(stem.casefold())
    return stems
