"""What real plants report reaches the input tables: sites, limits, concentrations, recoveries."""

from support import MEASURED


def test_measurements_as_plants_give_them(acid):
    summary = acid.load(
        measurements="""
        activity,plant,year,scope,quality,flow_nm3_per_h,hours,CO2 (t),NOx (mg/Nm3),Hg (kg)
        kiln,K,2020,fósil,,100000,8000,900,200,
        ,A,2020,,unrepresentative,,,,,<0.5
        """
    )
    stored = """
        SELECT pollutant, (activity, value, unit, scope, quality, below_limit, flow_nm3_per_h, hours)::text
        FROM input.measurements
    """
    assert acid.map(stored) == {
        "CO2": "(kiln,900,t,fossil,accepted,f,,)",
        "NOx": "(kiln,200,mg/m3,total,accepted,f,100000,8000)",
        "Hg": "(,0.5,kg,total,unrepresentative,t,,)",
    }
    assert any(
        "row 3: with no activity, the figure is that of the whole site" in r
        for r in summary.remarks
    )

    acid.load(measurements=MEASURED + "kiln,K,,,2020,CO2,950,t")
    assert acid.one("SELECT value, scope FROM input.measurements WHERE pollutant = 'CO2'") == (
        950,
        "fossil",
    )

    header = MEASURED.strip()
    for table, cause in {
        "plant,year,pollutant,value,unit\nB,2020,NOx,5,t": "needs the column activity",
        f"{header}\n,,,,2020,NOx,5,t": "activity is required, unless a plant is named",
        f"{header}\n,B,low,,2020,NOx,5,t": "a technology belongs to an activity",
        f"{header}\nacid,B,,,2020,NOx,<0,t": "a detection limit is above zero",
        f"{header},scope\nacid,B,,,2020,NOx,5,t,fossil": "only CO2",
        f"{header},includes_plants\nacid,B,,,2020,NOx,5,t,yes": "names no plant",
        f"{header},hours\nacid,B,,,2020,NOx,5,mg/Nm3,100": "needs flow_nm3_per_h too",
        f"{header},hours,flow_nm3_per_h\nacid,B,,,2020,NOx,5,kg/h,100,5": "nor a concentration",
        f"{header},hours,flow_nm3_per_h\nacid,B,,,2020,NOx,5,mg/Nm3,9000,5": "not between 0 and 8784",
    }.items():
        assert cause in acid.refused(measurements=table)
    acid.load(
        {"set": {"activity": ""}}, measurements="plant,year,pollutant,value,unit\nB,2020,NOx,5,t"
    )
    assert acid.one("SELECT activity FROM input.measurements WHERE plant = 'B'") is None


def test_the_settings_and_rules_of_the_fallback(acid):
    acid.load(
        settings="setting;value\nreference_min_share;0,05\nreference_max_ratio;None\nscale_particles;Sí\ngwp;ar5",
        activities="activity,crf,burns_fuel\nmine,1B1a,\nflare,1B2c,no",
        plants="plant,opened,closed\nA,1990,2015",
        abatement="activity,plant,pollutant,technique,efficiency_pct\nkiln,K,SOx,scrubber,95%",
        implicit_rules="activity,pollutant,reference_year\nacid,NOx,interpolate\nacid,N2O,none",
        gap_rules="activity,method\nacid,carry forward",
        fuel_properties="fuel,net_to_gross,sulphur_retention_pct\ncoke,95%,5",
        recoveries="activity,plant,year,pollutant,value,unit,biogenic\nkiln,K,2020,CO2,5,kt,yes",
    )
    acid.load(abatement="activity,plant,pollutant,technique,note\nkiln,K,SOx,scrubber,wet")
    assert acid.map("SELECT setting, value FROM input.settings") == {
        "reference_min_share": "0.05",
        "reference_max_ratio": "none",
        "scale_particles": "yes",
        "gwp": "AR5",
    }
    burns = acid.map("SELECT activity, burns_fuel FROM input.activities WHERE nfr IS NULL")
    assert burns == {"mine": None, "flare": False}
    assert acid.one("SELECT efficiency_pct, note FROM input.abatement") == (95, "wet")
    assert acid.map("SELECT pollutant, interpolate FROM input.implicit_rules") == {
        "NOx": True,
        "N2O": False,
    }
    assert acid.one("SELECT method FROM input.gap_rules") == "carry_forward"
    assert acid.one("SELECT net_to_gross, sulphur_retention_pct FROM input.fuel_properties") == (
        0.95,
        5,
    )
    assert acid.one("SELECT value, unit, biogenic FROM input.recoveries") == (5, "kt", True)

    fraction = acid.load(
        abatement="activity,plant,pollutant,technique,efficiency_pct\nkiln,K,TSP,filter,0.99"
    )
    assert "is read as per cent" in fraction.remarks[0]
    assert "a share from 0 to 1" in acid.refused(settings="setting,value\nreference_min_share,10")
    assert "group thousands" in acid.refused(settings="setting,value\nreference_max_ratio,1.000")
    assert "closes before it opens" in acid.refused(plants="plant,opened,closed\nB,2000,1999")


def test_undoing_a_load_that_was_recorded_before_the_table_gained_columns(acid):
    figure = "SELECT value, scope, below_limit FROM input.measurements"
    added = acid.load(measurements=MEASURED + "acid,A,,,2020,NOx,5,t")
    changed = acid.load(measurements=MEASURED + "acid,A,,,2020,NOx,6,t")
    removed = acid.load({"remove": True}, measurements=MEASURED + "acid,A,,,2020,NOx,6,t")
    with acid.connection.transaction():  # the record as release 0.2.0 would have left it
        acid.sql("ALTER TABLE audit.changes DISABLE TRIGGER USER")
        gained = (
            "'{scope,includes_plants,below_limit,flow_nm3_per_h,hours,per,stated_as_co2e}'::text[]"
        )
        acid.sql(
            f"UPDATE audit.changes SET old_row = old_row::jsonb - {gained}, new_row = new_row::jsonb - {gained}"
        )
    acid.inventory.undo(removed.load)
    assert acid.one(figure) == (6, "total", False)
    acid.inventory.undo(changed.load)
    assert acid.one(figure) == (5, "total", False)
    acid.inventory.undo(added.load)
    assert acid.sql(figure) == []
