"""Worksheets to fill in, with drop-down lists whose choices stand on a hidden sheet."""

from collections.abc import Mapping, Sequence

from tierfall.database import Connection, Row
from tierfall.formats.workbook import Book, Page
from tierfall.intake.reading.sheet import column_letters
from tierfall.intake.validation.cells import KEYS
from tierfall.intake.validation.selection import LISTS_SHEET
from tierfall.tables import descriptions
from tierfall.tables.columns import Choice, Figure, Flag, Number, Year

_HEADER_ROW, _SPARE_ROWS = 4, 500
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


def drop_down_lists(connection: Connection) -> dict[str, list[str]]:
    """The choices by column, or by table.column where they depend on the table."""
    lists = {name: [row[0] for row in connection.execute(q.encode())] for name, q in _LISTS.items()}
    lists |= {"key": list(KEYS[:-1]), "flag": ["yes", "no"]}
    for table in descriptions().values():
        for column in table.written if table.loadable else ():
            if isinstance(column, Choice):
                lists[f"{table.name}.{column.name}"] = list(column.choices)
    return lists | {"recoveries.unit": lists["measurements.unit"]}


class Forms:
    def __init__(self, book: Book, lists: Mapping[str, Sequence[str]]) -> None:
        self._book, self._lists = book, lists

    def add(
        self, table: str, columns: Sequence[str], rows: Sequence[Row], asked: Sequence[str] = ()
    ) -> Page:
        """The cells of the columns `asked` are shaded."""
        page = self._book.page(table)
        page.put_row(_HEADER_ROW, 0, columns, "header")
        described = {column.name: column for column in descriptions()[table].written}
        for index, column in enumerate(columns):
            # Codes are typed as text, so that 08 and 04.04.02 are not turned into something else.
            numeric = column not in described or isinstance(
                described[column], Figure | Number | Year
            )
            style = self._book.format("plain" if numeric else "text")
            width = max(len(column) + 4, 12 if numeric else 26)
            page.worksheet.set_column(index, index, width, style)
            for number, row in enumerate(rows, start=_HEADER_ROW + 1):
                page.put(number, index, row.get(column), "entry" if column in asked else "label")
            names = ["flag"] if isinstance(described.get(column), Flag) else []
            for name in (*names, f"{table}.{column}", column):
                if self._lists.get(name):
                    self._offer(page, name, index, len(rows))
                    break
        page.freeze(_HEADER_ROW, 0)
        return page

    def finish(self) -> None:
        page = self._book.page(LISTS_SHEET)
        for index, choices in enumerate(self._lists.values()):
            for number, choice in enumerate(choices, start=1):
                page.put(number, index, choice)
        page.worksheet.hide()

    def _offer(self, page: Page, name: str, column: int, rows: int) -> None:
        letter = column_letters(list(self._lists).index(name))
        rule = {
            "validate": "list",
            "source": f"={LISTS_SHEET}!${letter}$1:${letter}${len(self._lists[name])}",
            # A name that the list lacks may be declared in the same load, so it only warns.
            "error_type": "warning",
        }
        last = _HEADER_ROW + rows + _SPARE_ROWS
        page.worksheet.data_validation(_HEADER_ROW, column, last, column, rule)
