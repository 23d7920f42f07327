"""Figures that count, and should not be believed without a look."""

from support import DATA, FACTORS, MEASURED, near

from tierfall import review

CO2 = FACTORS + "kiln,,,coke,CO2,100,t/TJ,T1,D\nkiln,,,wood,CO2,112,t/TJ,T1,D"
RECOVERIES = "activity,plant,year,pollutant,value,unit,biogenic\n"


def found(db):
    """All findings but the two that nearly every small example has."""
    everything = review.findings(db.connection)
    return [f for f in everything if f["check_name"] not in ("not_estimated", "unallocated")]


def test_an_absurd_measurement_is_one_error_and_names_the_years_that_rest_on_it(acid):
    acid.load(
        activity_data="activity,plant,fuel,unit,2004,2005,2006,2007\nkiln,K,coke,TJ,400,300,200,181",
        factors=FACTORS + "kiln,,,coke,SOx,820,g/GJ,T1,D",
        measurements=MEASURED
        + "kiln,K,,,2004,SOx,300,t\nkiln,K,,,2005,SOx,250,t\nkiln,K,,,2007,SOx,20373,t",
    )
    (finding,) = found(acid)
    assert (finding["check_name"], finding["severity"]) == ("far_from_default", "error")
    assert (finding["year"], finding["tonnes"]) == (2007, near(20373 - 181 * 0.82))
    assert finding["message"].endswith(
        "137.3 times above the default of 820 g/GJ; no other year rests on it"
    )

    acid.load(
        settings="setting,value\nreference_max_ratio,none\nimplicit_method,interpolate",
    )
    (finding,) = found(acid)
    assert finding["message"].endswith("its implied factor is used in 2006")
    assert review.findings(acid.connection, year=2006, checks=["far_from_default"]) == [finding]


def test_an_outlier_is_one_finding_and_a_lasting_step_is_no_outlier(acid):
    years = "2010,2011,2012,2013,2014,2015,2016\n"
    acid.load(
        activity_data=f"activity,plant,unit,{years}acid,A,t{',1000' * 7}\nacid,B,t{',1000' * 7}",
        measurements=f"""
            activity,plant,pollutant,unit,{years}acid,A,CO,t,10,11,10,200,,10,9
            acid,A,NOx,t,10,11,10,45,10,10,9
            acid,A,NH3,t,10,11,10,3,3,3,3
            acid,B,CO,t,20,20,20,20,1,1,1
            acid,B,NOx,t,10,10,10,10,10,10,10
            acid,B,NH3,t,10,10,10,10,10,10,10
        """,
    )
    assert {
        (f["plant"], f["pollutant"], f["year"]): (f["check_name"], f["tonnes"]) for f in found(acid)
    } == {
        ("A", "CO", 2013): ("far_from_other_years", near(190)),
        ("A", "NOx", 2013): ("factor_jump", near(45 - 2 * 10)),
        ("B", "CO", 2014): ("factor_jump", None),
    }
    assert (
        "its implied factor is used in 2014" in acid.findings("far_from_other_years")[0]["message"]
    )


def test_a_jump_in_activity_that_the_stack_bears_out_is_no_finding(acid):
    acid.load(
        activity_data="""
            activity,plant,fuel,unit,2010,2011,2012
            kiln,A,coke,TJ,10,100,100
            kiln,B,coke,TJ,10,100,10
        """,
        measurements="activity,plant,pollutant,unit,2010,2011\nkiln,A,NOx,t,1,9",
        factors=CO2,
    )
    (jump,) = acid.findings("activity_jump")
    assert (jump["plant"], jump["year"], jump["tonnes"]) == ("B", 2011, near((100 - 3 * 10) * 100))


def test_a_kilns_stack_that_holds_its_fuel_too(acid):
    acid.load(
        activities="activity,crf,nfr\nclinker,2A1,2A1",
        activity_data=DATA + "kiln,K,,coke,2022,3400,TJ\nclinker,K,,,2022,1000,kt",
        factors=CO2 + "\nclinker,,,,CO2,0.52,t/t,T1,D",
    )
    load = acid.load(measurements=MEASURED + "clinker,K,,,2022,CO2,851500,t").load
    (finding,) = acid.findings("stack_spans_activities")
    assert (finding["activity"], finding["tonnes"]) == ("clinker", near(340000))
    for row in ("clinker,K,,,2022,CO2,530000,t", ",K,,,2022,CO2,851500,t"):
        acid.inventory.undo(load)
        load = acid.load(measurements=MEASURED + row).load
        assert found(acid) == []

    acid.load(measurements=MEASURED + ",A,,,2022,NOx,70,t")
    (finding,) = acid.findings("site_without_streams")
    assert (finding["severity"], finding["plant"], finding["tonnes"]) == ("error", "A", 70)


def test_a_fossil_figure_shared_with_wood(acid):
    acid.load(
        activity_data=DATA + "kiln,K,,coke,2022,1000,TJ\nkiln,K,,wood,2022,500,TJ",
        factors=CO2,
        measurements=MEASURED + "kiln,K,,,2022,CO2,98000,t",
    )
    (finding,) = acid.findings("fossil_co2_shared")
    assert finding["tonnes"] == near(98000 * 56 / 156)
    for row in ("98000,fossil", "150000,total"):
        acid.load(measurements=f"activity,plant,year,CO2 (t),scope\nkiln,K,2022,{row}")
        assert found(acid) == []


