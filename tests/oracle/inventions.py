"""Small invented inventories that are dense in awkward cases."""

import itertools
import random

YEARS = range(2000, 2007)
POLLUTANTS = ("CO2", "SOx", "NOx", "TSP", "PM10", "PM2.5", "BC", "BaP", "BbF", "PAH")
BASES = {"PM10": ["TSP"], "PM2.5": ["TSP", "PM10"], "BC": ["PM2.5"]}
LINEAGE = ("1A2f", "1A2", "1A")
UNITS = {
    None: [["t"]],
    "coke": [["t"], ["GJ"], ["t", "GJ"]],
    "wood": [["t"], ["GJ"], ["t", "GJ"], ["GJ (GCV)"]],
}


def invent(seed, activity="a"):
    dice = random.Random(seed)
    pick = dice.choice
    plants, technologies, fuels = [None, "P", "Q"], [None, "x", "y"], [None, "coke", "wood"]

    def period():
        first, last = sorted(dice.choices(YEARS, k=2))
        return {"from_year": pick([None, first]), "to_year": pick([None, last])}

    def amount():
        return pick([0, *[dice.randint(1, 999)] * 7])

    def distinct(rows, *key):
        return list({tuple(row[column] for column in key): row for row in rows}.values())

    data = []
    for plant, technology, fuel in dice.sample(
        [*itertools.product(plants, technologies, fuels)], 9
    ):
        for year in dice.sample(YEARS, dice.randint(3, 7)):
            total = plant is None and dice.random() < 0.5
            data += [
                {"activity": activity, "plant": plant, "technology": technology, "fuel": fuel}
                | {"year": year, "value": amount(), "unit": unit, "includes_plants": total}
                for unit in (pick(UNITS[fuel]))
            ]
    factors = []
    for _ in range(150):
        pollutant, category = pick(POLLUTANTS), pick([None, None, None, *LINEAGE])
        ratio = pollutant in BASES and dice.random() < 0.6
        factors.append(
            {"activity": None if category else activity, "category": category, "fuel": pick(fuels)}
            | {
                "plant": pick([None, *plants]),
                "technology": None if category else pick(technologies),
            }
            | {"abatement": pick([None, None, None, "scr", "wash"]), "pollutant": pollutant}
            | {"value": amount(), "tier": pick(["T1", "T2"]), **period()}
            | {"unit": f"% of {pick(BASES[pollutant])}" if ratio else pick(["kg/t", "kg/GJ"])}
            | {"source_type": pick(["D", "D", "CS", "PS", "M", "OTH"])}
        )
    measurements = []
    for _ in range(80):
        row = {"activity": activity, "plant": pick(plants), "year": pick(YEARS), "value": amount()}
        row |= {
            "technology": pick([None, *technologies]),
            "fuel": pick([None, *fuels]),
            "unit": "t",
        }
        row |= {"pollutant": pick(["CO2", "NOx", "TSP", "TSP", "PM10", "BaP", "PAH"])}
        row |= {"quality": pick(["rejected", "unrepresentative", *["accepted"] * 6])}
        row |= {"includes_plants": row["plant"] is None and dice.random() < 0.5}
        row |= {"scope": pick(["total", "fossil"]) if row["pollutant"] == "CO2" else "total"}
        row |= {"flow_nm3_per_h": None, "hours": None}
        row |= pick(
            [
                *[{}] * 6,
                {"value": f"<{dice.randint(1, 999)}"},
                {"unit": "mg/Nm3", "flow_nm3_per_h": dice.randint(1, 10**6), "hours": 4000},
            ]
        )
        if not any(_overlap(row, other) for other in measurements):
            measurements.append(row)
    abatement = [
        {"activity": activity, "plant": pick("PQ"), "technology": pick(technologies), **period()}
        | {"pollutant": pick(["NOx", "TSP", "SOx"]), "technique": pick(["scr", "wash"])}
        | {"efficiency_pct": pick([None, None, 50, 90, 100])}
        for _ in range(8)
    ]
    rules = [
        {"activity": activity, "plant": pick(plants), "pollutant": pick(["CO2", "NOx"]), **period()}
        | {"reference_year": pick(["none", "interpolate", "interpolate", *YEARS])}
        for _ in range(3)
    ]
    properties = [
        {"fuel": pick(fuels[1:]), "plant": pick(plants), **period()}
        | {"ncv_gj_per_t": pick([None, 20, 30]), "carbon_pct": pick([None, 50, 80])}
        | {"sulphur_pct": pick([None, 0, 2]), "oxidation": pick([None, 0.9])}
        | {"sulphur_retention_pct": pick([None, 30]), "biogenic_pct": pick([None, 0, 40, 100])}
        | {"net_to_gross": None, "is_default": False}
        for _ in range(4)
    ]
    gross = {"fuel": "wood", "plant": None, "from_year": None, "to_year": None}
    recoveries = [
        {"activity": activity, "plant": pick(plants), "year": pick(YEARS), "pollutant": pollutant}
        | {"value": amount() / 10, "unit": "t", "biogenic": pollutant == "CO2" and pick([0, 1]) > 0}
        for pollutant in dice.choices(["CO2", "NOx"], k=8)
    ]
    carried = [
        {"activity": activity, "plant": pick(plants), "fuel": pick(fuels), **period()}
        | {"method": "carry_forward"}
    ]
    settings = {
        "reference_min_share": pick(["0.1", "0.1", "0.5", "none"]),
        "reference_max_ratio": pick(["100", "3", "none"]),
        "implicit_method": pick(["nearest", "nearest", "interpolate"]),
        "scale_particles": pick(["yes", "yes", "yes", "no"]),
    }
    key = (
        "category",
        "plant",
        "technology",
        "fuel",
        "abatement",
        "pollutant",
        "tier",
        "source_type",
    )
    return {
        "activities": [
            {
                "activity": activity,
                "crf": LINEAGE[0],
                "nfr": LINEAGE[0],
                "burns_fuel": pick([None, None, True, False]),
            }
        ],
        "settings": [{"setting": name, "value": value} for name, value in settings.items()],
        "plants": [{"plant": "P", "closed": None}, {"plant": "Q", "closed": 2004}],
        "recoveries": distinct(recoveries, "plant", "year", "pollutant", "biogenic"),
        "gap_rules": carried,
        "technologies": [{"activity": activity, "technology": name} for name in "xy"],
        "activity_data": data,
        "factors": distinct(factors, *key),
        "measurements": measurements,
        "abatement": distinct(abatement, "plant", "technology", "pollutant", "technique"),
        "implicit_rules": distinct(rules, "plant", "pollutant"),
        "fuel_properties": [
            *distinct(properties, "fuel", "plant"),
            dict.fromkeys(properties[0]) | gross | {"net_to_gross": 0.8, "is_default": True},
        ],
    }


