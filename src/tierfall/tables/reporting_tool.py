"""The variables of the UNFCCC's reporting tool: its own list, and those of a country's own rows."""

import re
from collections.abc import Mapping
from typing import Any

from tierfall.tables.columns import Choice, Listed, Text
from tierfall.tables.description import POLLUTANT, Description

STANDARD_UID = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}", re.IGNORECASE)
_OWN_UID = re.compile(r"[0-9a-f]{24}", re.IGNORECASE)
_MEASURES = {
    "emissions": ("emission",),
    "activity_data": ("activity data", "fuel consumption"),
    "recovery": ("amount captured",),
    "method": (),
    "factor_type": ("emission factor information",),
}


def _is_uid(row: Mapping[str, Any]) -> tuple[str, str] | None:
    if STANDARD_UID.fullmatch(row["uid"]) or _OWN_UID.fullmatch(row["uid"]):
        return None
    return "uid", "not a UID, which is 24 hexadecimal digits, or 32 with four hyphens"


def _gas_fits(row: Mapping[str, Any]) -> tuple[str, str] | None:
    if (row["measure"] == "activity_data") == (row["pollutant"] is None):
        return None
    return "pollutant", "activity data names no gas, and every other measure names one"


TABLES = (
    Description(
        "etf_variables",
        key=[Text("uid", required=True)],
        other=[Text("name", required=True)],
        loadable=False,
    ),
    Description(
        "etf_uids",
        key=[
            Listed("crf", required=True),
            Text("part", remark="the fuel group or fuel"),
            Choice("measure", _MEASURES, required=True),
            POLLUTANT,
        ],
        other=[Text("uid", required=True)],
        in_template=False,
        replaces=["crf"],
        checks=[_is_uid, _gas_fits],
    ),
)