def test_an_emission_total_and_its_plants(acid):
    acid.load(
        activity_data=DATA + "acid,A,,,2022,1000,t",
        measurements=MEASURED + "acid,,,,2022,NOx,100,t\nacid,A,,,2022,NOx,60,t",
    )
    assert [f["tonnes"] for f in acid.findings("total_beside_plants")] == [60]
    assert len(found(acid)) == 1
    total = "activity,year,includes_plants,NOx (t)\nacid,2022,yes,"
    for tonnes in (100, 60):
        acid.load(measurements=f"{total}{tonnes}")
        assert found(acid) == []
    acid.load(measurements=f"{total}50")
    assert [(f["check_name"], f["severity"], f["tonnes"]) for f in found(acid)] == [
        ("plants_above_total", "error", 10)
    ]


def test_what_is_captured_is_no_error_unless_there_was_not_that_much(acid):
    acid.load(
        activity_data=DATA
        + "kiln,A,,wood,2022,1000,TJ\nkiln,B,,coke,2022,1000,TJ\nkiln,K,,coke,2022,10,TJ",
        factors=CO2,
        measurements=MEASURED + "kiln,B,,,2022,CO2,5000,t",
    )
    assert [f["check_name"] for f in found(acid)] == ["impossible_co2"]
    acid.load(
        recoveries=RECOVERIES
        + "kiln,B,2022,CO2,95000,t,\nkiln,A,2022,CO2,50000,t,yes\nkiln,K,2022,CO2,999,t,"
    )
    assert found(acid) == []
    acid.load(
        recoveries=RECOVERIES
        + "kiln,A,2022,CO2,120000,t,yes\nkiln,K,2022,CO2,1500,t,\nkiln,,2022,CH4,3,t,"
    )
    too_much = {f["plant"]: f["tonnes"] for f in acid.findings("recovery_too_large")}
    assert too_much == near({"A": 8000, "K": 500, None: 3})


def test_a_recovery_that_an_outside_total_leaves_without_effect(acid):
    def emitted():
        return acid.map("SELECT year, sum(tonnes) FROM report.emissions GROUP BY year")

    acid.load(
        activity_data=DATA + "acid,A,,,2021,60,t\nacid,A,,,2022,60,t",
        factors=FACTORS + "acid,,,,CH4,1,t/t,T1,D",
        measurements="activity,year,pollutant,value,unit,includes_plants\n"
        "acid,2020,CH4,100,t,\nacid,2021,CH4,100,t,yes\nacid,2022,CH4,100,t,",
    )
    assert emitted() == near({2020: 100, 2021: 100, 2022: 160})
    acid.load(
        recoveries=RECOVERIES + "acid,,2020,CH4,30,t,\nacid,A,2021,CH4,20,t,\nacid,A,2022,CH4,10,t,"
    )
    assert emitted() == near({2020: 100, 2021: 100, 2022: 150})
    assert [
        (f["plant"], f["year"], f["tonnes"]) for f in acid.findings("recovery_beside_total")
    ] == [(None, 2020, 30), ("A", 2021, 20)]
    assert acid.findings("recovery_too_large") == []


def test_a_recovery_out_of_line_is_found_though_the_measurements_are_steady(acid):
    acid.load(
        activity_data="activity,plant,unit,2020,2021,2022\nacid,A,t,100,100,100",
        measurements="activity,plant,year,CH4 (t)\nacid,A,2020,10\nacid,A,2021,10\nacid,A,2022,10",
        recoveries=RECOVERIES + "acid,A,2021,CH4,490,t,",
    )
    (finding,) = acid.findings("far_from_other_years")
    assert finding["year"] == 2021 and "50 times above" in finding["message"]


def test_waste_whose_biogenic_share_lapses_or_is_removed(acid):
    def unsplit():
        return [(f["year"], f["tonnes"]) for f in acid.findings("waste_all_fossil")]

    acid.load(
        fuel_properties="fuel,plant,to_year,biogenic_pct\nmunicipal-waste,K,2021,40",
        activity_data=DATA
        + "kiln,K,,Municipal waste,2021,20,TJ\nkiln,K,,municipal-waste,2022,10,TJ\n"
        "kiln,A,,municipal-waste,2022,99,TJ",  # never had a share, so it is the fossil part
        factors=FACTORS + "kiln,,,municipal-waste,CO2,100,t/TJ,T1,D",
    )
    assert unsplit() == [(2022, near(400))]
    acid.load(activity_data=DATA + "kiln,K,,municipal-waste-biomass,2022,7,TJ")
    assert unsplit() == []
    acid.sql("DELETE FROM input.fuel_properties")
    assert unsplit() == [(2021, near(800))]
    acid.load(fuel_properties="fuel,plant,biogenic_pct\nmunicipal-waste,K,0")
    assert unsplit() == []


def test_a_mix_of_gases_in_plain_kilograms(db):
    db.load(activities="activity,crf\ncooling,2F1")
    for unit, expected in (("kg", [2]), ("kg CO2e", [])):
        db.load(measurements=MEASURED + f"cooling,,,,2022,HFC-mix,2000,{unit}")
        assert [f["tonnes"] for f in db.findings("mix_as_mass")] == expected


def test_a_factor_implied_from_coal_and_used_for_wood_is_found_with_its_size(acid):
    acid.load(
        activity_data="activity,plant,fuel,unit,2020,2021,2022\n"
        "kiln,K,bituminous-coal,TJ,900,0,800\nkiln,K,wood,TJ,100,1000,200",
        measurements="activity,plant,year,SOx (t)\nkiln,K,2020,700",
    )
    (finding,) = acid.findings("shared_without_factors")
    assert (finding["year"], finding["tonnes"]) == (2021, near(700))
    assert "load a factor of SOx" in finding["message"] and "2022" not in finding["message"]
    acid.load(
        factors=FACTORS + "kiln,,,bituminous-coal,SOx,820,g/GJ,T1,D\nkiln,,,wood,SOx,10.8,g/GJ,T1,D"
    )
    assert acid.findings("shared_without_factors") == []