def invent_site(seed):
    """Two activities at the same plants, some of whose measurements are of the whole site."""
    dice = random.Random(seed)
    tables, other = invent(seed, "a"), invent(seed + 1, "b")
    for kind, rows in other.items():
        tables[kind] += [row for row in rows if row.get("activity")]
    for row in dice.sample([row for row in tables["measurements"] if row["plant"]], 12):
        site = row | {"activity": None, "technology": None}
        apart = [other for other in tables["measurements"] if not _overlap(site, other)]
        tables["measurements"] = [*apart, site]
    return tables


def invent_country(seed):
    """A site's two activities, with waste, road traffic, bunkers, imported rows and an island."""
    dice, tables = random.Random(seed), invent_site(seed)
    tables["activities"][1] |= {"crf": "2C1", "nfr": "2C1"}
    tables["settings"].append({"setting": "country", "value": "ES"})
    tables["plants"][0] |= {"province": "35", "longitude": -15.5, "latitude": 28.1}
    tables["plants"][1] |= {"province": "28", "longitude": -3.7, "latitude": 40.4}
    tables["fuel_properties"].append(
        {"fuel": "municipal-waste", "biogenic_pct": dice.randint(1, 99)}
    )
    for activity, crf, nfr, unit, fuels in (
        ("waste", "5C1bi", "5C1a", "t", ["municipal-waste"]),
        ("cars", "1A3bi", "1A3bi", "GJ", ["gasoline", "other-oil", "biodiesel"]),
        ("ships", "1D1b", "1A3di(i)", "GJ", ["fuel-oil", "biodiesel"]),
    ):
        tables["activities"].append({"activity": activity, "crf": crf, "nfr": nfr})
        for fuel in fuels:
            stream = {"activity": activity, "fuel": fuel}
            tables["activity_data"] += [
                stream | {"year": year, "value": dice.randint(1, 999), "unit": unit}
                for year in YEARS
            ]
            tables["factors"] += [
                stream
                | {"pollutant": pollutant, "value": dice.randint(1, 99), "unit": f"kg/{unit}"}
                | {"tier": "T1", "source_type": "D"}
                for pollutant in ("CO2", "CH4", "NOx")
            ]
    tables["recoveries"] += [
        {"activity": "waste", "year": year, "pollutant": "CH4", "value": dice.random(), "unit": "t"}
        for year in YEARS
    ]
    for tree, code, pollutant in (
        ("crf", "3A1a", "CH4"),
        ("crf", "1A2", "N2O"),
        ("crf", "2C", "CO2"),
        ("nfr", "3B1a", "NOx"),
    ):
        tables["activities"].append({"activity": f"reported-{code}", tree: code, "stand_in": True})
        tables["measurements"] += [
            {"activity": f"reported-{code}", "year": year, "pollutant": pollutant}
            | {"value": dice.randint(1, 999), "unit": "t"}
            for year in YEARS
        ]
    tables["proxies"] = [
        {"activity": activity, "province": province, "weight": dice.randint(1, 9)}
        for activity, province in itertools.product(["a", "cars"], ["01", "28", "38"])
    ]
    tables["grid_weights"] = [{"province": "01", "longitude": -2.7, "latitude": 42.8, "weight": 1}]
    return tables


def _overlap(a, b):
    return all(a[c] == b[c] for c in ("plant", "year", "pollutant")) and all(
        None in (a[c], b[c]) or a[c] == b[c] for c in ("activity", "technology", "fuel")
    )
