"""The rules that real returns need. Each figure is worked out by hand, from a few rows."""

import pytest
from support import DATA, FACTORS, MEASURED, near

from tierfall import review


@pytest.fixture
def boilers(db):
    db.load(
        activities="activity,crf,nfr\nboilers,1A1a,1A1a",
        plants="plant,province\nAlder,33\nBirch,33",
    )
    return db


def told(db, year, pollutant, activity="boilers"):
    lines = review.explain(db.connection, [activity], year, pollutant)
    return "\n".join(f"{line['role']} {line['detail']}: {line['reason']}" for line in lines)


def test_a_year_with_almost_no_fuel_is_passed_over(boilers):
    boilers.load(
        activity_data="activity,plant,fuel,unit,2002,2005,2006,2007\n"
        "boilers,Alder,fuel-oil,TJ,,189,4956.2,1890",
        factors=FACTORS + "boilers,,,fuel-oil,NOx,142,g/GJ,T1,D",
        measurements=MEASURED + "boilers,Alder,,,2005,NOx,610,t",
    )
    # 2007 is just on the limit, and passes.
    assert boilers.tonnes("year") == near({2005: 610, 2006: 4956.2 * 0.142, 2007: 6100})
    assert "passed over, since its 189000 GJ are too little" in told(boilers, 2006, "NOx")

    boilers.load(
        activity_data=DATA + "boilers,Alder,,fuel-oil,2002,1000,TJ",
        measurements=MEASURED + "boilers,Alder,,,2002,NOx,100,t",
    )
    assert boilers.tonnes("year")[2006] == near(495.62)  # the next nearest
    boilers.load(settings="setting,value\nreference_min_share,none")
    assert boilers.tonnes("year")[2006] == near(610 / 189 * 4956.2)


def test_an_absurd_or_unrepresentative_year_counts_and_lends_nothing(boilers):
    boilers.load(
        activity_data="activity,plant,fuel,unit,2004,2005,2006,2007\n"
        "boilers,Alder,hard-coal,TJ,1182,1027,397,181",
        factors=FACTORS + "boilers,,,hard-coal,SOx,820,g/GJ,T1,D",
        measurements=MEASURED + "boilers,Alder,,,2007,SOx,20373,t",
    )
    assert sum(boilers.tonnes("year", "year < 2007").values()) == near(2136.92)
    assert "137.3 times what the factors give" in told(boilers, 2006, "SOx")

    boilers.load(implicit_rules="activity,pollutant,year,reference_year\nboilers,SOx,2006,2007")
    assert boilers.tonnes("year")[2006] == near(20373 / 181 * 397)
    boilers.sql("UPDATE input.measurements SET quality = 'unrepresentative'")
    assert boilers.tonnes("year", "year > 2005") == near({2006: 397 * 0.82, 2007: 20373})
    assert "marked unrepresentative" in told(boilers, 2006, "SOx")


def test_implied_factors_can_be_interpolated(boilers):
    boilers.load(
        activity_data="activity,plant,unit,2000,2001,2003,2004,2005\nboilers,Alder,t,10,20,30,10,50",
        measurements="activity,plant,year,NOx (t)\nboilers,Alder,2000,10\nboilers,Alder,2004,50",
        implicit_rules="activity,pollutant,to_year,reference_year\nboilers,NOx,2001,interpolate",
    )
    assert boilers.tonnes("year") == near({2000: 10, 2001: 40, 2003: 150, 2004: 50, 2005: 250})
    boilers.load(settings="setting,value\nimplicit_method,interpolate")
    assert boilers.tonnes("year", "year IN (2003, 2005)") == near({2003: 120, 2005: 250})
    words = told(boilers, 2003, "NOx")
    assert "on the line from 1000000 g/t in 2000 to 5000000 g/t in 2004" in words
    assert "used the 2000 measurement" in words and "used the 2004 measurement" in words


