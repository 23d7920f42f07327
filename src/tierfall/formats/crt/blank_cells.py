"""What a cell of a greenhouse gas table shows, where the views have no row for it."""

from tierfall.formats.cell_source import Source
from tierfall.formats.crt.layouts import GASES
from tierfall.formats.workbook import Value

CONFIDENTIAL = "C"


class Cells:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.rows: dict[tuple[str, int], dict[str, dict[str, None]]] = {}  # parts, by category
        for table, year, category, part, _ in source.cells:
            self.rows.setdefault((table, year), {}).setdefault(category, {})[part] = None

    def given(self, table: str, year: int, category: str, part: str, item: str) -> Value:
        return self.source.cells.get((table, year, category, part, item))

    def shown(self, table: str, year: int, category: str, part: str, item: str) -> Value:
        """The CRT's figures leave out every key that follows from another cell."""
        cell = self.given(table, year, category, part, item)
        if cell is not None or table != "CRT" or item in ("description", "unit"):
            return cell

        def beside(other: str, of: str = part) -> Value:
            return self.shown(table, year, category, of, other)

        if item.endswith(" factor"):
            emission = beside(item.removesuffix(" factor"))
            quantity = self.given(table, year, category, part, "production")
            return next((key for key in (emission, quantity) if isinstance(key, str)), "NA")
        if item == "CH4 recovered used" and _is_figure(beside("CH4 recovered flared")):
            return "IE"
        if item == "N2O plants" and _is_figure(beside("N2O")):
            return "IE"
        whole = beside(item, "") if part else None
        gas, _, what = item.partition(" ")
        if gas in GASES and what.startswith("recovered"):
            emission = beside(gas)
            return "NO" if _is_figure(emission) or part else emission
        return "NE" if whole is None or _is_figure(whole) else whole

    def base_year(self) -> int:
        """An imported submission does not say which it is."""
        years = self.source.all_years
        said = self.given("CRT", years[-1], "TOTAL", "", "base year")
        return int(said) if said else max(1990, years[0])

    def change(self, table: str, year: int, category: str, item: str) -> Value:
        """Since the base year, in per cent, from the cells that are shown: so C stays C."""
        if table != "CRT":
            return self.given(table, year, category, "change", item)
        then, now = (self.given(table, y, category, "", item) for y in (self.base_year(), year))
        if CONFIDENTIAL in (then, now):
            return CONFIDENTIAL
        if isinstance(then, float) and isinstance(now, float) and then and year > self.base_year():
            return 100 * (now / then - 1)
        return "–"


def _is_figure(cell: Value) -> bool:
    return isinstance(cell, float) or cell == CONFIDENTIAL
