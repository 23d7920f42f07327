"""The main greenhouse gas tables of all years, in one workbook."""

from pathlib import Path

from tierfall.database import Connection
from tierfall.formats.cell_source import Selection, read_source
from tierfall.formats.crt.layouts import layouts
from tierfall.formats.crt.sheet_writer import Sheets
from tierfall.formats.workbook import workbook
from tierfall.output import require_suffix, write_csv

_TABLES = ("Table10", "Table1.A(a)", "Table2(I).A-H", "Summary3")


def export_crf(connection: Connection, path: Path, selection: Selection) -> list[str]:
    """Returns remarks for the user."""
    as_csv = require_suffix(path, ".xlsx", ".csv") == ".csv"
    source = read_source(connection, "CRF", _TABLES, selection)
    if as_csv:
        header = ["official_table", "year", "category", "part", "item", "value"]
        cells = (
            [*key, cell] for key, cell in sorted(source.cells.items()) if key[1] in source.years
        )
        write_csv(path, header, cells)
        return []
    sheets = Sheets(source)
    with workbook(path, source.made) as book:
        for layout in layouts("crf"):
            sheets.write_years(book, layout)
    return source.remarks
