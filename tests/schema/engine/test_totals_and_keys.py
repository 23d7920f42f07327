"""Totals, notation keys and memo items."""

import pytest
from support import DATA, FACTORS, MEASURED, near

KEYS = "activity,category,pollutant,key\n"


@pytest.fixture
def running(acid):
    acid.load(
        activity_data=DATA + "acid,A,,,1999,1000,t\nacid,A,,,2001,1000,t",
        factors=FACTORS + "acid,,,,NOx,2,kg/t,T1,D\nacid,,,,N2O,7,kg/t,T1,D",
    )
    return acid


def test_a_cell_with_nothing_is_ne_and_particulates_before_2000_are_nr(running):
    assert running.cell("nfr", 1999, "2B2", "NOx") == near(0.002)
    assert running.cell("nfr", 2000, "2B2", "NOx") == "NE"
    assert (
        running.cell("nfr", 1999, "2B2", "TSP")
        == running.cell("nfr", 1999, "NATIONAL TOTAL", "BC")
        == "NR"
    )
    assert running.cell("nfr", 2001, "NATIONAL TOTAL", "TSP") == "NE"
    assert running.cell("crf", 2001, "TOTAL", "CH4") == "NE"


def test_two_activities_under_one_code_both_count(running):
    running.load(
        activities="activity,nfr\nother,2B2", measurements=MEASURED + "other,,,,2001,NOx,3,t"
    )
    assert running.cell("nfr", 2001, "2B2", "NOx") == near(0.005)


@pytest.mark.parametrize(
    ("first", "second", "nfr", "crf"),
    [
        ("NA", "NA", "NA", "NA"),
        ("NE", "NO", "NE", "NO,NE"),
        ("NO", "IE", "IE", "NO,IE"),
        ("NA", "NO", "NA", "NO,NA"),
    ],
)
def test_crf_joins_keys_and_nfr_shows_one(running, first, second, nfr, crf):
    running.load(
        activities="activity,crf,nfr\nother,2B2,2B2",
        notation_keys=KEYS
        + "\n".join(f"acid,,{p},{first}\nother,,{p},{second}" for p in ("Hg", "CH4")),
    )
    assert (running.cell("nfr", 2001, "2B2", "Hg"), running.cell("crf", 2001, "2B2", "CH4")) == (
        nfr,
        crf,
    )


def test_a_running_activity_cannot_hide_behind_the_key_of_another(running):
    running.load(activities="activity,nfr\nother,2B2", notation_keys=KEYS + "other,,Hg,NO")
    assert [running.cell("nfr", year, "2B2", "Hg") for year in (2000, 2001)] == ["NO", "NE"]


def test_the_nearest_category_key_serves_the_cells_under_it(running):
    running.load(notation_keys=KEYS + ",2B,CH4,NA\n,2B1,CH4,NO\n,2B,N2O,NO")
    cells = [running.cell("crf", 2001, code, "CH4") for code in ("2B1", "2B2", "2B", "2")]
    assert cells == ["NO", "NA", "NO,NA", "NO,NE,NA"]
    assert running.cell("crf", 2001, "2B2", "N2O") == near(0.007)  # a number beats a key


def test_a_key_in_place_of_activity_data_speaks_for_every_pollutant(running):
    running.load(activity_data=DATA + "acid,A,,,2000,NO,t\nacid,B,,,2001,NO,t")
    assert (
        running.cell("nfr", 2000, "2B2", "NOx") == running.cell("crf", 2000, "2B2", "N2O") == "NO"
    )
    assert running.cell("nfr", 2001, "2B2", "Hg") == "NE"


def test_biomass_co2_and_bunkers_are_memo_items(acid):
    acid.load(
        activities="activity,crf,nfr\nships,1D1b,1A3di(i)",
        measurements=MEASURED
        + """kiln,K,,wood,2010,CO2,100,kt
        kiln,K,,wood,2010,CH4,1,kt
        kiln,K,,coke,2010,CO2,30,kt
        kiln,K,,coke,2010,NOx,2,kt
        ships,,,,2010,CO2,500,kt
        ships,,,,2010,NOx,9,kt""",
    )
    assert [acid.cell("crf", 2010, code, "CO2") for code in ("TOTAL", "1", "1D3", "1D1")] == [
        30,
        30,
        100,
        500,
    ]
    assert acid.cell("crf", 2010, "TOTAL", "CH4") == 1
    assert [acid.cell("nfr", 2010, code, "NOx") for code in ("NATIONAL TOTAL", "1A3di(i)")] == [
        2,
        9,
    ]


