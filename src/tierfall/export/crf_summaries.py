"""Summary2 (CO2 equivalents) and Summary3 (methods and types of factor)."""

from tierfall.export.crf_pages import (
    CATEGORIES,
    FAMILIES,
    WITHOUT_LULUCF,
    Line,
    start_page,
    summary_lines,
    write_years,
)
from tierfall.export.source import Source
from tierfall.export.workbook import Book, Value
from tierfall.intake.reading.sheet import column_letters


def write_equivalents(book: Book, source: Source) -> None:
    titles = ["SUMMARY 2 SUMMARY REPORT FOR CO2 EQUIVALENT EMISSIONS", "(Sheet 1 of 1)"]
    page = start_page(book, source, "Summary2", titles, len(FAMILIES) + 1)
    page.heading("B8:B9", CATEGORIES)
    page.put_row(8, 2, [*FAMILIES.values(), "Total"], "header")
    page.heading("C9:K9", "CO2 equivalents (kt)")
    page.worksheet.set_row(7, 48)

    def lines_of(year: int) -> list[Line]:
        def cells(code: str) -> list[Value]:
            return [
                source.cell("Table10", year, code, f"{gas} CO2e") for gas in (*FAMILIES, "Total")
            ]

        return [
            *summary_lines(source, cells),
            Line(""),
            Line(
                "Total CO2 equivalent emissions without LULUCF",
                cells(WITHOUT_LULUCF),
                "strong label",
            ),
            Line("Total CO2 equivalent emissions with LULUCF", cells("TOTAL"), "strong label"),
        ]

    write_years(page, source, lines_of)


def write_methods(book: Book, source: Source) -> None:
    titles = ["SUMMARY 3 SUMMARY REPORT FOR METHODS AND EMISSION FACTORS USED", "(Sheet 1 of 1)"]
    page = start_page(book, source, "Summary3", titles, 2 * len(FAMILIES))
    page.heading("B8:B9", CATEGORIES)
    for place, heading in enumerate(FAMILIES.values(), start=1):
        page.heading(f"{column_letters(2 * place)}8:{column_letters(2 * place + 1)}8", heading)
    page.put_row(9, 2, ["Method applied", "Emission factor"] * len(FAMILIES), "header")

    def lines_of(year: int) -> list[Line]:
        def cells(code: str) -> list[Value]:
            """Where nothing was estimated, the key of the emission stands for the method."""
            return [
                source.cell("Summary3", year, code, f"{gas} {column}")
                or source.cell("Table10", year, code, f"{gas} CO2e")
                for gas in FAMILIES
                for column in ("method", "factor")
            ]

        return summary_lines(source, cells, total=False, memo=False)

    write_years(page, source, lines_of)
