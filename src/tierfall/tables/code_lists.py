"""Units, fuels and pollutants. `init` fills them from seeds/code-lists/."""

from dataclasses import replace

from tierfall.tables.columns import Column, Listed, NewName, Number, Text, Year, required
from tierfall.tables.description import (
    FUEL_GROUP,
    NAME,
    OTHER_SPELLINGS,
    POLLUTANT,
    Description,
)

_POSITION = Column("position", type="integer", required=True)

TABLES = (
    Description(
        "units",
        schema="ref",
        key=[NewName("unit", required=True)],
        other=[
            Text("dimension", required=True, headers=("dimensión",)),
            Number(
                "scale",
                above_zero=True,
                required=True,
                headers=("escala",),
                remark="t, GJ or m3 in one unit; 1 for a new count",
            ),
        ],
        internal=[OTHER_SPELLINGS],
        order=20,
        also_called=["unidades"],
        declares="unit",
    ),
    Description(
        "factor_units",
        schema="ref",
        key=[Text("unit", required=True)],
        other=[
            Text("dimension"),
            Listed("base_pollutant", "pollutant"),
            Number("scale", required=True),
        ],
        provenance=False,
        loadable=False,
    ),
    Description(
        "fuel_groups",
        schema="ref",
        key=[Text("fuel_group", required=True)],
        other=[
            required(NAME),
            Listed("nfr_group", "fuel_group", required=True),
            _POSITION,
            OTHER_SPELLINGS,
        ],
        provenance=False,
        loadable=False,
    ),
    Description(
        "fuels",
        schema="ref",
        key=[NewName("fuel", required=True)],
        other=[
            NAME,
            replace(
                FUEL_GROUP, required=True, remark="liquid, solid, gaseous, other, peat, biomass"
            ),
        ],
        internal=[OTHER_SPELLINGS],
        order=40,
        also_called=["combustibles"],
        declares="fuel",
    ),
    Description(
        "pollutants",
        schema="ref",
        key=[Text("pollutant", required=True)],
        other=[
            required(NAME),
            Text("convention", required=True),
            Text("family", required=True),
            Text("unit", required=True),
            Text("unit_label", required=True),
            Text("label", required=True),
            _POSITION,
            Year("required_from"),
            Listed("part_of", "pollutant"),
            OTHER_SPELLINGS,
        ],
        provenance=False,
        loadable=False,
    ),
    Description(
        "gwp",
        schema="ref",
        key=[Text("gwp_set", required=True), required(POLLUTANT)],
        other=[Number("gwp", required=True)],
        provenance=False,
        loadable=False,
    ),
)
