"""Fills in the JSON file that a country exports from the UNFCCC's reporting tool.

The format is pieced together from programs that read and write it. It was never tried on the tool.
"""

from collections import defaultdict
from pathlib import Path

from tierfall.database import Connection, rows_of
from tierfall.database.connection import snapshot
from tierfall.errors import TierfallError
from tierfall.formats.cell_source import Selection, Source, read_source
from tierfall.formats.crt.layouts import PRECURSORS
from tierfall.formats.etf.filling import Filler
from tierfall.formats.etf.levels import Figure, Tree
from tierfall.formats.etf.listing import list_beside
from tierfall.formats.etf.template import Template
from tierfall.formats.etf.variables import Place, Variables
from tierfall.output import require_suffix

UNTRIED = (
    "this file's format is pieced together from other programs, and was never tried against the"
    " real reporting tool: after importing it, compare the tool's totals with `export crt`"
)
# The tool works these out from figures that are sent, or has no place for them.
_DERIVED_ROWS = ("TOTAL", "1D3", "1D1(bio)", "BIO", "IND")
_DERIVED_ENDINGS = (" factor", " CO2e", "description", "N2O plants", "N2O effluent")
_GIVEN = ("given GE", "given Ym", "given MCF", "given sludge", "given nitrogen")
_SUMMING = """
SELECT parent FROM ref.categories WHERE convention = 'CRF'
GROUP BY parent HAVING bool_and(tables.adds_up(category, parent, '', 'production'))
"""


def export_etf(connection: Connection, out: Path, selection: Selection) -> list[str]:
    """Returns remarks for the user. What is not sent is listed in a CSV file beside `out`."""
    require_suffix(out, ".json")
    if selection.template is None:
        raise TierfallError("etf needs a template: the JSON file that the reporting tool exports")
    if out.resolve() == selection.template.resolve():
        raise TierfallError(f"{out} is the template: write to another file")
    template = Template(selection.template)
    with snapshot(connection):
        listed = {
            row["uid"]: row["name"] for row in rows_of(connection, "TABLE input.etf_variables")
        }
        own = rows_of(connection, "TABLE input.etf_uids")
        if not listed and not own:
            raise TierfallError(
                "no variable of the reporting tool is known: run `import variables` first"
            )
        source = read_source(connection, "CRF", ["CRT", "Summary3", "Table9"], selection)
        categories = rows_of(connection, "SELECT * FROM ref.categories WHERE convention = 'CRF'")
        summing = {row["parent"] for row in rows_of(connection, _SUMMING)}
        query = "SELECT pollutant, gwp FROM ref.gwp WHERE gwp_set = %s"
        gwp = {row["pollutant"]: row["gwp"] for row in rows_of(connection, query, [source.gwp_set])}
    years = [year for year in source.years if year in template.entries]
    absent = [str(year) for year in source.years if year not in years]
    if not years or (absent and selection.years):
        has = ", ".join(map(str, template.entries)) or "none"
        raise TierfallError(f"{selection.template} has no year {absent[0]} (its years: {has})")

    variables = Variables(listed, own, categories, source.pollutants)
    sectors = {
        variables.by_uid[uid].place.category[0]
        for entries in template.entries.values()
        for uid in entries.keys() & variables.by_uid.keys()
    }
    parents = {row["category"]: row["parent"] for row in categories}
    families = {row["pollutant"]: row["family"] for row in source.pollutants} | {
        p: p for p in PRECURSORS
    }
    filler = Filler(template, variables, Tree(parents, summing), families)
    figures, methods = _by_year(source, parents)
    for year in years:
        filler.fill(year, figures[year], methods[year])
    template.write(out)

    remarks = [UNTRIED, *list_beside(out, filler.account, source, gwp)]
    if absent:
        remarks.append(
            f"years that the template lacks are not sent: {len(absent)}, from {absent[0]} to {absent[-1]}"
        )
    if len(sectors) == 1 and filler.account.sectors - sectors - {"I"}:
        remarks.append(
            f"the template holds only sector {min(sectors)}, and the file now holds others too"
        )
    return remarks


def _by_year(
    source: Source, parents: dict[str, str | None]
) -> tuple[dict[int, dict[Place, Figure]], dict[int, dict[Place, str]]]:
    """The figures that the tool takes as inputs, and the methods and types of factor."""
    figures: dict[int, dict[Place, Figure]] = defaultdict(dict)
    methods: dict[int, dict[Place, str]] = defaultdict(dict)
    for (table, year, category, part, item), figure in sorted(source.cells.items()):
        if table == "Summary3":
            methods[year][Place(category, "", item.replace(" factor", " factor type"))] = str(
                figure
            )
        elif table == "Table9":  # by gas and key. An NE that nobody declared is left to the tool.
            if item == "NE" and category in parents:
                figures[year].setdefault(Place(category, "", part), "NE")
        elif category in parents and part != "none" and _is_input(category, item):
            figures[year][Place(category, part, item)] = figure
    return figures, methods


def _is_input(category: str, item: str) -> bool:
    return not (
        category in _DERIVED_ROWS
        or item.endswith(_DERIVED_ENDINGS)
        or (item.startswith("given ") and item not in _GIVEN)
        or (item == "CH4 recovered" and category.startswith("5"))  # it is sent as flared and used
    )
