"""What emits: activities, their processes, and plants."""

from collections.abc import Mapping
from typing import Any

from tierfall.tables.columns import Flag, Listed, NewName, Number, Text, Year, required
from tierfall.tables.description import ACTIVITY, NAME, PROVINCE, Description

LATITUDE = Number("latitude", -90, 90, headers=("latitud", "lat"))
LONGITUDE = Number("longitude", -180, 180, headers=("longitud", "lon"))


def _opens_before_it_closes(row: Mapping[str, Any]) -> tuple[str, str] | None:
    if row["opened"] and row["closed"] and row["opened"] > row["closed"]:
        return "closed", f"the plant closes before it opens, in {row['opened']}"
    return None


TABLES = (
    Description(
        "activities",
        key=[NewName("activity", required=True)],
        other=[
            NAME,
            Listed("snap", headers=("código SNAP", "SNAP 97")),
            Listed("crf", headers=("CRT", "código CRF")),
            Listed("nfr", headers=("código NFR",)),
            Flag("stand_in"),
            Flag("fictional", headers=("ficticia", "ficticio")),
            Flag(
                "burns_fuel",
                default=None,
                headers=("quema combustible",),
                remark="blank leaves it to the category",
            ),
            Text("description", headers=("descripción",)),
        ],
        order=50,
        also_called=["actividades"],
        declares="activity",
        one_of=["crf", "nfr"],
    ),
    Description(
        "plants",
        key=[NewName("plant", required=True)],
        other=[
            NAME,
            PROVINCE,
            LATITUDE,
            LONGITUDE,
            Number(
                "stack_height",
                units=("m",),
                headers=("altura", "altura de chimenea", "altura chimenea"),
            ),
            Flag("confidential", headers=("confidencial",)),
            Text("facility_id", headers=("PRTR", "código PRTR")),
            Year("opened", headers=("apertura", "año de apertura")),
            Year("closed", headers=("cierre", "año de cierre")),
        ],
        order=60,
        also_called=["plantas"],
        declares="plant",
        checks=[_opens_before_it_closes],
    ),
    Description(
        "technologies",
        key=[required(ACTIVITY), NewName("technology", required=True)],
        other=[NAME],
        order=70,
        also_called=["tecnologías"],
        declares="technology",
    ),
)
