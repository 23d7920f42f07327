"""Inputs that are each legal, and that cannot all be meant."""

from support import DATA, FACTORS, MEASURED, near

GAS = FACTORS + "kiln,,,natural-gas,CO2,56.1,t/TJ,T1,D"


def test_a_plants_fuel_under_another_name_than_the_totals(acid):
    acid.load(
        activity_data="""
            activity,plant,fuel,year,value,unit,includes_plants
            kiln,,bituminous-coal,2022,1000,TJ,yes
            kiln,A,anthracite,2022,600,TJ,
            kiln,B,bituminous-coal,2022,100,TJ,
            kiln,B,lignite,2022,0,TJ,
            kiln,B,wood,2022,50,TJ,
        """,
        factors=FACTORS
        + "kiln,,,anthracite,CO2,100,t/TJ,T1,D\nkiln,,,bituminous-coal,CO2,90,t/TJ,T1,D",
    )
    (finding,) = acid.findings("fuel_not_in_total")
    assert (finding["severity"], finding["plant"]) == ("error", "A")
    assert (finding["tonnes"], finding["share_pct"]) == near((60000, 40))
    acid.load(
        totals="activity,fuel,year,value,unit,includes_plants\nkiln,anthracite,2022,600,TJ,yes"
    )
    assert acid.findings("fuel_not_in_total") == []


def test_a_plant_declared_again_under_its_new_name(acid):
    acid.load(
        plants="plant,facility_id\nOld,XX-42\nNew,XX-42\nOther stack,XX-42\nElsewhere,XX-43",
        activity_data="""
            activity,plant,fuel,unit,2021,2022
            kiln,Old,natural-gas,TJ,900,1000
            kiln,New,natural-gas,GJ,,1000000
            kiln,Other stack,natural-gas,TJ,0,2000
            kiln,Elsewhere,natural-gas,TJ,900,1000
        """,
        factors=GAS,
    )
    (finding,) = acid.findings("same_facility_twice")
    assert (finding["plants"], finding["year"]) == (["New", "Old"], 2022)
    assert (finding["tonnes"], finding["share_pct"]) == near((56100, 20))


def test_codes_that_disagree(db):
    db.load(
        activities="""
            activity,crf,nfr
            ferries,1A3d,1A3di(i)
            kilns,1A2f,1B1a
            ships,1D1b,1A3di(i)
            take-off,1D1a,1A3ai(i)
            cruise,1A3a,1A3aii(ii)
            fires,4A1,11B
        """
    )
    found = {f["activity"]: f["severity"] for f in db.findings("crf_and_nfr_disagree")}
    assert found == {"ferries": "error", "kilns": "warning"}


def test_fuel_properties_that_are_off_by_a_thousand(acid):
    acid.inventory.seed("ipcc-2006")
    acid.load(
        activity_data=DATA + "kiln,B,,bituminous-coal,2022,1000,t",
        fuel_properties="""
            fuel,plant,density_kg_per_m3,ncv_gj_per_t,carbon_pct
            natural-gas,A,750,,
            bituminous-coal,B,,6200,
            gas-oil,K,0.84,,
            coke,K,,,0.87
            natural-gas,,0.78,48,73
            natural-gas,K,450,,
            refinery-gas,,1.1,,
            lpg,,540,,
            lpg,A,2.1,,
            gas-oil,,840,,
            wood,,250,,
        """,
    )
    found = {f["message"].split(" is ")[0]: f for f in acid.findings("impossible_fuel_property")}
    assert set(found) == {
        "density_kg_per_m3 of natural-gas",
        "ncv_gj_per_t of bituminous-coal",
        "density_kg_per_m3 of gas-oil",
        "carbon_pct of coke",
    }
    coal = found["ncv_gj_per_t of bituminous-coal"]
    assert (coal["severity"], coal["activity"], coal["share_pct"]) == ("error", "kiln", near(100))


def test_data_after_a_plant_has_closed(acid):
    acid.load(
        plants="plant,opened,closed\nK,2020,2021",
        activity_data="activity,plant,fuel,unit,2019,2020,2021,2022\nkiln,K,natural-gas,TJ,0,1,1,10",
        measurements=MEASURED + "kiln,K,,,2021,NOx,1,t",
        factors=GAS,
    )
    (finding,) = acid.findings("outside_operation")
    assert finding["message"].endswith(
        "for 2022, and it counts, but the plant is open only in 2020-2021"
    )
