"""The layouts of the greenhouse gas tables: one CSV file a sheet, in seeds/crt/ and seeds/crf/.

A line of a file is a row of the sheet, and its columns B, C, ... are the sheet's. `role` says what
the line is:

title, blank, head  Text. In a heading, `<` joins the cell to the left, and `^` the one above.
row, total, foot    The figures of `category` and `part`. A cell is empty for its column's item, `#`
                    if it is shaded, `-` if it stays blank, `:words` for words, or another item.
optional            A row that is written only if it has a figure.
each                A row for every category and part that no other line names.

These take no row of the sheet:

items      The item of each column from here on; a column with none holds labels. `HFC-23*1000` is
           scaled, and `CO2 method|NA` has a default. `@years` is a column for each year, and
           `@change` the change over them, of the line's own `item`. `@part`, `@category`, `@code`
           and `@sector` name the row.
table      The official table that holds the figures, if it is not CRT.
expands    Categories that the template does not list get rows too: `all`, or only a country's `own`.
unwritten  The sheet is read, and not written. Its rows need not be listed.
end        The label of the row at which reading stops.
gas        The label of a row that gives its `item`, in the columns `@gas`, for the category above.
fuel       A row of fuel that `category` and its own rows have, once they are on the sheet.

Columns that have the same item are read as their sum.
"""

import csv
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache

from tierfall.resources import SEEDS

SHADED, BLANK = "#", "-"
GASES = ("CO2", "CH4", "N2O")
# The part and the item that count, under 1A, in the CO2 of all fuels: Table1.A(a), note 3.
STORED_BIOMASS = ("biomass", "CO2 recovered")
PRECURSORS = ("NOx", "CO", "NMVOC", "SOx")
# The label of each row of fuel, for where the template has no line for it.
FUEL_ROWS = {
    "liquid": "Liquid fuels",
    "liquid/aviation-gasoline": "Aviation gasoline",
    "liquid/jet-kerosene": "Jet kerosene",
    "liquid/fuel-oil": "Residual fuel oil",
    "liquid/gas-oil": "Gas/diesel oil",
    "liquid/gasoline": "Gasoline",
    "liquid/lpg": "Liquefied petroleum gases (LPG)",
    "liquid/other": "Other liquid fuels",
    "solid": "Solid fuels",
    "gaseous": "Gaseous fuels",
    "other": "Other fossil fuels",
    "peat": "Peat",
    "biomass": "Biomass",
    "none": "No fuel named",
}
_BODY = ("row", "total", "foot", "optional", "each")


@dataclass(frozen=True)
class Column:
    item: str
    scale: float = 1
    default: str | None = None


@cache
def column(text: str) -> Column:
    text, _, default = text.partition("|")
    item, _, scale = text.partition("*")
    return Column(item, float(scale or 1), default or None)


@dataclass(frozen=True)
class Line:
    role: str
    cells: tuple[str, ...]
    items: tuple[str, ...] = ()
    category: str = ""
    part: str = ""
    item: str = ""
    indent: int = 0

    @property
    def has_figures(self) -> bool:
        return self.role in _BODY

    @property
    def label(self) -> str:
        labels = [cell for cell, item in zip(self.cells, self.items, strict=False) if not item]
        return next((label for label in reversed(labels) if label), "")

    @property
    def is_aside(self) -> bool:
        """An information item names its own items, and is no row of fuel of its category."""
        return self.cells[1] not in ("", SHADED)

    def shows(self) -> list[str]:
        """What each cell holds: an item, a mark, or `:words`."""
        return [
            cell or item if item else f":{cell}" if cell not in (SHADED, BLANK) else cell
            for cell, item in zip(self.cells, self.items, strict=True)
        ]

    def relabelled(self, label: str) -> "Line":
        return replace(self, cells=(label, *self.cells[1:]))


@dataclass(frozen=True)
class Layout:
    sheet: str
    lines: tuple[Line, ...]
    table: str = "CRT"
    expands: str = ""
    written: bool = True
    end: str = ""
    gases: Mapping[str, str] = field(default_factory=dict)  # by the label of their rows
    continued: frozenset[str] = frozenset()  # the categories on all the sheets of its table
    fuels: tuple[Line, ...] = ()

    @property
    def labelled_lines(self) -> list[Line]:
        return [line for line in self.lines if line.has_figures and line.label]

    def fuels_under(self, lineage: Iterable[str]) -> list[Line]:
        """The rows of fuels of the first of these categories that has any."""
        rows = [line for line in (*self.lines, *self.fuels) if line.part and not line.is_aside]
        blocks = ([line for line in rows if line.category == code] for code in lineage)
        return next(filter(None, blocks), [])

    @property
    def by_fuel(self) -> bool:
        return self.table in ("CRT", "Table1.A(a)") and any(line.part for line in self.lines)


@cache
def index(workbook: str) -> dict[str, str]:
    """The subject of each sheet of the template, in its order."""
    with (SEEDS / workbook / "index.csv").open(encoding="utf-8", newline="") as file:
        return {row["sheet"]: row["subject"] for row in csv.DictReader(file)}


@cache
def layouts(workbook: str) -> tuple[Layout, ...]:
    """Those of `crt` or `crf`, in the template's order."""
    sheets = [
        _read(workbook, s) for s in index(workbook) if (SEEDS / workbook / f"{s}.csv").exists()
    ]
    categories: dict[str, set[str]] = defaultdict(set)
    for layout in sheets:
        categories[_table_of(layout)] |= {line.category for line in layout.lines}
    return tuple(replace(s, continued=frozenset(categories[_table_of(s)])) for s in sheets)


def _table_of(layout: Layout) -> str:
    return re.sub(r"s\d$", "", layout.sheet)


def _read(workbook: str, sheet: str) -> Layout:
    with (SEEDS / workbook / f"{sheet}.csv").open(encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)
    lines, fuels, options, gases = [], [], {}, {}
    items = ("",) * (len(header) - 5)
    for row in rows:
        role, category, part, item, indent, *cells = row + [""] * (len(header) - len(row))
        if role == "items":
            items = tuple(cells)
        elif role == "gas":
            gases[cells[0]] = item
        elif role == "fuel":
            fuels.append(Line("row", tuple(cells), items, category, part, item, int(indent or 0)))
        elif role in ("table", "expands", "unwritten", "end"):
            options[role] = cells[0]
        else:
            lines.append(Line(role, tuple(cells), items, category, part, item, int(indent or 0)))
    table, expands = options.get("table", "CRT"), options.get("expands", "")
    return Layout(
        sheet,
        tuple(lines),
        table,
        expands,
        "unwritten" not in options,
        options.get("end", ""),
        gases,
        fuels=tuple(fuels),
    )
