"""Totals of activity data that include the plants. The figures are invented."""

import pytest
from support import FACTORS, MEASURED, near

TOTALS = "activity,plant,fuel,year,value,unit,includes_plants,total_of\n"
ENERGY = (
    "SELECT coalesce(plant, ''), fuel, quantity / 1000 FROM report.emissions"
    " WHERE pollutant = 'CO2' AND year = %s"
)


@pytest.fixture
def refinery(db):
    db.inventory.seed("ipcc-2006")
    db.load(activities="activity,crf,nfr\nrefining,1A1b,1A1b", plants="plant\nA")
    return db


@pytest.mark.parametrize("total", ["990,TJ", "20,kt"])  # at 49.5 GJ/t
def test_a_total_of_a_fuel_group_loses_the_plants_other_fuels_in_energy(refinery, total):
    refinery.load(
        activity_data=TOTALS + f"refining,,refinery-gas,2022,{total},yes,fuel_group\n"
        "refining,A,refinery-gas,2022,99,TJ,,\nrefining,A,fuel-oil,2022,10,kt,,\n"
        "refining,,lpg,2022,70,TJ,yes,\nrefining,A,lpg,2022,50,TJ,,\nrefining,A,coke,2022,30,TJ,,",
        gap_rules="activity,method,to_year\nrefining,carry_forward,2023",
    )
    expected = {
        ("", "refinery-gas"): 990 - 99 - 404,
        ("A", "refinery-gas"): 99,
        ("A", "fuel-oil"): 404,
    }
    expected |= {("", "lpg"): 20, ("A", "lpg"): 50, ("A", "coke"): 30}
    assert refinery.map(ENERGY, 2022) == near(expected)
    assert refinery.map(ENERGY, 2023) == near(expected)
    assert refinery.findings("fuel_not_in_total") == []
    assert refinery.sql(
        "SELECT DISTINCT fuel, detail FROM report.explanations WHERE year = 2022 AND detail ~ '^less.*kt'"
    ) == [("refinery-gas", "less plant A: 10 kt")]


def test_what_a_total_of_a_fuel_group_cannot_lose_is_an_error(refinery):
    refinery.load(
        fuels="fuel,fuel_group\nslops,liquid",
        activity_data=TOTALS + "refining,,refinery-gas,2022,300,TJ,yes,fuel_group\n"
        "refining,A,fuel-oil,2022,400,TJ,,\nrefining,A,slops,2022,5,kt,,",
    )
    assert refinery.map(ENERGY, 2022)["", "refinery-gas"] == 0
    (above,) = refinery.findings("plants_above_total")
    (unknown,) = refinery.findings("fuel_not_in_total")
    assert above["tonnes"] > 0 and "slops" in unknown["message"]


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("refining,,lpg,2022,1,TJ,no,fuel_group", "yes in includes_plants"),
        ("refining,,,2022,1,kt,yes,fuel_group", "it needs a fuel"),
        (
            "refining,,lpg,2022,1,TJ,yes,fuel_group\nrefining,,naphtha,2022,1,TJ,yes,fuel_group",
            "already",
        ),
        ("refining,,lpg,2022,1,TJ,yes,fuel_group\nrefining,,lpg,2022,1,kt,yes,fuel", "already"),
    ],
)
def test_totals_of_a_fuel_group_that_cannot_be_meant_are_refused(refinery, rows, cause):
    message = refinery.refused(activity_data=TOTALS + rows)
    assert cause in message and "total_of" in message


def test_a_measured_plant_that_gives_none_of_a_totals_production_is_an_error(refinery):
    refinery.load(
        activity_data=TOTALS
        + "refining,,,2022,1000,kt,yes,\nrefining,A,refinery-gas,2022,3000,TJ,,",
        factors=FACTORS + "refining,,,,NOx,0.24,kg/t,T1,D",
        measurements=MEASURED + "refining,A,,,2022,NOx,200,t",
    )
    (finding,) = refinery.findings("plant_not_in_total")
    assert (finding["severity"], finding["plant"], finding["tonnes"]) == ("error", "A", near(200))
    refinery.load(activity_data=TOTALS + "refining,A,,2022,1000,kt,,")
    assert refinery.findings("plant_not_in_total") == []
    assert refinery.cell("nfr", 2022, "1A1b", "NOx") == near(0.2)