def test_removals_are_negative_and_stay_out_of_the_total_without_land_use(running):
    running.load(
        activities="activity,crf\nforest,4A1", measurements=MEASURED + "forest,,,,2001,CO2,-5,kt"
    )
    totals = running.map(
        "SELECT crf, co2e_kt FROM report.crf_summary WHERE crf LIKE 'TOTAL%' AND (year, gas) = (2001, 'Total')"
    )
    assert totals == near({"TOTAL": 0.007 * 265 - 5, "TOTAL without LULUCF": 0.007 * 265})


@pytest.mark.parametrize(("choice", "gwp"), [("", 265), ("AR4", 298), ("ar6", 273)])
def test_the_gwp_set_is_selectable(running, choice, gwp):
    running.sql("SELECT set_config('tierfall.gwp', %s, FALSE)", choice)
    assert running.one("SELECT max(co2e_kt) FROM report.crf") == near(0.007 * gwp)


def test_a_gas_with_no_gwp_is_never_left_out_of_a_total_silently(running):
    running.load(
        settings="setting,value\ngwp,AR4", measurements=MEASURED + "acid,A,,,2001,HFC-41,1,t"
    )
    query = "SELECT co2e_kt, notation_key FROM report.crf_summary WHERE (year, crf, gas) = (2001, 'TOTAL', 'Total')"
    assert running.one(query) == (None, "no GWP")
    assert [finding["pollutant"] for finding in running.findings("no_gwp")] == ["HFC-41"]


def test_compliance_totals(db):
    rows = {"1A1a": 100, "1A3bi": 40, "1A3bii": 10, "1A3bi(fu)": 30, "3B3": 7, "ADJUSTMENTS": -5}
    db.inventory.load_rows(
        {
            "activities": [{"activity": code, "nfr": code} for code in rows],
            "measurements": [
                {"activity": code, "year": year, "pollutant": "NOx", "value": value, "unit": "kt"}
                for code, value in rows.items()
                for year in (2019, 2020)
            ],
        }
    )
    assert db.cell("nfr", 2020, "NATIONAL TOTAL", "NOx") == 157
    assert db.cell("nfr", 2020, "COMPLIANCE TOTAL (CLRTAP)", "NOx") == 157 - 40 + 30 - 5
    assert [db.cell("nfr", year, "COMPLIANCE TOTAL (NECD)", "NOx") for year in (2019, 2020)] == [
        147,
        140,
    ]


class TestProvinces:
    QUERY = "SELECT province, tonnes FROM report.provinces WHERE year = %s"

    @pytest.fixture
    def placed(self, acid):
        acid.load(
            activity_data="""activity,plant,province,unit,2016,2017,2018
            acid,A,,t,1,1,1
            acid,,08,t,2,2,2
            acid,,,t,100,100,100""",
            factors=FACTORS + "acid,,,,NOx,1,t/t,T1,D",
            proxies="""activity,from_year,to_year,province,weight
            acid,,2016,08,1
            acid,,2016,28,3
            acid,2017,2017,41,5
            acid,2018,,41,0""",
        )
        return acid

    def test_the_proxy_in_force_shares_what_has_no_place(self, placed):
        assert placed.map(self.QUERY, 2016) == {"33": 1, "08": 27, "28": 75}
        assert placed.map(self.QUERY, 2017) == {"33": 1, "08": 2, "41": 100}

    def test_weights_of_zero_leave_the_emission_unallocated_with_a_finding(self, placed):
        assert placed.map(self.QUERY, 2018) == {"33": 1, "08": 2, None: 100}
        assert [finding["year"] for finding in placed.findings("unallocated")] == [2018]


