"""The grid: where each tonne goes, and that none is lost."""

import csv
import random
from collections import Counter
from fractions import Fraction

import pytest
from support import near

from tierfall import TierfallError
from tierfall.formats.cell_source import Selection
from tierfall.formats.grid.writer import export_grid

CELLS = "SELECT longitude, latitude, tonnes FROM report.grid WHERE year = %s AND gnfr = %s"
HOMES, POWER, SHIPS = "C_OtherStationaryComb", "A_PublicPower", "G_Shipping"


@pytest.fixture
def country(db):
    """One kg of NOx for each GJ, so that TJ are tonnes."""
    db.load(
        activities="activity,nfr\nhomes,1A4bi\npower,1A1a\nships,1A3dii",
        plants="""
            plant,province,longitude,latitude
            Sited,28,-3.7,40.3
            Unsited,28,,
            Swapped,08,41.4,2.2""",
        activity_data="""
            activity,plant,province,fuel,year,value,unit
            power,Sited,,gas-oil,2023,500,TJ
            power,Unsited,,gas-oil,2023,40,TJ
            power,Swapped,,gas-oil,2023,7,TJ
            homes,,28,gas-oil,2023,100,TJ
            homes,,33,gas-oil,2023,9,TJ
            homes,,35,gas-oil,2023,1000,TJ
            homes,,,gas-oil,2022,80,TJ
            ships,,,gas-oil,2023,30,TJ
            ships,,28,gas-oil,2023,4,TJ""",
        factors="category,fuel,pollutant,value,unit,tier,source_type\n1A,gas-oil,NOx,1,kg/GJ,T2,CS",
        grid_weights="""
            activity,province,longitude,latitude,weight,from_year
            ,28,-3.61,40.41,2,
            ,28,-3.69,40.49,1,
            ,28,-3.9,40.0,1,
            ,08,2.17,41.38,4,
            ,08,2.0,41.6,100,2023
            ,35,-15.4,28.1,50,
            ships,,-6.0,36.0,2,
            ships,08,2.17,41.3,1,""",
    )
    return db


def test_plants_go_to_their_cells_and_the_rest_by_weights(country):
    assert country.map(CELLS, 2023, POWER) == near(
        {(-3.65, 40.35): 500, (-3.65, 40.45): 30, (-3.85, 40.05): 10, (None, None): 7}
    )
    assert country.map(CELLS, 2023, HOMES) == near(
        {(-3.65, 40.45): 75, (-3.85, 40.05): 25, (None, None): 9}
    )
    # With no province: all the weights of that year, but for those of Las Palmas.
    assert country.map(CELLS, 2022, HOMES) == near(
        {(-3.65, 40.45): 30, (-3.85, 40.05): 10, (2.15, 41.35): 40}
    )
    # Ships have weights of their own, though none in Madrid.
    assert country.map(CELLS, 2023, SHIPS) == near(
        {(-5.95, 36.05): 20, (2.15, 41.35): 10, (-3.65, 40.45): 3, (-3.85, 40.05): 1}
    )
    assert country.map("SELECT * FROM engine.grid_of(2023, 'NOx')")[-3.65, 40.45] == near(108)
    assert country.map("SELECT * FROM engine.grid_of(2023, 'NOx', 'ships')")[-3.65, 40.45] == near(
        3
    )


def test_a_point_on_an_edge_belongs_to_the_cell_north_or_east_of_it(db):
    edges = [Fraction(tenths, 10) for tenths in range(-300, 901)]
    centres = db.map(
        "SELECT edge, engine.cell_centre(edge) FROM unnest(%s::float8[]) AS edge",
        [float(edge) for edge in edges],
    )
    assert centres == {float(edge): float(edge + Fraction(1, 20)) for edge in edges}
    corners = "SELECT {0}(-30, 30), {0}(89.99, 81.99), {0}(90, 50), {0}(0, 82)".format(
        "engine.in_grid"
    )
    assert db.one(corners) == (True, True, False, False)


