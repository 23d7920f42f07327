"""Activity data and implied factors in the background tables. The figures are invented."""

import json
import re

import pytest
from support import DATA, FACTORS, near

from tierfall.documents.pages import write_sheet
from tierfall.formats.etf.levels import Tree, find_levels
from tierfall.formats.etf.variables import Place

POWER = {"activities": "activity,crf,nfr\npower,1A1ai,1A1a"}


@pytest.fixture
def ipcc(db):
    db.inventory.seed("ipcc-2006")
    return db


def crt(db, where):
    return db.map(
        f"SELECT category, part, item, value FROM report.crt_figures WHERE value IS NOT NULL AND {where}"
    )


def test_an_implied_factor_is_before_capture_in_both_exports(ipcc):
    ipcc.load(
        activities="activity,crf\npower,1A1a\nammonia,2B1",
        activity_data=DATA + "power,,,natural-gas,2023,1000,TJ\nammonia,,,,2023,10,kt",
        factors=FACTORS + "ammonia,,,,CO2,2,t/t,T1,D",
        recoveries="activity,year,pollutant,value,unit\npower,2023,CO2,28.05,kt\nammonia,2023,CO2,5,kt",
    )
    assert ipcc.map(
        "SELECT official_table, category, value FROM report.official_cells"
        " WHERE item = 'CO2 factor' AND category IN ('1A1a', '2B1') AND value > 0"
    ) == near(
        {
            ("CRT", "1A1a"): 56.1,
            ("Table1.A(a)", "1A1a"): 56.1,
            ("CRT", "2B1"): 2,
            ("Table2(I).A-H", "2B1"): 2,
        }
    )


def test_sheets_and_reconcile_keep_biomass_co2_apart(ipcc):
    ipcc.load(
        **POWER,
        activity_data=DATA + "power,,,natural-gas,2022,1000,TJ\npower,,,wood,2022,1000,TJ",
        published="activity,year,pollutant,value,unit\npower,2022,CO2,56.1,kt",
    )
    assert ipcc.one("SELECT computed, status FROM report.reconciliation") == (near(56.1), "match")
    write_sheet(ipcc.connection, "power", path := ipcc.folder / "power.html")
    page = path.read_text()
    assert ">56.1<" in page and ">112<" in page and "[memo item]" in page and "168" not in page


def test_mixed_waste_is_split_with_all_its_gases_and_support_fuel_is_no_waste(db):
    db.load(
        activities="activity,crf,nfr\nincinerator,5C1bi,5C1bi",
        fuel_properties="fuel,carbon_pct,biogenic_pct\nmunicipal-waste,30,60",
        activity_data=DATA
        + "incinerator,,,municipal-waste,2023,100,kt\nincinerator,,,gas-oil,2023,3,kt",
        factors=FACTORS + "incinerator,,,municipal-waste,CH4,0.06,kg/t,T1,D\n"
        "incinerator,,,municipal-waste,NOx,1,kg/t,T1,D",
        uncertainties="category,pollutant,fuel_group,activity_pct,factor_pct\n5C1bi,NOx,biomass,1,2",
    )
    items = ("production", "CO2 factor", "CH4", "CH4 factor")
    found = crt(db, f"item IN {items}")
    assert [found["5C1ai", "", item] for item in items] == near([60, 1100, 0.0036, 0.06])
    assert [found["5C1bi", "", item] for item in items] == near([40, 1100, 0.0024, 0.06])
    assert db.cell("nfr", 2023, "5C1bi", "NOx") == near(0.1)  # the same code is another row in NFR


@pytest.mark.parametrize(
    ("crf", "gases", "production"),
    [
        ("5D1", ("CH4", "N2O"), 100),  # organic product, and nitrogen
        ("5D1", ("N2O", "N2O"), None),
        ("5B1", ("CH4", "N2O"), 100),
        ("5B1", ("N2O", "N2O"), 140),
        ("2B10", ("CO2", "N2O"), None),
        ("2B10", ("CO2", "CO2"), 140),
    ],
)
@pytest.mark.parametrize("streams", [("a,,", "b,,"), ("a,,x", "a,,y")])
def test_activity_data_of_different_substances_is_not_added(db, crf, gases, production, streams):
    db.load(
        activities=f"activity,crf\na,{crf}\nb,{crf}",
        technologies="activity,technology\na,x\na,y",
        activity_data=DATA + "{},,2023,100,kt\n{},,2023,40,kt".format(*streams),
        factors=FACTORS
        + "\n".join(f"{s},,{gas},0.2,t/t,T1,D" for s, gas in zip(streams, gases, strict=True)),
    )
    found = crt(db, f"category = '{crf}'")
    assert found.get((crf, "", "production")) == production
    assert (crf, gases[0]) != ("5D1", "CH4") or found[crf, "", "CH4 factor"] == near(0.2)


def test_a_parent_has_no_activity_data_that_is_of_only_a_part_of_its_emissions(db):
    db.load(
        own_categories="crf,name\n2A2-dolomitic,Dolomitic lime",
        activities="activity,crf\na,2A2\nb,2A2-dolomitic",
        activity_data=DATA + "a,,,,2022,100,kt\na,,,,2023,100,kt\nb,,,,2023,40,kt",
        factors=FACTORS + "a,,,,CO2,0.75,t/t,T1,D\nb,,,,CO2,0.5,t/t,T1,D",
    )
    factors = "SELECT year, category, value FROM report.crt_figures WHERE item = 'CO2 factor'"
    assert db.map(factors) == near({(2022, "2A2"): 0.75, (2023, "2A2-dolomitic"): 0.5})


