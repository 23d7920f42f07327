"""Loads the EEA's large combustion plants, with default factors, in one load.

python combustion_plants.py FILE
"""

import csv
import re
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path

import tierfall

# The file gives only kinds of fuel. Each is taken as the usual fuel of its kind.
FUELS = {
    "Biomass": "wood",
    "OtherSolidFuels": "hard-coal",
    "LiquidFuels": "fuel-oil",
    "NaturalGas": "natural-gas",
    "OtherGases": "refinery-gas",
}
POLLUTANTS = {"SO2": "SOx", "NOx": "NOx", "Dust": "TSP"}
ACTIVITIES = [
    {"activity": "power", "name": "Power and heat plants", "crf": "1A1a", "nfr": "1A1a"},
    {"activity": "refineries", "name": "Refineries", "crf": "1A1b", "nfr": "1A1b"},
]
SOURCE = "EEA, reported data on large combustion plants"


def read(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def plant(row: Mapping[str, str]) -> dict[str, object]:
    in_spain = row["MemberState"] == "ES"  # where a postal code starts with the province
    province = re.fullmatch(r"(0[1-9]|[1-4]\d|5[0-2])\d{3}", row["PostalCode"])
    return {
        "plant": row["Unique_Plant_ID"],
        "name": row["PlantName"],
        "facility_id": row["EPRTRNationalId"],
        "province": province[1] if province and in_spain else None,
        "longitude": float(row["Longitude"]) if row["Longitude"] else None,
        "latitude": float(row["Latitude"]) if row["Latitude"] else None,
    }


def tables(path: Path) -> dict[str, list[dict[str, object]]]:
    rows = sorted(read(path), key=lambda row: row["ReferenceYear"])
    latest = {row["Unique_Plant_ID"]: row for row in rows}  # names change; the id does not

    def figures(columns: dict[str, str], column: str, unit: str) -> Iterator[dict[str, object]]:
        for row in rows:
            code = row["Unique_Plant_ID"]
            activity = "refineries" if latest[code]["Refineries"] == "True" else "power"
            where = {"activity": activity, "plant": code, "year": row["ReferenceYear"]}
            for header, name in columns.items():
                if row[header]:  # a blank is not a zero
                    value = float(row[header])
                    yield {**where, column: name, "value": value, "unit": unit, "reference": SOURCE}

    defaults = read(Path(__file__).with_name("combustion_factors.csv"))
    return {
        "activities": [dict(activity) for activity in ACTIVITIES],
        "plants": [plant(row) for row in latest.values()],
        "activity_data": list(figures(FUELS, "fuel", "TJ")),
        "measurements": list(figures(POLLUTANTS, "pollutant", "t")),
        "factors": [
            {**factor, "value": float(factor["value"]), "activity": activity["activity"]}
            for factor in defaults
            for activity in ACTIVITIES
        ],
    }


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with tierfall.connect() as inventory:
        inventory.init()
        print(f"Stored as load {inventory.load_rows(tables(Path(sys.argv[1]))).load}.")
