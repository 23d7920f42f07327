"""What the air pollutant submission holds beside the emissions."""

from dataclasses import replace

from tierfall.tables.columns import Listed, Text, required
from tierfall.tables.description import VALUE, YEAR, Description

TABLES = (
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
