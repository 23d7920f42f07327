"""Uncertainties, and the guidebook's catalogue."""

from tierfall.tables.columns import Column, Listed, Number, Text, required
from tierfall.tables.description import CATEGORY, FUEL_GROUP, POLLUTANT, Description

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