def test_biogenic_co2_leaves_the_total_only_from_fuel_bunkers_and_waste(db):
    db.load(
        activities="activity,crf\nfire,4A1\nships,1D1b\nbio,5C1ai\nmixed,5C1bi\nboiler,1A2d",
        measurements=MEASURED
        + """fire,,,wood,2023,CO2,156.9,kt
        ships,,,biodiesel,2023,CO2,7.08,kt
        ships,,,fuel-oil,2023,CO2,70,kt
        bio,,,,2023,CO2,11.28,kt
        bio,,,,2023,CH4,1,kt
        mixed,,,waste-oil,2023,CO2,101.33,kt
        mixed,,,wood,2023,CO2,2,kt
        boiler,,,wood,2023,CO2,11.2,kt""",
    )
    co2 = db.map("SELECT crf, value FROM report.crf WHERE pollutant = 'CO2' AND value IS NOT NULL")
    expected = {
        "4A1": 156.9,
        "1D3": 11.2,
        "1D1b": 70,
        "1D1(bio)": 7.08,
        "5C1a": 13.28,
        "5C1": 101.33,
    }
    assert {code: co2[code] for code in expected} == near(expected)
    counted = db.one(
        "SELECT sum(tonnes) FROM report.emissions WHERE in_total AND pollutant = 'CO2'"
    )
    assert (co2["TOTAL"], counted / 1000) == near((258.23, 258.23))
    assert db.cell("crf", 2023, "TOTAL", "CH4") == 1


def test_a_plant_outside_the_emep_area_replaces_no_imported_estimate(db):
    db.load(
        settings="setting,value\ncountry,ES",
        activities="activity,nfr,stand_in\nreported-1A1a,1A1a,yes\npower,1A1a,no",
        plants="plant,province\nTenerife,38",
        measurements=MEASURED + "reported-1A1a,,,,2020,NOx,9,kt\npower,Tenerife,,,2020,NOx,5,kt",
    )
    assert db.cell("nfr", 2020, "1A1a", "NOx") == 9
    db.load(plants="plant,province\nTenerife,33")
    assert db.cell("nfr", 2020, "1A1a", "NOx") == 5


def test_co2_of_biomass_counts_only_in_land_use_and_goes_to_1d3_only_from_1a(db):
    codes = ("1A1a", "1B1b", "2C1b", "5E", "4A1")
    db.load(
        activities="activity,crf\n" + "\n".join(f"a{code},{code}" for code in codes),
        activity_data=DATA + "\n".join(f"a{c},,,wood,2023,{2**n},kt" for n, c in enumerate(codes)),
        factors="category,fuel,pollutant,value,unit,tier,source_type\n"
        + "\n".join(f"{code},wood,CO2,1,t/t,T1,D" for code in codes),
        notation_keys="activity,pollutant,key\na2C1b,CO2,NO",
    )
    rows = ("TOTAL", "1D3", "BIO", "2C1b")
    assert [db.cell("crf", 2023, row, "CO2") for row in rows] == [16, 1, 14, "NO"]
    assert db.one("SELECT sum(tonnes) FROM report.emissions WHERE in_total") == 16_000
    assert db.findings("key_beside_number") == []


@pytest.mark.parametrize("owner", ["activity", "category"])
def test_one_fuels_key_speaks_only_while_no_other_stream_lacks_a_figure(db, owner):
    name = {"activity": "power", "category": "1A1a"}[owner]
    db.load(
        activities="activity,crf,nfr\npower,1A1a,1A1a",
        factors=f"{owner},fuel,pollutant,value,unit,tier,source_type\n"
        f"{name},natural-gas,NOx,89,g/GJ,T1,D\n{name},industrial-waste,NOx,NA,g/GJ,T1,D",
        activity_data="activity,fuel,unit,2020,2022,2023\npower,natural-gas,TJ,1000,,\n"
        "power,industrial-waste,TJ,1,1,1\npower,coke,TJ,,,5",
        notation_keys="category,pollutant,key\n2A1,CO2,NO",
    )
    cells = [db.cell("nfr", year, "1A1a", "NOx") for year in range(2020, 2024)]
    assert cells == [near(0.089), "NE", "NA", "NE"]
    db.inventory.export("crt", out := db.folder / "crt")
    assert not (out / "crt-2021.xlsx").exists() and (out / "crt-2020.xlsx").exists()


def test_one_plants_key_does_not_hide_that_another_has_no_figure(acid):
    acid.load(
        activity_data=DATA + "acid,A,,,2010,3,kt\nacid,A,,,2011,3,kt\nacid,B,,,2011,3,kt",
        measurements="activity,plant,year,NOx (t)\nacid,A,2010,NA\nacid,A,2011,NA",
    )
    assert [acid.cell("nfr", year, "2B2", "NOx") for year in (2010, 2011)] == ["NA", "NE"]
