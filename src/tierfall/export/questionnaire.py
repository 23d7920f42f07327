"""Workbooks to fill in: one plant's questionnaire, or blank tables of every kind."""

from collections.abc import Sequence
from pathlib import Path

from tierfall.database import Connection, Row, rows_of
from tierfall.database.connection import snapshot
from tierfall.export.workbook import Book, Page, workbook
from tierfall.intake.checking.cells import CHOICES, FLAGS, KEYS, RANGES
from tierfall.intake.checking.headers import IGNORED
from tierfall.intake.checking.kinds import KINDS
from tierfall.intake.load import LISTS_SHEET
from tierfall.intake.reading.sheet import column_letters
from tierfall.output import require_suffix
from tierfall.review import code_of

_HEADER_ROW, _SPARE_ROWS = 4, 500
_ADVICE = (
    "Fill in the shaded cells. A blank is no value, 0 is zero, and NO, NE, NA or IE is a notation"
    " key. Add rows for anything new."
)
# The rows of the plant's latest year before the one asked for, with last year's values.
_STREAMS = """
SELECT
    activity, plant, technology, fuel, %(year)s::integer AS year, {pollutant} NULL AS value, unit,
    CASE WHEN year = %(year)s - 1 THEN coalesce(to_jsonb(value), to_jsonb(notation_key)) END
        AS previous_value,
    NULL AS note
FROM input.{table} AS given
WHERE plant = %(plant)s AND year = (
    SELECT coalesce(max(year) FILTER (WHERE year < %(year)s), min(year)) FROM input.{table}
    WHERE plant = %(plant)s AND activity = given.activity
)
ORDER BY activity, technology, fuel, {pollutant} unit
"""
_LISTS = {
    "activity": "SELECT activity FROM input.activities WHERE NOT stand_in ORDER BY 1",
    "fuel": "SELECT fuel FROM ref.fuels ORDER BY 1",
    "fuel_group": "SELECT fuel_group FROM ref.fuel_groups ORDER BY position",
    "pollutant": "SELECT pollutant FROM ref.pollutants ORDER BY position",
    "province": "SELECT province FROM ref.provinces ORDER BY 1",
    "activity_data.unit": "SELECT unit FROM ref.units ORDER BY dimension <> 'mass', dimension, scale",
    "measurements.unit": "SELECT unit FROM ref.units WHERE dimension = 'mass' ORDER BY scale",
    "factors.unit": "SELECT unit FROM ref.factor_units ORDER BY dimension, scale, unit",
}


def write_questionnaire(connection: Connection, path: Path, plant: str, year: int) -> None:
    require_suffix(path, ".xlsx")
    with snapshot(connection), workbook(path) as book:
        plant = code_of(connection, "plant", plant) or ""
        forms = _Forms(connection, book)
        for table, pollutant in (("activity_data", ""), ("measurements", "pollutant,")):
            query = _STREAMS.format(table=table, pollutant=pollutant)
            rows = rows_of(connection, query, {"plant": plant, "year": year})
            header = (
                f"activity plant technology fuel year {pollutant[:-1]} value unit {IGNORED} note"
            )
            page = forms.add(table, header.split(), rows)
            page.put(
                1, 0, f"Questionnaire of {plant} for {year}: {table.replace('_', ' ')}", "title"
            )
            page.put(2, 0, _ADVICE, "note")
        forms.finish()


def write_blank_tables(connection: Connection, path: Path) -> None:
    require_suffix(path, ".xlsx")
    with snapshot(connection), workbook(path) as book:
        forms = _Forms(connection, book)
        for kind in KINDS:
            if kind.name != "reported_activity":  # only an import writes it
                page = forms.add(kind.name, kind.columns, [])
                required = [*kind.required, *filter(None, [" or ".join(kind.one_of)])]
                page.put(1, 0, f"Table of {kind.name}", "title")
                page.put(
                    2, 0, f"Required: {', '.join(required)}. Leave unused tables empty.", "note"
                )
        forms.finish()


class _Forms:
    """Worksheets with drop-down lists, whose choices stand on a hidden sheet."""

    def __init__(self, connection: Connection, book: Book) -> None:
        self._book = book
        self._lists = {
            name: [row[0] for row in connection.execute(q.encode())] for name, q in _LISTS.items()
        }
        self._lists |= {column: list(choices) for column, choices in CHOICES.items()}
        self._lists |= {"key": list(KEYS[:-1]), **{flag: ["yes", "no"] for flag in FLAGS}}

    def add(self, table: str, columns: Sequence[str], rows: list[Row]) -> Page:
        page = self._book.page(table)
        page.put_row(_HEADER_ROW, 0, columns, "header")
        for index, column in enumerate(columns):
            # Codes are typed as text, so that 08 and 04.04.02 are not turned into something else.
            numeric = column in RANGES or column.endswith(("year", "value"))
            style = self._book.format("plain" if numeric else "text")
            page.worksheet.set_column(
                index, index, max(len(column) + 4, 12 if numeric else 26), style
            )
            for number, row in enumerate(rows, start=_HEADER_ROW + 1):
                page.put(
                    number, index, row[column], "entry" if column in ("value", "note") else "label"
                )
            name = column if column in self._lists else f"{table}.{column}"
            if choices := self._lists.get(name):
                letter = column_letters(list(self._lists).index(name))
                rule = {
                    "validate": "list",
                    "source": f"={LISTS_SHEET}!${letter}$1:${letter}${len(choices)}",
                }
                # A name that the list lacks may be declared in the same load, so it only warns.
                last = _HEADER_ROW + len(rows) + _SPARE_ROWS
                page.worksheet.data_validation(
                    _HEADER_ROW, index, last, index, rule | {"error_type": "warning"}
                )
        page.freeze(_HEADER_ROW, 0)
        return page

    def finish(self) -> None:
        page = self._book.page(LISTS_SHEET)
        for index, choices in enumerate(self._lists.values()):
            for number, choice in enumerate(choices, start=1):
                page.put(number, index, choice)
        page.worksheet.hide()
