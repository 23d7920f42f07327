"""A figure that the totals lack is estimated, and is an error if it is worth over 1% of them."""

from support import DATA, FACTORS, MEASURED, near

from tierfall import review


def test_a_fuel_with_no_factor_is_one_finding_with_its_size(acid):
    acid.load(
        activity_data=DATA
        + "kiln,A,,hard-coal,2003,600,TJ\nkiln,B,,hard-coal,2003,400,TJ\nkiln,K,,peat,2003,0,TJ\n"
        "kiln,K,,blast-furnace-gas,2003,100,TJ\nkiln,K,,gas-oil,2003,0.5,TJ",
        factors=FACTORS
        + "kiln,,,blast-furnace-gas,CO2,260,t/TJ,T1,D\nkiln,,,anthracite,CO2,98.3,t/TJ,T1,D\n"
        "kiln,,,bituminous-coal,CO2,94.6,t/TJ,T1,D",
    )
    found = {f["message"].split("for ")[1]: f for f in acid.findings("incomplete")}
    coal, oil = found.pop("hard-coal; 2 plants lack it"), found.pop("gas-oil")
    assert found == {}  # peat is always zero
    # Coal is estimated by the median of the solid fuels; oil by the rate of what has a figure.
    assert (coal["severity"], coal["tonnes"], coal["plants"]) == ("error", near(98300), ["A", "B"])
    assert (oil["severity"], oil["tonnes"], oil["share_pct"]) == ("warning", near(130), near(0.5))
    assert [f["finding"] for f in review.findings(acid.connection, plant="B")] == [coal["finding"]]

    assert review.checks.standing_errors(acid.connection) == 1
    review.accept(acid.connection, [coal["finding"]], "Reported elsewhere")
    assert review.checks.standing_errors(acid.connection) == 0


def test_a_factor_that_has_run_out_and_a_size_that_is_not_known(acid):
    acid.load(
        activity_data="activity,plant,unit,2010,2011\nacid,A,t,1000,2000\nkiln,K,t,0,0",
        factors="activity,pollutant,to_year,value,unit,tier,source_type\nacid,N2O,2010,5,kg/t,T1,D",
    )
    found = {f["pollutant"]: f for f in acid.findings("not_estimated")}
    assert {f["activity"] for f in found.values()} == {"acid"}
    assert (found["N2O"]["severity"], found["N2O"]["tonnes"]) == ("error", near(10))
    assert (found["Pb"]["severity"], found["Pb"]["tonnes"]) == ("warning", None)


def test_a_plant_that_sends_its_stack_and_forgets_its_fuel(acid):
    acid.load(
        activity_data=DATA + "kiln,K,,coke,2010,10,TJ",
        factors=FACTORS + "kiln,,,coke,CO2,100,t/TJ,T1,D",
        measurements=MEASURED + "kiln,K,,,2011,NOx,3,t\nkiln,K,,,2011,SOx,4,t",
    )
    (finding,) = acid.findings("measurement_without_activity")
    assert (finding["severity"], finding["tonnes"], finding["share_of"]) == (
        "error",
        1000,
        "CO2 2011",
    )
