"""Commitments: the compliance total against the reduction from the base year."""

import csv

import pytest
from support import near

COMPARED = "SELECT year, base_tonnes, tonnes, ceiling_tonnes, met FROM report.commitments WHERE pollutant = %s"

NOTHING_ELSE = "category,pollutant,key\n" + "\n".join(
    f"{sector},{pollutant},NO" for sector in "1235" for pollutant in ("NOx", "SOx", "NH3")
)
NECD = "COMPLIANCE TOTAL (NECD)"
TOTALS = ("NATIONAL TOTAL", "COMPLIANCE TOTAL (CLRTAP)", NECD)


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
        notation_keys=NOTHING_ELSE,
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


@pytest.mark.parametrize(
    ("settings", "base_used", "total", "compared"),
    [
        ("country,ES", "", 650, ("fuel_sold", 1000, 650, False)),
        ("country,ES", 950, 650, ("fuel_sold", 1000, 650, False)),
        ("country,AT", "", 550, ("fuel_sold", 1000, 650, False)),
        ("country,AT", 950, 550, ("fuel_used", 950, 550, True)),
        ("gwp,AR5", 950, 550, ("fuel_used", 950, 550, True)),
        ("country,AT\ncompliance_basis,fuel_sold", 950, 650, ("fuel_sold", 1000, 650, False)),
        ("country,ES\ncompliance_basis,fuel_used", 950, 550, ("fuel_used", 950, 550, True)),
    ],
)
def test_fuel_used_is_a_basis_only_for_some_countries_and_in_both_years(
    db, settings, base_used, total, compared
):
    db.load(
        settings=f"setting,value\n{settings}",
        activities="activity,nfr\ncars,1A3bi\nused,1A3bi(fu)",
        measurements=f"activity,year,NOx (t)\ncars,2005,1000\ncars,2023,650\nused,2023,550\nused,2005,{base_used}",
        commitments="pollutant,base_year,from_year,reduction_pct\nNOx,2005,2023,41",
        notation_keys=NOTHING_ELSE,
    )
    assert db.cell("nfr", 2023, NECD, "NOx") == near(total / 1000)
    assert db.one("SELECT basis, base_tonnes, tonnes, met FROM report.commitments") == compared


def test_nothing_is_met_while_over_half_of_the_rows_are_not_estimated(db):
    db.load(
        activities="activity,nfr\npower,1A1a",
        measurements="activity,year,NOx (t)\npower,2005,100\npower,2020,10",
        commitments="pollutant,base_year,from_year,reduction_pct\nNOx,2005,2020,40",
    )
    state = "SELECT rows_not_estimated, met FROM report.commitments"
    assert db.one(state) == (126, None)
    keys = "category,pollutant,key,from_year,to_year\n1,NOx,NO,{0},{0}\n2,NOx,NO,{0},{0}"
    db.load(notation_keys=keys.format(2020))
    assert db.one(state) == (126, None)  # the base year still lacks them
    db.load(notation_keys=keys.format(2005))
    others = db.one(
        "SELECT count(*) FROM ref.categories WHERE nfr ~ '^[356]' AND kind = 'category'"
    )
    assert db.one(state) == (others, True)


@pytest.fixture
def azores(db):
    db.load(
        provinces="province,in_emep,in_necd\nPT17,yes,yes\nPT20,yes,no\nPT99,no,no",
        activities="activity,nfr\npower,1A1a\nsoils,3Da1",
        plants="plant,province\na,PT17\nb,PT20\nc,PT99\nd,PT17",
        measurements="activity,plant,year,NOx (t)\npower,a,2023,1000\npower,b,2023,100\npower,c,2023,7\n"
        "power,d,2023,300\nsoils,,2023,50",
        proxies="activity,province,weight\nsoils,PT17,4\nsoils,PT20,1",
    )
    return db


def test_a_province_outside_the_necd_leaves_only_that_total(azores):
    # The soils of the Azores are left out once, not twice.
    assert [azores.cell("nfr", 2023, row, "NOx") for row in TOTALS] == near([1.45, 1.45, 1.3])
    assert azores.map("SELECT province, tonnes FROM report.outside_territory") == {"PT99": 7}


def test_the_two_compliance_totals_do_not_give_away_a_plant_outside_the_necd(azores):
    azores.load(plants="plant,confidential\nb,yes")
    assert azores.cell("public_report.nfr", 2023, NECD, "NOx") == "C"
