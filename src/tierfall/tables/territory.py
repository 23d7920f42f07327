"""Where emissions lie."""

from tierfall.tables.columns import Flag, NewName, Number, Text, required
from tierfall.tables.description import (
    ACTIVITY,
    NAME,
    OTHER_SPELLINGS,
    PERIOD,
    PROVINCE,
    TECHNOLOGY,
    Description,
)
from tierfall.tables.sources import LATITUDE, LONGITUDE

WEIGHT = Number("weight", required=True, headers=("peso",))

TABLES = (
    Description(
        "provinces",
        schema="ref",
        key=[NewName("province", required=True)],
        other=[
            NAME,
            Flag("in_emep", default=True),
            Text("outside_for"),
            Flag("in_necd", default=True),
        ],
        internal=[OTHER_SPELLINGS],
        order=30,
        also_called=["provincias"],
        declares="province",
    ),
    Description(
        "proxies",
        key=[required(ACTIVITY), TECHNOLOGY, *PERIOD, required(PROVINCE)],
        other=[WEIGHT],
        order=300,
        replaces=["activity", "technology"],
    ),
    Description(
        "grid_weights",
        key=[ACTIVITY, PROVINCE, required(LONGITUDE), required(LATITUDE), *PERIOD],
        other=[WEIGHT],
        order=310,
        also_called=["malla"],
        replaces=["activity", "province"],
    ),
)
