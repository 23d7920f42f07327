"""What the air pollutant submission holds beside the emissions."""

from dataclasses import replace

from tierfall.tables.columns import Column, Listed, Number, Text, Year, required
from tierfall.tables.description import FROM_YEAR, POLLUTANT, TO_YEAR, VALUE, YEAR, Description

TABLES = (
    Description(
        "thresholds",
        schema="ref",
        key=[required(POLLUTANT)],
        other=[Number("kg_per_year", required=True)],
        order=480,
        also_called=["umbrales"],
    ),
    Description(
        "commitments",
        key=[Text("country"), required(POLLUTANT), required(FROM_YEAR), TO_YEAR],
        other=[
            Year("base_year", required=True, headers=("año base",)),
            Number("reduction_pct", -100, 100, required=True, headers=("reducción (%)",)),
        ],
        internal=[Column("convention")],
        order=490,
        also_called=["compromisos"],
        replaces=["country", "pollutant"],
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
