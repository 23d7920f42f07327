"""Turns the cells of the CRT's Table1.A(b) and Table1.A(d) into rows of the energy balance."""

from collections.abc import Iterator, Mapping

from tierfall.formats.crt.workbook_figures import stored_keys

Cells = Mapping[tuple[str, str, str], float | str]  # by table, row and column
Record = dict[str, object]

SUPPLY, NON_ENERGY = "Table1.A(b)", "Table1.A(d)"
_FLOWS = ("production", "imports", "exports", "bunkers", "stock_change")
# A row of the template is named after the fuel that stands for it, but for these.
_FUELS = {
    "other-peat": "peat",
    "other-biomass": "municipal-waste-biomass",
    **{f"other-{group}": f"reported-{group}" for group in ("liquid", "solid", "gaseous", "other")},
}


def balance_rows(year: int, cells: Cells) -> list[Record]:
    """Quantities come in TJ, each with the carbon factor and the oxidation of its row."""
    lines = dict.fromkeys(row for table, row, item in cells if table == SUPPLY and item in _FLOWS)
    return [
        {"fuel": _FUELS.get(line, line), "year": year, **flow}
        for line in lines
        for flow in _flows(
            *(
                {i: v for (t, row, i), v in cells.items() if (t, row) == (table, line)}
                for table in (SUPPLY, NON_ENERGY)
            )
        )
    ]


def unknown_cells(cells: Cells) -> list[str]:
    """Those that say C or NE. They count as zero, though something is there."""
    return [
        f"{item} of {row}"
        for (table, row, item), cell in cells.items()
        if table == SUPPLY and item in (*_FLOWS, "excluded carbon")
        if isinstance(cell, str) and {"C", "NE"} & set(cell.split(","))
    ]


def _flows(
    supply: Mapping[str, float | str], non_energy: Mapping[str, float | str]
) -> Iterator[Record]:
    to_tj, carbon = _number(supply.get("conversion factor")), _number(supply.get("carbon factor"))
    shared = {"carbon_t_per_tj": carbon, "oxidation": _number(supply.get("oxidation"))}
    for flow in _FLOWS:
        given = supply.get(flow)
        if isinstance(given, str):
            yield {"flow": flow, "notation_key": stored_keys(given), **shared}
        elif given is not None and to_tj is None:
            yield {"flow": flow, "value": given, "unit": supply.get("unit"), **shared}
        elif given is not None and to_tj is not None:
            yield {"flow": flow, "value": given * to_tj, "unit": "TJ", **shared}

    # The carbon that a country excludes may be only a part of that in its non-energy use.
    excluded, used = supply.get("excluded carbon"), _number(non_energy.get("non_energy"))
    excluded_t = 1000 * (_number(excluded) or 0)
    if not used and excluded_t and carbon:
        used = excluded_t / carbon
    if used:
        shared["carbon_t_per_tj"] = excluded_t / used
        yield {"flow": "non_energy", "value": used, "unit": "TJ", **shared}
    elif isinstance(excluded, str):
        yield {"flow": "non_energy", "notation_key": stored_keys(excluded), **shared}


def _number(cell: float | str | None) -> float | None:
    return None if isinstance(cell, str) else cell
