"""Figures that were published elsewhere, and the known reasons why ours differ."""

from dataclasses import replace

from tierfall.tables.columns import Choice, Listed, Technology, Text, required
from tierfall.tables.description import ACTIVITY, PERIOD, POLLUTANT, UNIT, VALUE, YEAR, Description

TABLES = (
    Description(
        "published",
        key=[required(ACTIVITY), required(YEAR), required(POLLUTANT)],
        other=[replace(VALUE, type="numeric", remark="as printed"), UNIT],
        internal=[Text("dimension")],
        order=400,
        also_called=["publicado"],
        only_by_name=True,
        replaces=["activity"],
        remark="The file's name must say `published`.",
    ),
    Description(
        "discrepancies",
        key=[required(ACTIVITY), required(POLLUTANT), *PERIOD],
        other=[
            Choice(
                "cause",
                dict.fromkeys(("misprint", "reconstruction", "unpublished"), ()),
                required=True,
                headers=("causa",),
            ),
            Text("explanation", required=True, headers=("explicación",)),
            Listed("only_fuel", "fuel"),
            Technology("only_technology"),
        ],
        order=410,
        replaces=["activity"],
    ),
)
