"""The data sets that come with tierfall."""

import csv

import globalwarmingpotentials
import pytest
from support import DATA, near


def total(db, activity, year, pollutant):
    where = "(activity, year, pollutant) = (%s, %s, %s)"
    return db.one(
        f"SELECT sum(tonnes) FROM report.emissions WHERE {where}", activity, year, pollutant
    )


def test_the_worked_examples_of_the_sheets(spain):
    assert total(spain, "nitric-acid", 2007, "N2O") == near((55565 * 5016 + 570768 * 5133) / 1e6)
    assert total(spain, "contact-furnaces", 2021, "CH4") == near(
        (3 * 106009 + 3 * 1513204 + 232442) / 1e6
    )
    assert round(total(spain, "iron-foundries", 2018, "NMVOC"), 2) == 20.06
    assert round(total(spain, "iron-foundries", 2018, "As") * 1000, 2) == 320.74  # kg, printed as t


def test_reconciliation_classes_every_published_value(spain):
    counts = spain.map("SELECT activity, status, count(*) FROM report.reconciliation GROUP BY 1, 2")
    assert sum(counts.values()) == 2117
    at_least = {
        "nitric-acid": 78,
        "contact-furnaces": 393,
        "iron-foundries": 433,
        "pipeline-compressors": 729,
    }
    assert all(counts[activity, "match"] >= count for activity, count in at_least.items())
    assert counts["iron-foundries", "reconstruction"] == 2 * 28
    unexplained = "SELECT pollutant, count(*) FROM report.reconciliation WHERE status = 'unexplained' GROUP BY 1"
    assert spain.map(unexplained) == {"Ni": 11, "HCB": 5}


def test_reconciliation_notices_a_wrong_input_and_a_wrong_excuse(spain):
    spain.sql("UPDATE input.activity_data SET value = value * 1.02 WHERE activity = 'nitric-acid'")
    spain.sql(
        "UPDATE input.discrepancies SET only_fuel = 'natural-gas' WHERE only_fuel = 'gas-oil'"
    )
    unexplained = spain.map(
        "SELECT pollutant, count(*) FROM report.reconciliation WHERE status = 'unexplained' GROUP BY 1"
    )
    assert unexplained["N2O"] == 26 and unexplained["SOx"] > 10


def test_published_values_are_never_an_input(spain):
    before = spain.sql("SELECT * FROM report.nfr WHERE value > 0 ORDER BY 1, 2, 3")
    spain.sql("DELETE FROM input.published; SELECT store.refresh(TRUE)")
    assert spain.sql("SELECT * FROM report.nfr WHERE value > 0 ORDER BY 1, 2, 3") == before


def test_published_values_are_those_of_the_sheets(spain, shared):
    with (shared / "sheets/published.csv").open() as file:
        printed = {
            (r["activity"], int(r["year"]), r["pollutant"]): float(r["value"])
            for r in csv.DictReader(file)
        }
    assert (
        spain.map("SELECT activity, year, pollutant, published FROM report.reconciliation")
        == printed
    )


def test_fictional_plants_count_alone_and_never_beside_spain(examples):
    assert examples.cell("crf", 2015, "2B2", "N2O") == near(
        total(examples, "example-nitric-acid", 2015, "N2O") / 1000
    )
    assert "fictional" in examples.inventory.seed("spain").remarks[0]
    assert round(examples.cell("crf", 2015, "2B2", "N2O"), 3) == 0.573
    assert examples.cell("nfr", 2015, "1A2f", "NOx") == "NE"
    assert examples.sql("SELECT FROM report.provinces WHERE province IS NOT NULL") == []


def test_the_example_plants_act_out_the_sheets(examples):
    how = examples.map(
        "SELECT DISTINCT substr(plant, 9), year, pollutant, concat_ws(' ', method, reference_year)"
        " FROM report.emissions WHERE fuel IS DISTINCT FROM 'natural-gas'"
    )
    assert how["A", 1995, "N2O"] == how["C", 2007, "N2O"] == "plant_implicit 2008"
    assert (how["A", 2003, "NOx"], how["A", 2004, "NOx"]) == (
        "plant_implicit 1990",
        "plant_implicit 2008",
    )
    assert (how["A", 2009, "NH3"], how["B", 2009, "NH3"]) == ("plant_factor", "default_factor")
    assert (how["E", 2002, "NOx"], how["F", 1996, "NOx"]) == (
        "plant_implicit 1990",
        "default_factor",
    )
    assert (how["kiln-1", 2005, "PM10"], how["alumina", 2005, "CO2"]) == ("ratio", "plant_factor")
    assert examples.sql(
        "SELECT DISTINCT nfr FROM report.emissions WHERE snap = '03.03.26' ORDER BY 1"
    ) == [
        ("1A2b",),
        ("1A2f",),
    ]


def test_ipcc_defaults_serve_a_new_activity_and_give_way_to_national_values(acid):
    acid.inventory.seed("ipcc-2006")
    acid.load(activity_data=DATA + "kiln,K,,natural-gas,2010,1000,t")
    assert acid.tonnes("pollutant") == near({"CO2": 48 * 56.1, "CH4": 0.048, "N2O": 0.0048})
    acid.load(fuel_properties="fuel,from_year,ncv_gj_per_t\nnatural-gas,2005,50")
    assert acid.tonnes("pollutant")["CO2"] == near(50 * 56.1)


@pytest.mark.parametrize("name", ["AR4", "AR5", "AR6"])
def test_gwp_values_are_those_of_their_source(db, name):
    source = globalwarmingpotentials.data[f"{name}GWP100"]
    stored = db.map(
        "SELECT pollutant, gwp FROM ref.gwp WHERE gwp_set = %s AND pollutant !~ 'CO2|mix'", name
    )
    assert len(stored) > 20 and stored == {gas: source[gas.replace("-", "")] for gas in stored}