def test_findings_name_what_is_misplaced_or_has_no_weights(country):
    country.load(
        plants="""
            plant,province,longitude,latitude
            Far,28,2.2,41.4
            Island,35,-15.5,28.0
            Next door,35,-16.3,28.4
            Remote,28,-3.6,41.2""",
        grid_weights="province,longitude,latitude,weight\n46,39.47,-0.38,5\n38,-16.25,28.46,9",
    )
    assert [(f["plant"], f["message"]) for f in country.findings("misplaced_plant")] == [
        (
            "Far",
            "longitude 2.2, latitude 41.4 is far from province 28: 500 km from its nearest grid weight",
        ),
        (
            "Next door",
            "longitude -16.3, latitude 28.4 is far from province 35: 94 km from its nearest grid weight",
        ),
        (
            "Swapped",
            "longitude 41.4, latitude 2.2 is off the EMEP grid, so its emissions get no cell;"
            " the two seem to be swapped",
        ),
    ]
    (weights,) = country.findings("weights_off_grid")
    assert weights["message"].endswith("(39.47, -0.38); the two seem to be swapped")
    (province,) = country.findings("no_grid_weights")
    assert "province 33 " in province["message"]
    assert (province["activity"], province["tonnes"]) == ("homes", near(9))


def test_the_export_is_the_view_and_says_what_it_could_not_place(country):
    def export(**options):
        return export_grid(country.connection, country.folder / "grid.csv", Selection(**options))

    plain, unplaced = export(years=[2023], public=True)
    assert "not the template of Annex V" in plain and "in 2023 the most are 16 t NOx" in unplaced
    with (country.folder / "grid.csv").open() as file:
        header, *rows = csv.reader(file)
    view = f"SELECT {', '.join(header)} FROM report.grid WHERE year = 2023"
    assert {(*row[:5], float(row[5])) for row in rows} == {
        (*(str(cell or "") for cell in row[:5]), row[5]) for row in country.sql(view)
    }
    country.sql("UPDATE input.plants SET confidential = TRUE WHERE plant = 'Sited'")
    for options, cause in [
        ({"public": True}, "no public grid"),
        ({"submission": "2025"}, "does not keep the grid"),
        ({"years": [1999]}, "no figures for 1999"),
    ]:
        with pytest.raises(TierfallError, match=cause):
            export(**options)


def random_country(seed):
    """Every way to have a place or to lack one, mixed: plants, provinces, proxies and weights."""
    chance = random.Random(seed)
    provinces = ["", "08", "28", "33", "35", "38"]
    rows = ["1A1a", "1A2f", "1A2a", "1A4bi", "1A3di(i)", "1A3bi(fu)"]
    activities = {f"a{seed}-{n}": chance.choice(rows) for n in range(5)}
    plants = [f"p{seed}-{n}" for n in range(6)]

    def point():
        return f"{chance.uniform(-9, 3):.1f},{chance.uniform(27, 44):.2f}"

    def period():
        return chance.choice([",", ",", "2021,", ",2020"])

    places = [f"{plant}," for plant in plants] + [f",{province}" for province in provinces] * 2
    return {
        "activities": ["activity,nfr", *map(",".join, activities.items())],
        "plants": ["plant,province,longitude,latitude"]
        + [
            f"{p},{chance.choice(provinces)},{chance.choice([point(), point(), ','])}"
            for p in plants
        ],
        "activity_data": ["activity,plant,province,fuel,year,value,unit"]
        + [
            f"{activity},{place},gas-oil,{year},{chance.randrange(1000)},TJ"
            for activity in activities
            for place in sorted({",", *chance.sample(places, 4)})
            for year in chance.sample(range(2019, 2023), 3)
        ],
        "factors": ["activity,fuel,pollutant,value,unit,tier,source_type"]
        + [
            f"{activity},gas-oil,{pollutant},{chance.uniform(1, 99):.2f},g/GJ,T1,D"
            for activity in activities
            for pollutant in chance.sample(["NOx", "SOx", "Hg"], 2)
        ],
        "proxies": ["activity,province,from_year,to_year,weight"]
        + [
            f"{activity},{province},{period()},{chance.randrange(4)}"
            for activity in list(activities)[:3]
            for province in chance.sample(provinces[1:], 3)
        ],
        "grid_weights": ["activity,province,longitude,latitude,from_year,to_year,weight"]
        + [
            f"{chance.choice(['', '', *activities])},{chance.choice(provinces)},{point()},{period()},"
            f"{chance.randrange(5)}"
            for _ in range(12)
        ],
    }


