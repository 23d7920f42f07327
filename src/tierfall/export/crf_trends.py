"""Table10, the trends: every year up to the last one exported."""

from functools import partial

from tierfall.export.crf_pages import (
    CATEGORIES,
    FAMILIES,
    WITHOUT_LULUCF,
    Line,
    label,
    start_page,
    summary_lines,
    summary_rows,
    write_lines,
)
from tierfall.export.source import Source
from tierfall.export.workbook import Book, Value
from tierfall.intake.reading.sheet import column_letters

_GASES = ("CO2", "CH4", "N2O")
_EQUIVALENTS = "CO2 equivalents (kt)"


def write_trends(book: Book, source: Source) -> None:
    years = [year for year in source.all_years if year <= source.years[-1]]
    trends = _Trends(source, years)
    sheets = [
        ("GHG CO2 eq emissions", _EQUIVALENTS, trends.by_category("Total CO2e", "CO2 equivalent")),
        *((gas, "(kt)", trends.by_category(gas, gas)) for gas in _GASES),
        ("HFCs, PFCs, SF6, and NF3", "(kt)", trends.fluorinated()),
        ("SUMMARY", _EQUIVALENTS, trends.summary()),
    ]
    for number, (subject, unit, lines) in enumerate(sheets, start=1):
        titles = ["TABLE 10 EMISSION TRENDS", subject, f"(Sheet {number} of {len(sheets)})"]
        page = start_page(book, source, f"Table10s{number}", titles, len(years) + 1)
        page.heading("B8:B9", CATEGORIES)
        page.put_row(8, 2, [*years, "Change from base to latest reported year"], "header")
        page.heading(f"C9:{column_letters(len(years) + 1)}9" if len(years) > 1 else "C9", unit)
        page.put(9, len(years) + 2, "%", "header")
        page.worksheet.set_row(7, 48)
        write_lines(page, lines)


class _Trends:
    def __init__(self, source: Source, years: list[int]) -> None:
        self._source, self._years = source, years

    def _series(self, item: str, code: str = "TOTAL") -> list[Value]:
        """An HFC or PFC that has neither a figure nor a key anywhere is not estimated."""
        cell = partial(self._source.cell, "Table10")
        cells = [cell(year, code, item) for year in self._years]
        return [
            *("NE" if c is None else c for c in cells),
            cell(self._years[-1], code, item, "change"),
        ]

    def by_category(self, item: str, name: str) -> list[Line]:
        return [
            *summary_lines(self._source, partial(self._series, item), total=item not in _GASES),
            Line(""),
            Line(
                f"Total {name} emissions without LULUCF",
                self._series(item, WITHOUT_LULUCF),
                "strong label",
            ),
            Line(f"Total {name} emissions with LULUCF", self._series(item), "strong label"),
        ]

    def fluorinated(self) -> list[Line]:
        def total(family: str, name: str) -> Line:
            return Line(
                f"Emissions of {name} - {_EQUIVALENTS}",
                self._series(f"{family} CO2e"),
                "strong label",
            )

        lines = [total("HFCs and PFCs", "HFCs and PFCs")]
        for family, name in FAMILIES.items():
            if family not in _GASES:
                lines.append(total(family, name))
                lines += [
                    Line(
                        gas["name"] if "mix" in gas["label"] else gas["label"],
                        self._series(gas["pollutant"]),
                    )
                    for gas in self._source.pollutants
                    if gas["family"] == family != "HFC-PFC-mix"
                ]
        return lines

    def summary(self) -> list[Line]:
        lines = []
        for family, name in FAMILIES.items():
            item = f"{family} CO2e"
            if family in _GASES:
                of_land = f"{'net ' * (family == 'CO2')}{family} from LULUCF"
                lines.append(
                    Line(f"{name} emissions without {of_land}", self._series(item, WITHOUT_LULUCF))
                )
                name = f"{name} emissions with {of_land}"
            lines.append(Line(name, self._series(item)))
        total = partial(self._series, "Total CO2e")
        sectors = [row for row in summary_rows(self._source) if row["parent"] == "TOTAL"]
        return [
            *lines,
            Line("Total (without LULUCF)", total(WITHOUT_LULUCF), "strong label"),
            Line("Total (with LULUCF)", total(), "strong label"),
            Line(""),
            *(Line(label(sector), total(sector["category"])) for sector in sectors),
        ]
