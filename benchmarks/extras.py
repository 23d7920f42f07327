"""Writes what a generated inventory needs for no view to be empty. No figure in it is real.

None of it changes an emission, so the yardsticks need not read it.
"""

import csv
import random
from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from pathlib import Path

from generate import FUELS, POLLUTANTS, YEARS

GRID_POINTS = 8000
ONE_CONFIDENTIAL_IN = 20
PROVINCES = [f"{number:02}" for number in range(1, 53)]
GASES = ("CO2", "CH4", "N2O")
Rows = Iterable[Sequence[object]]


def write_extras(inventory: Path, folder: Path, grid_points: int = GRID_POINTS) -> None:
    """For the files that `generate` wrote to `inventory`. The seed is fixed."""
    folder.mkdir()
    for name, (header, rows) in _tables(inventory, grid_points).items():
        with (folder / f"{name}.csv").open("w", newline="") as file:
            csv.writer(file).writerows([header.split(","), *rows])


def _tables(inventory: Path, grid_points: int) -> dict[str, tuple[str, Rows]]:
    chance = random.Random(2005)
    activities, plants = (_read(inventory / f"{name}.csv") for name in ("activities", "plants"))
    names = [row["activity"] for row in activities]
    codes = sorted(
        {
            (row["crf" if pollutant in GASES else "nfr"], pollutant)
            for row, pollutant in product(activities, POLLUTANTS)
        }
    )

    def point_in(province: str) -> tuple[float, float]:
        """The provinces are boxes of a degree or so, eight to a row."""
        row, column = divmod(PROVINCES.index(province), 8)
        east, north = 1.4 * (column + chance.random()), 1.1 * (row + chance.random())
        return round(east - 9, 4), round(north + 36, 4)

    def weight() -> int:
        return round(10 ** chance.uniform(2, 6))

    def placed_plants() -> Iterator[Sequence[object]]:
        for number, row in enumerate(plants):
            secret = "no" if number % ONE_CONFIDENTIAL_IN else "yes"
            yield row["plant"], *point_in(row["province"]), chance.randrange(20, 250), secret

    in_provinces = (PROVINCES[number % len(PROVINCES)] for number in range(grid_points))
    flows = {"production": 4, "imports": 8, "exports": 1, "stock_change": 0.5}
    return {
        "settings": ("setting,value", [("country", "ES")]),
        "plants": ("plant,longitude,latitude,stack_height,confidential", placed_plants()),
        "activities": ("activity,crf,nfr", [("late", "2A1", "2A1")]),
        "activity_data": (
            "activity,plant,year,value,unit",
            (
                ("late", row["plant"], year, weight(), "t")
                for row in plants[1:6]
                for year in YEARS[:-6]
            ),
        ),
        "notation_keys": (
            "category,pollutant,key,note",
            ((code, gas, "NE", "No data") for code, gas in product(("4A1", "4B1", "4C1"), GASES)),
        ),
        "grid_weights": (
            "province,longitude,latitude,weight",
            ((province, *point_in(province), weight()) for province in in_provinces),
        ),
        "proxies": (
            "activity,province,weight",
            ((*pair, weight()) for pair in product(names, PROVINCES)),
        ),
        "uncertainties": (
            "category,pollutant,activity_pct,factor_pct",
            ((*pair, chance.randrange(1, 20), chance.randrange(2, 100)) for pair in codes),
        ),
        "energy_balance": (
            "fuel,year,flow,value,unit",
            (
                (fuel, year, flow, round(share * len(names) * chance.uniform(30, 45)), "TJ")
                for fuel, year, (flow, share) in product(FUELS, YEARS, flows.items())
            ),
        ),
        "commitments": (
            "pollutant,base_year,from_year,reduction_pct",
            ((name, 2005, 2020, 20) for name in ("NOx", "NMVOC", "SOx", "NH3", "PM2.5")),
        ),
        "published": (
            "activity,year,pollutant,value,unit",
            ((*cell, weight(), "t") for cell in product(names[:4], YEARS, POLLUTANTS[:12])),
        ),
    }


def _read(path: Path) -> list[dict[str, str]]:
    with path.open(newline="") as file:
        return list(csv.DictReader(file))