def test_cells_add_up_to_annex_i_and_with_what_is_outside_to_the_country(db):
    for seed in range(6):
        db.load(**{kind: "\n".join(lines) for kind, lines in random_country(seed).items()})
        cells = db.sql("SELECT year, gnfr, pollutant, tonnes, in_total, longitude FROM report.grid")
        by_sector, national = Counter(), Counter()
        for year, gnfr, pollutant, tonnes, in_total, _ in cells:
            by_sector[year, gnfr, pollutant] += tonnes
            national[year, pollutant] += tonnes * in_total
        db.sql(
            """CREATE OR REPLACE TEMPORARY VIEW annex AS
            SELECT *, value * CASE unit WHEN 'kt' THEN 1000 ELSE 1 END AS tonnes FROM report.nfr"""
        )
        assert by_sector == near(
            db.map(
                "SELECT year, gnfr, pollutant, sum(tonnes) FROM annex"
                " WHERE tonnes > 0 AND gnfr IS NOT NULL GROUP BY 1, 2, 3"
            )
        )
        assert +national == near(
            db.map("SELECT year, pollutant, tonnes FROM annex WHERE kind = 'total' AND tonnes > 0")
        )
        whole = "SELECT year, nfr, pollutant, sum(tonnes) FROM {} GROUP BY 1, 2, 3"
        both = """(
            SELECT year, nfr, pollutant, tonnes FROM annex WHERE kind NOT IN ('total', 'compliance') AND tonnes >= 0
            UNION ALL SELECT year, nfr, pollutant, tonnes FROM report.outside_territory) AS both_sides"""
        emitted = db.map(whole.format("report.emissions"))
        assert db.map(whole.format(both)) == near(emitted)
        assert db.map(whole.format("report.provinces")) == near(emitted)
        assert {cell[-1] is None for cell in cells} == {True, False}


def test_the_fictional_towns_and_plants_are_all_placed(examples):
    examples.inventory.seed("example-towns")
    cells, unplaced = examples.one(
        "SELECT count(*), count(*) - count(longitude) FROM engine.grid_of(2015, 'NOx')"
    )
    assert cells > 150 and unplaced == 0
    assert examples.findings("series_ends") == []


def test_spains_municipalities_load_through_the_mapping_and_spread_a_national_figure(db, shared):
    path = shared / "data/municipalities-spain.csv"
    db.inventory.load(path, mapping="municipalities")
    db.load(
        activities="activity,nfr\nhomes,1A4bi",
        measurements="activity,year,NOx (t)\nhomes,2023,1000",
    )
    people = Counter()
    with path.open(encoding="utf-8") as file:
        for town in csv.DictReader(file):
            cell = [Fraction(town[axis]) * 10 // 1 for axis in ("longitude", "latitude")]
            if town["province"] not in ("35", "38"):
                people[tuple((2 * tenths + 1) / 20 for tenths in cell)] += int(town["population"])
    assert db.map(CELLS, 2023, HOMES) == near(
        {cell: 1000 * count / people.total() for cell, count in (+people).items()}
    )
    assert db.findings("weights_off_grid") == db.findings("no_grid_weights") == []
