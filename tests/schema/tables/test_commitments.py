"""Commitments: the compliance total against the reduction from the base year."""

import csv

import pytest
from support import near

COMPARED = "SELECT year, base_tonnes, tonnes, ceiling_tonnes, met FROM report.commitments WHERE pollutant = %s"


@pytest.fixture
def country(db):
    db.load(
        activities="activity,nfr\npower,1A1a\nsoils,3Da1\nrelief,ADJUSTMENTS AND FLEXIBILITIES",
        measurements="""
            activity,year,NOx (t),SOx (t),NH3 (t)
            power,2005,1000,300,
            soils,2005,100,,
            power,2019,700,,
            power,2020,590,100,
            soils,2020,400,,5
            power,2021,600,,
            power,2022,600,,
            relief,2022,-20,,""",
    )
    return db


def test_each_year_is_set_against_its_ceiling(country):
    country.load(
        commitments="""
            pollutant,base_year,from_year,to_year,reduction_pct
            NOx,2005,2020,2029,41
            NOx,2005,2030,,62
            SOx,2005,2020,2021,67
            NH3,2005,2020,2020,3"""
    )
    # Soils count in neither year, a total at the ceiling meets it, and so does an adjusted one.
    assert sorted(country.sql(COMPARED, "NOx")) == [
        (2020, 1000, 590, 590, True),
        (2021, 1000, 600, 590, False),
        (2022, 1000, 580, 590, True),
    ]
    assert sorted(country.sql(COMPARED, "SOx")) == [
        (2020, 300, 100, 99, False),
        (2021, 300, None, 99, None),
    ]
    assert country.sql(COMPARED, "NH3") == [(2020, None, 5, None, None)]

    # Outside the NECD, the CLRTAP's total is compared, and soils count.
    country.load(notation_keys="category,pollutant,key\nCOMPLIANCE TOTAL (NECD),NOx,NA")
    assert min(country.sql(COMPARED, "NOx")) == (2020, 1100, 990, near(649), False)
    assert "'CO2': unknown air pollutant" in country.refused(
        commitments="pollutant,base_year,from_year,reduction_pct\nCO2,1990,2030,55"
    )


def test_the_country_chooses_among_the_shipped_commitments_and_its_own_come_first(country):
    required = "SELECT year, reduction_pct FROM report.commitments WHERE pollutant = 'NOx'"
    country.inventory.seed("necd")
    assert country.map(required) == {}
    country.load(
        settings="setting,value\ncountry,ES",
        commitments="pollutant,base_year,from_year,reduction_pct\nNOx,2005,2022,45",
    )
    assert country.map(required) == {2020: 41, 2021: 41, 2022: 45}


def test_the_shipped_commitments_are_those_of_the_directive(db, shared):
    db.inventory.seed("necd")
    with (shared / "data/necd-commitments.csv").open() as file:
        published = {
            (row["country"], row["pollutant"], year): float(row[f"reduction_{year}_pct"])
            for row in csv.DictReader(file)
            for year in (2020, 2030)
        }
    shipped = db.map("SELECT country, pollutant, from_year, reduction_pct FROM input.commitments")
    assert len(shipped) > 150 and shipped.items() <= published.items()