@pytest.mark.parametrize(("crf", "lost"), [("5C1ai", [55_000]), ("5C1bi", [])])
def test_fossil_or_stored_co2_in_a_biogenic_row_is_an_error(db, crf, lost):
    db.load(
        activities=f"activity,crf\nmixed,{crf}\nplain,5C1aii\nother,5C1bii",
        fuel_properties="fuel,biogenic_pct\nmunicipal-waste,60",
        activity_data=DATA + "mixed,,,municipal-waste,2023,100,kt\n"
        "plain,,,industrial-waste,2023,10,kt\nother,,,industrial-waste,2023,10,kt",
        factors=FACTORS + "mixed,,,municipal-waste,CO2,1,t/t,T1,D\n"
        "plain,,,industrial-waste,CO2,1,t/t,T1,D\nother,,,industrial-waste,CO2,1,t/t,T1,D",
        recoveries="activity,year,pollutant,biogenic,value,unit\nmixed,2023,CO2,yes,15,kt",
    )
    assert [row["tonnes"] for row in db.findings("fossil_in_biogenic_row")] == near(lost)
    factor = crt(db, "category = '5C1'")["5C1", "", "CO2 factor"]
    assert factor == near(1000 * (10 if lost else 50) / 120)
    write_sheet(db.connection, "plain", path := db.folder / "plain.html")
    assert re.search("CO2(<[^>]*>|\\s)*✓", path.read_text())


def test_the_etf_lists_activity_data_that_is_in_none_of_the_rows_under_it():
    tree = Tree({"5C1bi": "5C1b", "2C1a": "2C1"}, summing={"5C1b"})
    amounts = {"5C1b": 110.0, "5C1bi": 100.0, "2C1": 7.0, "2C1a": 9.0}
    figures = {Place(crf, "", "production"): amount for crf, amount in amounts.items()}
    assert find_levels(figures, tree, set()).remainders == {Place("5C1b", "", "production"): 10}


@pytest.mark.parametrize("gas_tj", [2000, None])
def test_stored_biogenic_co2_is_in_the_row_of_biomass_and_is_sent(ipcc, gas_tj):
    ipcc.load(
        **POWER,
        activity_data=DATA
        + f"power,,,wood,2023,1000,TJ\npower,,,natural-gas,2023,{gas_tj or 'NO'},TJ",
        recoveries="activity,year,pollutant,biogenic,value,unit\npower,2023,CO2,yes,50,kt",
    )
    fossil = (
        {("1A", "gaseous", "CO2"): 112.2, ("1A", "gaseous", "CO2 factor"): 56.1} if gas_tj else {}
    )
    assert crt(ipcc, "category = '1A' AND item ~ '^CO2( factor| recovered)?$'") == near(
        {("1A", "", "CO2"): 62.2 if gas_tj else -50, ("1A", "", "CO2 recovered"): -50}
        | {
            ("1A", "biomass", "CO2"): 62,
            ("1A", "biomass", "CO2 factor"): 112,
            ("1A", "biomass", "CO2 recovered"): -50,
        }
        | fossil
    )

    rows = (
        "[Biomass][Amount captured]",
        "[Biomass][Emissions]",
        "[Gaseous fuels][Emissions]",
        "[Emissions]",
    )
    uids = [f"{number:08x}-aaaa-bbbb-cccc-dddddddddddd" for number in range(4)]
    names = [
        f"{uid};[1.A.1.a.i. Electricity]{row}[CO₂][no parameter][kt]"
        for uid, row in zip(uids, rows, strict=True)
    ]
    ipcc.inventory.import_files(
        "variables", ipcc.write(list="\n".join(["UID;CRT_name", *names])) / "list.csv"
    )
    (template := ipcc.folder / "export.json").write_text(
        '{"data": {"values": [{"inventory_year": "2023", "values": []}]}}'
    )
    ipcc.inventory.export("etf", out := ipcc.folder / "out.json", template=template)
    entries = json.loads(out.read_text())["data"]["values"][0]["values"]
    sent = {
        e["variable_uid"]: e["value"]["value"] for e in entries if e["value"]["type"] == "number"
    }
    assert sent == near(dict(zip(uids, [-50, 62, 112.2][: 3 if gas_tj else 2], strict=False)))
    assert ",CO2," not in (ipcc.folder / "out-not-sent.csv").read_text().replace("1D3,,CO2,", "")


def test_a_confidential_plants_stored_co2_cannot_be_had_from_the_row_of_biomass(ipcc):
    ipcc.load(
        **POWER,
        plants="plant,confidential\nA,yes",
        activity_data=DATA + "power,,,wood,2023,1000,TJ",
        recoveries="activity,plant,year,pollutant,biogenic,value,unit\npower,A,2023,CO2,yes,50,kt",
    )
    shown = "SELECT DISTINCT text FROM public_report.official_cells WHERE part = 'biomass' AND item ~ '^CO2'"
    assert ipcc.sql(f"{shown} AND category IN ('1A', '1A1ai')") == [("C",)]