def test_finer_particles_follow_measured_dust(boilers):
    factors = {"TSP": "11.4,g/GJ", "PM10": "7.7,g/GJ", "PM2.5": "3.4,g/GJ", "BC": "10,% of PM2.5"}
    boilers.load(
        activity_data=DATA + "boilers,Alder,,hard-coal,2015,82306,TJ",
        factors=FACTORS
        + "\n".join(f"boilers,,,hard-coal,{p},{f},T1,D" for p, f in factors.items()),
        measurements=MEASURED + "boilers,Alder,,,2015,TSP,221,t",
    )
    fine = 221 * 3.4 / 11.4
    assert boilers.tonnes("pollutant") == near(
        {"TSP": 221, "PM10": 221 * 7.7 / 11.4, "PM2.5": fine, "BC": fine / 10}
    )
    assert "as a share of the factor for TSP" in told(boilers, 2015, "PM10")
    boilers.load(measurements=MEASURED + "boilers,Alder,,,2015,PM10,77,t")
    assert boilers.tonnes("pollutant")["PM2.5"] == near(34)
    boilers.load(settings="setting,value\nscale_particles,no")
    assert boilers.tonnes("pollutant")["PM2.5"] == near(82306 * 0.0034)


def test_only_fuel_that_is_burned_has_a_mass_balance(db):
    db.load(
        activities="activity,crf,nfr,burns_fuel\nboilers,1A1a,1A1a,\nmine,1B1a,1B1a,\nlubes,2D1,2D3i,\n"
        "flare,1B2c,1B2c,\nvent,1B2ci,1B2c,\nfire,1B1a,1B1a,yes\nfeedstock,2B1,2B1,no",
        activity_data=DATA
        + "\n".join(
            f"{activity},,,lignite,2022,1000,t"
            for activity in ("boilers", "mine", "lubes", "flare", "vent", "fire", "feedstock")
        ),
        factors=FACTORS + "lubes,,,lignite,CO2,0.59,t/t,T1,D",
        fuel_properties="fuel,carbon_pct,sulphur_pct,sulphur_retention_pct\nlignite,33,2,25",
    )
    burned = ("boilers", "flare", "fire")
    assert db.tonnes("activity", "pollutant = 'CO2'") == near(
        dict.fromkeys(burned, 1210) | {"lubes": 590}
    )
    assert db.tonnes("activity", "pollutant = 'SOx'") == near(dict.fromkeys(burned, 30))
    assert "does not burn its fuel" in told(db, 2022, "CO2", "mine")


def test_abatement_and_the_sulphur_balance(boilers):
    boilers.load(
        activity_data=DATA
        + "boilers,Alder,,lignite,2022,1000,kt\nboilers,Birch,,lignite,2022,1000,kt",
        abatement="activity,plant,pollutant,technique\nboilers,Alder,SOx,scrubber\nboilers,Birch,SOx,scrubber",
        factors="activity,fuel,abatement,pollutant,value,unit,tier,source_type\n"
        "boilers,lignite,scrubber,SOx,2,kg/t,T2,CS",
        fuel_properties="fuel,plant,sulphur_pct\nlignite,Alder,2\nlignite,,2",
    )
    assert boilers.tonnes("plant") == near({"Alder": 2000, "Birch": 2000})
    assert "in place and has no efficiency" in told(boilers, 2022, "SOx")
    boilers.load(
        abatement="activity,plant,pollutant,technique,efficiency_pct\nboilers,Alder,SOx,scrubber,90\n"
        "boilers,Alder,SOx,lime,25\nboilers,Birch,SOx,scrubber,90"
    )
    assert boilers.tonnes("plant") == near({"Alder": 40000 * 0.1 * 0.75, "Birch": 2000})
    assert "input abatement: lime removes 25%: None" in told(boilers, 2022, "SOx")


def test_a_whole_site_is_shared_across_its_activities(boilers):
    boilers.load(
        activities="activity,crf,nfr\nkiln-fuel,1A2f,1A2f\nclinker,2A1,2A1",
        activity_data=DATA
        + "kiln-fuel,Alder,,petroleum-coke,2022,3400,TJ\nclinker,Alder,,,2022,1000,kt",
        factors=FACTORS
        + "clinker,,,,CO2,0.52,t/t,T1,D\nkiln-fuel,,,petroleum-coke,CO2,97.5,t/TJ,T1,D",
        measurements=MEASURED + ",Alder,,,2022,CO2,1703000,t",
    )
    assert boilers.tonnes("crf") == near({"2A1": 1040000, "1A2f": 663000})
    assert "for the whole site" in told(boilers, 2022, "CO2", "clinker")
    message = boilers.refused(measurements=MEASURED + "clinker,Alder,,,2022,CO2,1,t")
    assert "measurements.csv, row 2" in message and "measured twice" in message

    boilers.sql("DELETE FROM input.activity_data WHERE activity = 'clinker'")
    assert boilers.tonnes("crf") == near({"1A2f": 1703000})


