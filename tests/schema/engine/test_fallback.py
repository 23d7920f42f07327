"""The rules of the method, one worked example each."""

import csv

import pytest
from support import DATA, FACTORS, MEASURED, near

PERIODS = "activity,pollutant,from_year,to_year,value,unit,tier,source_type\n"


def test_the_shared_case_gives_its_expected_rows(db, shared):
    db.inventory.load(shared / "cases/plants/input")
    with (shared / "cases/plants/expected.csv").open() as file:
        expected = {tuple(row[:6] + row[7:]): float(row[6]) for row in list(csv.reader(file))[1:]}
    columns = "activity, plant, technology, fuel, year, pollutant, method, reference_year"
    found = {tuple(str(part or "") for part in key): t for key, t in db.tonnes(columns).items()}
    assert found == near(expected)


def test_a_measurement_replaces_the_factor_and_is_not_added_to_it(acid):
    acid.load(
        activity_data=DATA + "acid,A,low,,2010,1000,t",
        factors=FACTORS + "acid,,,,N2O,9,kg/t,T1,D",
        measurements=MEASURED + "acid,A,,,2010,N2O,5000,kg",
    )
    assert acid.one("SELECT tonnes, method, tier, source_type FROM report.emissions") == (
        5,
        "measured",
        "T3",
        "PS",
    )


def test_the_steps_give_way_in_order(acid):
    acid.load(
        activity_data=DATA + "acid,A,low,,2010,1000,t\nacid,A,low,,2011,1000,t",
        measurements=MEASURED + "acid,A,,,2010,NOx,7,t\nacid,A,,,2011,NOx,8,t",
        factors=FACTORS
        + """acid,A,,,NOx,6,kg/t,T1,PS
        acid,,,,NOx,5,kg/t,T1,PS
        acid,,,,NOx,4,kg/t,T1,CS
        acid,,,,NOx,3,kg/t,T1,M
        acid,,,,NOx,2,kg/t,T1,OTH
        acid,A,low,,NOx,1,kg/t,T3,D""",
    )
    for expected, method, table, removed in [
        (8, "measured", "measurements", 8),
        (6, "plant_factor", "factors", 6),
        (7, "plant_implicit", "measurements", 7),
        *((n, "country_factor", "factors", n) for n in (5, 4, 3, 2)),
        (1, "default_factor", "factors", 1),
    ]:
        assert acid.tonnes("method", "year = 2011") == near({method: expected})
        acid.sql(f"DELETE FROM input.{table} WHERE value = {removed}")
    assert acid.tonnes("method") == {}
    assert acid.cell("nfr", 2011, "2B2", "NOx") == "NE"


def test_a_factor_of_zero_beats_the_default(acid):
    acid.load(
        activity_data=DATA + "kiln,K,,natural-gas,2010,1000,GJ",
        factors=FACTORS
        + "kiln,,,natural-gas,CO2,56.1,kg/GJ,T1,D\nkiln,,,natural-gas,CO2,0,kg/GJ,T2,CS",
    )
    assert acid.tonnes("method") == {"country_factor": 0}


def test_a_factor_per_tonne_of_product_never_meets_tonnes_of_fuel(acid):
    acid.load(
        activity_data=DATA
        + "kiln,K,,,2010,500,t\nkiln,K,,coke,2010,100,t\nkiln,K,,coke,2010,2800,GJ",
        factors=FACTORS + "kiln,,,,Pb,2,kg/t,T1,D\nkiln,,,coke,NOx,1,kg/GJ,T1,D",
    )
    assert acid.tonnes("fuel, pollutant") == near({(None, "Pb"): 1, ("coke", "NOx"): 2.8})


def test_factors_follow_their_periods(acid):
    acid.load(
        activity_data="activity,unit,1993,1994,1995,1996\nacid,t,1000,1000,1000,1000",
        factors=PERIODS
        + "acid,SOx,,1993,3,kg/t,T1,D\nacid,SOx,1994,1994,2,kg/t,T1,D\nacid,SOx,1996,,1,kg/t,T1,D",
    )
    assert acid.tonnes("year") == near({1993: 3, 1994: 2, 1996: 1})


