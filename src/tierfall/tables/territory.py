"""Where emissions lie."""

from tierfall.tables.columns import NewName, Number, required
from tierfall.tables.description import (
    ACTIVITY,
    NAME,
    OTHER_SPELLINGS,
    PERIOD,
    PROVINCE,
    TECHNOLOGY,
    Description,
)

WEIGHT = Number("weight", required=True, headers=("peso",))

TABLES = (
    Description(
        "provinces",
        schema="ref",
        key=[NewName("province", required=True)],
        other=[NAME],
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
)