def test_a_fossil_figure_leaves_the_biomass_to_the_fallback(boilers):
    boilers.load(
        activity_data=DATA + "boilers,Alder,,coke,2022,1000,TJ\nboilers,Alder,,wood,2022,500,TJ",
        factors=FACTORS + "boilers,,,coke,CO2,107,t/TJ,T1,D\nboilers,,,wood,CO2,112,t/TJ,T1,D",
        measurements="activity,plant,year,CO2 (t),scope\nboilers,Alder,2022,94600,fossil",
    )
    assert boilers.tonnes("fuel") == near({"coke": 94600, "wood": 56000})
    assert "measured twice" in boilers.refused(
        measurements=MEASURED + "boilers,Alder,,coke,2022,CO2,1,t"
    )
    boilers.load(measurements=MEASURED + "boilers,Alder,,wood,2022,CO2,50,kt")
    assert boilers.cell("crf", 2022, "1D3", "CO2") == near(50)


def test_an_emission_total_loses_its_plants(boilers):
    boilers.load(
        activity_data=DATA + "boilers,Alder,,,2022,1,t\nboilers,Birch,,,2022,1,t",
        factors=FACTORS + "boilers,,,,TSP,15,t/t,T1,D\nboilers,,,,PM10,50,% of TSP,T1,D",
        measurements="activity,plant,year,includes_plants,TSP (t)\nboilers,Alder,2022,,60\nboilers,,2022,yes,100",
    )
    assert boilers.tonnes("plant", "pollutant = 'TSP'") == near(
        {"Alder": 60, "Birch": 15, None: 25}
    )
    assert boilers.cell("nfr", 2022, "1A1a", "PM10") == near(0.05)
    assert "(100 t reported − 75 t at the plants) = 25 t" in told(boilers, 2022, "TSP")


def test_concentrations_and_detection_limits(boilers):
    boilers.load(
        measurements="activity,plant,year,pollutant,value,unit,flow_nm3_per_h,hours\n"
        "boilers,Alder,2022,NOx,200,mg/Nm3,50000,8000\nboilers,Alder,2022,Hg,<0.5,kg,,"
    )
    assert boilers.tonnes("pollutant") == near({"NOx": 80, "Hg": 0.00025})
    assert boilers.one("SELECT value FROM input.measurements WHERE pollutant = 'NOx'") == 200
    assert "200 mg/m3 × 50000 Nm3/h × 8000 h" in told(boilers, 2022, "NOx")
    assert "half of <0.5 kg" in told(boilers, 2022, "Hg")


def test_mixed_and_gross_fuels(boilers):
    gas = DATA + "boilers,,,natural-gas,2022,100,GWh PCS"
    assert "has no net_to_gross" in boilers.refused(activity_data=gas)
    boilers.load(
        activity_data=gas + "\nboilers,,,municipal-waste,2022,100,kt",
        fuel_properties="fuel,ncv_gj_per_t,biogenic_pct,net_to_gross\nmunicipal-waste,10,40,\nnatural-gas,,,0.9",
        factors=FACTORS
        + "boilers,,,municipal-waste,CO2,91.7,t/TJ,T1,D\nboilers,,,natural-gas,CO2,50,t/TJ,T1,D",
    )
    assert boilers.tonnes("fuel_group") == near(
        {"gaseous": 16200, "other": 55020, "biomass": 36680}
    )
    assert boilers.map(
        "SELECT part, value FROM report.crt_figures"
        " WHERE (category, item) = ('1A', 'consumption') AND part <> ''"
    ) == near({"gaseous": 324, "other": 600, "biomass": 400})