def test_sulphur_of_the_compressor_sheet_gives_its_factor(acid):
    acid.load(
        activity_data=DATA + "kiln,,,gas-oil,1990,1000000,GJ",
        fuel_properties="fuel,ncv_gj_per_t,sulphur_pct\ngas-oil,42.4,0.3",
    )
    assert round(acid.tonnes("pollutant")["SOx"], 1) == 141.5  # t per million GJ is g/GJ


def test_gas_given_by_volume_reaches_mass_and_energy(acid):
    acid.load(
        activity_data=DATA + "kiln,,,natural-gas,2010,1000,1000 m3",
        fuel_properties="fuel,density_kg_per_m3,ncv_gj_per_t,carbon_pct,oxidation\nnatural-gas,0.8,50,75,0.99",
        factors=FACTORS + "kiln,,,natural-gas,NOx,100,g/GJ,T1,D",
    )
    assert acid.tonnes("pollutant") == near({"CO2": 800 * 2.75 * 0.99, "NOx": 4})


@pytest.mark.parametrize(("year", "reference"), [(2003, 2002), (2004, 2002), (2005, 2006)])
def test_the_nearest_measured_year_lends_its_factor_and_the_earlier_wins_a_tie(
    acid, year, reference
):
    acid.load(
        activity_data=DATA + "\n".join(f"acid,A,,,{y},100,t" for y in range(2002, 2007)),
        measurements=MEASURED + "acid,A,,,2002,NOx,2,t\nacid,A,,,2006,NOx,6,t",
    )
    assert acid.tonnes("reference_year", f"year = {year}") == near({reference: reference - 2000})


def test_a_stream_that_got_no_share_of_its_stack_does_not_turn_a_gap_into_zero(acid):
    acid.load(
        activity_data=DATA + "kiln,K,,coke,2009,9,t\nkiln,K,,coke,2010,9,t\nkiln,K,,,2010,60,t",
        measurements=MEASURED + "kiln,K,,,2010,NOx,11,t",
    )
    assert [acid.cell("nfr", year, "1A2f", "NOx") for year in (2009, 2010)] == ["NE", 0.011]


def test_a_provincial_total_loses_only_the_plants_of_its_province(acid):
    acid.load(
        activity_data="""activity,plant,province,year,value,unit,includes_plants
        acid,A,,2010,30,t,
        acid,B,,2010,50,t,
        acid,,33,2010,100,t,yes""",
        factors=FACTORS + "acid,,,,NOx,1,t/t,T1,D",
    )
    assert acid.tonnes("plant") == {"A": 30, "B": 50, None: 70}


def test_a_new_unit_and_a_new_province_need_only_data(db):
    db.load(
        units="unit,dimension,scale\nhive,hive,1",
        provinces="province,name\nBE,Bern",
        activities="activity,nfr\nbees,3B4h",
        activity_data="activity,province,year,value,unit\nbees,Bern,2010,2000,hive",
        factors=FACTORS + "bees,,,,NH3,5,g/hive,T1,D",
    )
    assert db.tonnes("province") == near({"BE": 0.01})


class TestGapFilling:
    @pytest.fixture
    def series(self, acid):
        acid.load(
            activity_data=DATA + "acid,A,,,2000,100,t\nacid,A,,,2004,200,t",
            factors=FACTORS + "acid,,,,NOx,1,t/t,T1,D",
        )
        return acid

    def test_nothing_is_filled_unasked(self, series):
        assert series.tonnes("year, gap_filled") == {(2000, None): 100, (2004, None): 200}

    def test_interpolation_is_labelled_and_never_extrapolates(self, series):
        series.load(gap_rules="activity,from_year,method\nacid,2002,interpolation")
        assert series.tonnes("year, gap_filled", "year NOT IN (2000, 2004)") == near(
            {(2002, "interpolation"): 150, (2003, "interpolation"): 175}
        )

    def test_a_surrogate_scales_the_nearest_year(self, series):
        series.load(
            gap_rules="activity,method,surrogate\nacid,surrogate,output",
            surrogates="surrogate,2000,2002,2003,2004,2005\noutput,10,12,30,40,50",
        )
        assert series.tonnes("year", "gap_filled = 'surrogate'") == near(
            {2002: 120, 2003: 150, 2005: 250}
        )

    def test_a_year_declared_as_not_occurring_is_no_gap(self, series):
        series.load(
            activity_data=DATA + "acid,A,,,2002,NO,t",
            gap_rules="activity,method\nacid,interpolation",
        )
        assert set(series.tonnes("year")) == {2000, 2004}
