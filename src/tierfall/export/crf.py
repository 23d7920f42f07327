"""The CRF (CRT) workbook. Its labels, order and units are those of the Common Reporting Tables."""

from pathlib import Path

from tierfall.database import Connection
from tierfall.export import crf_background, crf_summaries, crf_trends
from tierfall.export.source import Selection, read_source
from tierfall.export.workbook import workbook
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
    with workbook(path, source.made) as book:
        crf_background.write_fuel_combustion(book, source)
        crf_background.write_industrial_processes(book, source)
        crf_summaries.write_equivalents(book, source)
        crf_summaries.write_methods(book, source)
        crf_trends.write_trends(book, source)
    return source.remarks