def test_capture_comes_off_estimates_only(boilers):
    boilers.load(
        activity_data=DATA + "boilers,Alder,,wood,2022,1000,TJ\n"
        "boilers,Birch,,natural-gas,2022,1000,TJ\nboilers,Birch,,natural-gas,2023,1000,TJ\n"
        "boilers,,,natural-gas,2023,100,TJ",
        factors=FACTORS
        + "boilers,,,wood,CO2,112,t/TJ,T1,D\nboilers,,,natural-gas,CO2,56.1,t/TJ,T1,D",
        measurements=MEASURED + "boilers,Birch,,,2022,CO2,5610,t",
        recoveries="activity,plant,year,pollutant,value,unit,biogenic\nboilers,Birch,2022,CO2,50490,t,\n"
        "boilers,Alder,2022,CO2,50000,t,yes\nboilers,Birch,2023,CO2,50490,t,\nboilers,,2023,CO2,610,t,",
    )
    assert boilers.cell("crf", 2022, "1A1a", "CO2") == near(-44.39)
    assert boilers.cell("crf", 2022, "1D3", "CO2") == near(112)
    assert boilers.tonnes("plant", "year = 2023") == near({"Birch": 5610, None: 5000})
    assert "− 610 t recovered = 5000 t" in told(boilers, 2023, "CO2")
    assert "captured and stored = -50000 t" in told(boilers, 2022, "CO2")


def test_engines_take_no_default_of_boilers(db):
    db.load(
        activities="activity,crf,nfr\ndiggers,1A2gvii,1A2gvii\nkilns,1A2f,1A2f\npumps,1A3ei,1A3ei",
        activity_data=DATA
        + "\n".join(f"{a},,,gas-oil,2022,1,TJ" for a in ("diggers", "kilns", "pumps")),
        factors="category,fuel,pollutant,value,unit,tier,source_type\n1A,gas-oil,N2O,1,t/TJ,T1,D\n"
        "1A,gas-oil,CO2,2,t/TJ,T2,CS\n1A2gvii,gas-oil,CH4,3,t/TJ,T1,D",
    )
    assert db.tonnes("pollutant", "activity = 'diggers'") == {"CO2": 2, "CH4": 3}
    assert db.tonnes("activity", "pollutant = 'N2O'") == {"kilns": 1, "pumps": 1}


def test_a_late_plant_is_carried_forward_as_it_last_reported(boilers):
    boilers.load(
        activity_data="activity,plant,fuel,unit,2020,2021,2023\nboilers,Alder,coke,TJ,7,,\n"
        "boilers,Alder,gas-oil,TJ,,5,\nboilers,Birch,gas-oil,TJ,,,1",
        factors=FACTORS + "boilers,,,coke,NOx,1,t/TJ,T1,D\nboilers,,,gas-oil,NOx,1,t/TJ,T1,D",
        gap_rules="activity,plant,method\nboilers,Alder,carry_forward",
    )
    alder = "plant = 'Alder'"
    assert boilers.tonnes("year", alder) == near(
        {2020: 7, 2021: 5, 2022: 5, 2023: 5}
    )  # no coke again
    assert "carried forward from 2021" in told(boilers, 2023, "NOx")

    boilers.load(activities="activity,nfr\nother,2B2", activity_data=DATA + "other,,,,2024,1,t")
    assert max(boilers.tonnes("year", alder)) == 2024
    boilers.load(plants="plant,closed\nAlder,2022")
    assert max(boilers.tonnes("year", alder)) == 2022


def test_a_figure_taken_from_a_year_with_another_recovery_is_an_error(boilers):
    recovered = "activity,plant,year,pollutant,value,unit\n"
    boilers.load(
        activity_data="activity,plant,unit,2021,2022,2023,2024\nboilers,Alder,t,10,20,10,10\nboilers,Birch,t,,,10,",
        factors=FACTORS + "boilers,,,,CO2,100,t/t,T1,D",
        measurements=MEASURED + "boilers,Alder,,,2021,CO2,100,t",
        recoveries=recovered + "boilers,Alder,2021,CO2,900,t\nboilers,Alder,2022,CO2,1800,t\n"
        "boilers,Alder,2023,CO2,900,t\nboilers,Birch,2023,CO2,700,t",
        gap_rules="activity,plant,method\nboilers,Birch,carry_forward",
    )
    found = boilers.findings("recovery_not_followed")
    assert {(f["plant"], f["year"]): f["tonnes"] for f in found} == near(
        {("Alder", 2024): 900, ("Birch", 2024): 700}
    )


def test_a_loads_effects_are_those_of_the_nfr_territory(boilers):
    summary = boilers.load(
        settings="setting,value\ncountry,ES",
        plants="plant,province\nIsland,38",
        measurements=MEASURED + "boilers,Alder,,,2023,NOx,1000,t\nboilers,Island,,,2023,NOx,5000,t",
    )
    assert [effect.after_tonnes for effect in summary.effects] == [1000]
