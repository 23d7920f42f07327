"""What the inventory is assessed with: uncertainties, the energy balance and the guidebook."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from tierfall.tables.columns import Choice, Column, Flag, Listed, Number, Text, required
from tierfall.tables.description import (
    CATEGORY,
    FUEL,
    FUEL_GROUP,
    POLLUTANT,
    UNIT,
    VALUE,
    YEAR,
    Description,
)

_FLOW = Choice(
    "flow",
    {
        "production": ("producción",),
        "imports": ("import", "importaciones"),
        "exports": ("export", "exportaciones"),
        "bunkers": ("international bunkers", "búnkeres"),
        "stock_change": ("stock change", "stock changes", "variación de existencias"),
        "non_energy": ("non-energy", "non-energy use", "usos no energéticos"),
    },
    required=True,
    headers=("flujo",),
)


def _only_stocks_fall(row: Mapping[str, Any]) -> tuple[str, str] | None:
    if row["value"] is not None and row["value"] < 0 and row["flow"] != "stock_change":
        return "value", f"{row['flow']} cannot be negative: the flow gives the sign"
    return None


def _measures_fuel(row: Mapping[str, Any]) -> tuple[str, str] | None:
    if row["unit"] and row["dimension"] not in ("energy", "gross_energy", "mass", "volume"):
        return "unit", f"not a unit of energy, mass or volume: it measures {row['dimension']}"
    return None


TABLES = (
    Description(
        "uncertainties",
        key=[required(CATEGORY), required(POLLUTANT), FUEL_GROUP],
        other=[
            Number(
                "activity_pct",
                required=True,
                headers=("inc. VA", "inc. VA (%)", "incertidumbre actividad"),
            ),
            Number(
                "factor_pct",
                required=True,
                headers=("inc. FE", "inc. FE (%)", "incertidumbre factor"),
            ),
        ],
        internal=[Text("convention", null=False)],
        order=290,
        also_called=["incertidumbres"],
        replaces=["category", "pollutant"],
    ),
    Description(
        "energy_balance",
        key=[required(FUEL), required(YEAR), _FLOW],
        other=[
            replace(VALUE, keys=True, null=True, remark="a rise in stocks is positive"),
            replace(UNIT, of="activity", null=True),
            Number("carbon_t_per_tj", 0, 200, headers=("carbon (t/TJ)", "carbono (t/TJ)")),
            Number("oxidation", 0, 1, fraction=True),
        ],
        derived=[Text("notation_key")],
        order=300,
        also_called=["balance energético"],
        replaces=["fuel", "year"],
        checks=[_only_stocks_fall, _measures_fuel],
    ),
    Description(
        "balance_fuels",
        key=[Text("fuel", required=True)],
        other=[Text("balance_row"), Flag("secondary")],
        schema="ref",
        provenance=False,
        loadable=False,
    ),
    Description(
        "key_category_rows",
        key=[Text(name, required=True) for name in ("category", "fuel_group", "gas")],
        schema="ref",
        provenance=False,
        loadable=False,
    ),
    Description(
        "guidebook",
        key=[Column("entry", type="integer", required=True)],
        other=[
            *map(Text, ("chapter", "sector", "table_code", "type", "technology", "fuel")),
            *map(Text, ("abatement", "region", "printed_pollutant", "printed_value")),
            Text("printed_unit"),
            Listed("pollutant"),
            Number("value"),
            *map(Text, ("unit", "basis", "tier")),
            Number("ci_lower"),
            Number("ci_upper"),
            Text("problem"),
        ],
        loadable=False,
    ),
)
