"""What the air pollutant submission holds beside the emissions."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from tierfall.tables.columns import Column, Listed, Number, Text, Year, required
from tierfall.tables.description import FROM_YEAR, POLLUTANT, TO_YEAR, VALUE, YEAR, Description

_AIR_POLLUTANT = replace(POLLUTANT, among="air_pollutant", required=True)


def _country_is_iso2(row: Mapping[str, Any]) -> tuple[str, str] | None:
    if row.get("country") and not re.fullmatch("[A-Z]{2}", row["country"]):
        return "country", "not an ISO2 code, such as ES"
    return None


def _base_year_comes_first(row: Mapping[str, Any]) -> tuple[str, str] | None:
    if row["base_year"] > row["from_year"]:
        return "base_year", "it is later than from_year"
    return None


TABLES = (
    Description(
        "thresholds",
        schema="ref",
        key=[_AIR_POLLUTANT],
        other=[Number("kg_per_year", required=True)],
        order=480,
        also_called=["umbrales"],
    ),
    Description(
        "commitments",
        key=[Text("country"), _AIR_POLLUTANT, required(FROM_YEAR), TO_YEAR],
        other=[
            Year("base_year", required=True, headers=("año base",)),
            Number("reduction_pct", -100, 100, required=True, headers=("reducción (%)",)),
        ],
        internal=[Column("convention")],
        order=490,
        also_called=["compromisos"],
        replaces=["country", "pollutant"],
        checks=[_country_is_iso2, _base_year_comes_first],
    ),
    Description(
        "reported_activity",
        key=[Listed("nfr", required=True), required(YEAR), Text("item", required=True)],
        other=[replace(VALUE, required=False), Text("text")],
        order=500,
        in_template=False,
        replaces=["nfr", "year"],
        remark="Written by `import nfr --live`.",
    ),
)
