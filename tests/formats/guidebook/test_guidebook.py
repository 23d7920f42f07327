import pytest
from support import DATA, near

from tierfall import TierfallError
from tierfall.formats.guidebook.adoption import Target, adopt
from tierfall.formats.guidebook.importer import coverage, import_guidebook
from tierfall.intake.options import LoadOptions

# Invented rows in the layout of the export.
EXPORT = """NFR,Sector,Table,Type,Technology,Fuel,Abatement,Region,Pollutant,Value,Unit,CI_lower,CI_upper,Reference
1.A.2.f,Kilns,Table_1,Tier 1 Emission Factor,NA,Gas,NA,North,SOx,1,g/GJ,0.5,2,Invented
1.A.2.f,Kilns,Table_1,Tier 1 Emission Factor,NA,Gas,NA,South,SOx,3,g/GJ,,,Invented
1.A.2.f,Kilns,Table_1,Tier 1 Emission Factor,NA,Gas,NA,,PCDD/F,2,µg I-TEQ/GJ,,,
1.A.2.f,Kilns,Table_1,Tier 1 Emission Factor,NA,Gas,NA,,PCB,2,ng WHO-TEG/GJ,,,
1.A.2.f,Kilns,Table_1,Tier 1 Emission Factor,NA,Gas,NA,,Hg,NC,mg/GJ,,,
1.A.2.f,Kilns,Table_2,Tier 2 Emission Factor,Wet,NA,NA,,NOx,5,kg/te clinker,,,
1.A.2.f,Kilns,Table_2,Tier 2 Emission Factor,Wet,NA,NA,,CO,5,g/MG clinker,,,
1.A.2.f,Kilns,Table_2,Tier 2 Emission Factor,Wet,NA,NA,,TSP,5,g/vehicle/day,,,
1.A.2.f,Kilns,Table_2,Tier 2 Abatement Efficiency,Wet,NA,Filter,,PM10,95,%,,,
"""


@pytest.fixture
def catalogue(acid):
    import_guidebook(acid.connection, acid.write(export=EXPORT) / "export.csv")
    return acid


def take(db, chapter, table, activity, **target):
    return adopt(db.connection, chapter, table, Target(activity, **target), LoadOptions())


def test_every_row_is_understood_or_has_its_reason(catalogue):
    assert catalogue.map(
        "SELECT entry, coalesce(split_part(problem, ':', 1), unit) FROM report.guidebook"
    ) == {
        **{2: "g/GJ", 3: "g/GJ", 4: "ug/GJ", 7: "kg/t"},
        **dict.fromkeys((5, 8, 9), "the unit is not understood"),
        6: "the value is not a number of zero or more",
        10: "not an emission factor",
    }
    assert catalogue.one(
        "SELECT ci_lower, ci_upper, reference FROM report.guidebook WHERE entry = 2"
    ) == (0.5, 2, "Invented")


def test_an_empty_export_leaves_the_catalogue(catalogue):
    with pytest.raises(TierfallError, match="no rows"):
        import_guidebook(catalogue.connection, catalogue.write(export=HEADER) / "export.csv")
    assert coverage(catalogue.connection).rows == 9


def test_adoption_never_guesses_between_variants(catalogue):
    with pytest.raises(TierfallError, match='"region=North", "region=South"'):
        take(catalogue, "1A2f", "1", "kiln", fuels=["natural-gas"])
    summary = take(catalogue, "1A2f", "1", "kiln", fuels=["natural-gas"], where={"region": "south"})
    assert catalogue.map("SELECT pollutant, source_type, value FROM input.factors") == {
        ("SOx", "D"): 3,
        ("PCDD/F", "D"): 2,
    }
    assert summary.remarks[0] == "check that the table's fuel fits: Gas"
    assert [remark.split()[0] for remark in summary.remarks[1:]] == ["PCB", "Hg"]


def test_adoption_keeps_fuel_and_product_apart(catalogue):
    with pytest.raises(TierfallError, match="name the fuel"):
        take(catalogue, "1A2f", "1", "kiln", where={"region": "South"})
    with pytest.raises(TierfallError, match="not per fuel"):
        take(catalogue, "1A2f", "2", "kiln", fuels=["coke"])


HEADER = EXPORT.splitlines()[0] + "\n"


def test_one_call_adopts_the_tier_1_tables_for_each_fuel_of_the_activity(acid):
    export = """1.A.2.f,Kilns,Table_1,Tier 1 Emission Factor,NA,Solid Fuels,NA,,SOx,900,g/GJ,1,2,
        1.A.2.f,Kilns,Table_2,Tier 1 Emission Factor,NA,Gaseous Fuels,US Region,,SOx,3,g/GJ,,,
        1.A.2.f,Kilns,Table_2,Tier 1 Emission Factor,NA,Gaseous Fuels,EU Region,,SOx,2,g/GJ,,,
        1.A.2.f,Kilns,Table_3,Tier 1 Emission Factor,NA,Biomass,NA,,SOx,11,g/GJ,,,
        1.A.2.f,Kilns,Table_4,Tier 2 Emission Factor,Wet,Solid Fuels,NA,,SOx,800,g/GJ,,,
        1.A.2.f,Kilns,Table_5,Tier 1 Emission Factor,NA,NA,NA,,TSP,4,kg/Mg clinker,,,"""
    import_guidebook(acid.connection, acid.write(export=HEADER + export) / "export.csv")
    fuels = ("coke", "blast-furnace-gas", "biogas", "waste-oil")
    acid.load(
        activity_data=DATA + "".join(f"kiln,,,{f},2010,1,TJ\n" for f in fuels) + "kiln,,,,2010,1,t"
    )
    summary = take(acid, "1.A.2.f", None, "kiln")
    factors = "SELECT fuel, pollutant, value FROM input.factors"
    assert acid.map(factors) == {
        ("coke", "SOx"): 900,
        ("blast-furnace-gas", "SOx"): 2,
        ("biogas", "SOx"): 2,
        (None, "TSP"): 4,
    }
    for choice in (
        "coke: 1 factor from Table 1 (Solid Fuels)",
        "coke: check SOx: 900 lies outside its confidence limits, 1 to 2",
        'biogas: SOx is that of the EU Region; for another, add --where "abatement=US Region"',
        "waste-oil: no Tier 1 table of 1A2f fits, so it gets no factor",
    ):
        assert choice in summary.remarks
    take(acid, "1.A.2.f", None, "kiln", where={"abatement": "US Region"})
    assert acid.map(factors)["biogas", "SOx"] == 3
    with pytest.raises(TierfallError, match="fits waste-oil: its tables are for Biomass"):
        take(acid, "1.A.2.f", None, "kiln", fuels=["waste-oil"])


def test_manure_and_fires_are_adopted_with_no_fuel_and_limits_keep_their_own_mark(acid):
    export = """3.B.2,Sheep,Table_1,Tier 1 Emission Factor,NA,Solid,NA,,NO,0.5,kg a–1 AAP–1 NO2,"0,25","1,250",
        3.B.2,Sheep,Table_2,Tier 1 Emission Factor,NA,NA,NA,,NO,0.04,kg kg–1 N applied,low,,
        11.B,Fires,Table_1,Tier 1 Emission Factor,NA,NA,NA,,CO,3000,kg/ha area burned,100,"9000,5","""
    import_guidebook(acid.connection, acid.write(export=HEADER + export) / "export.csv")
    assert acid.sql(
        "SELECT pollutant, ci_lower, ci_upper, note FROM report.guidebook ORDER BY entry"
    ) == [
        ("NOx", 0.25, 1.25, None),
        (None, None, None, "its confidence limit 'low' could not be read"),
        ("CO", 100, 9000.5, None),
    ]
    take(acid, "3.B.2", "1", "acid")
    take(acid, "11.B", "1", "kiln")
    assert acid.map("SELECT pollutant, unit, value FROM input.factors") == {
        ("NOx", "kg/head"): 0.5,
        ("CO", "kg/ha"): 3000,
    }
    with pytest.raises(TierfallError, match="not per fuel"):
        take(acid, "11.B", "1", "kiln", fuels=["wood"])


def test_the_real_database_gives_the_nitric_acid_sheets_defaults(acid, shared):
    import_guidebook(acid.connection, shared / "data/emep-eea-factors.csv")
    found = coverage(acid.connection)
    assert (found.rows, found.understood, found.core_understood) == (13335, 11284, 4898)
    acid.load(
        technologies="activity,technology\nacid,medium",
        activity_data=DATA
        + "\n".join(f"acid,,{name},,2010,1,Mt" for name in ("low", "medium", "high")),
    )
    for table, technology in (("3-9", "low"), ("3-11", "medium"), ("Table_3-12", "high")):
        take(acid, "2.B.2", table, "acid", technology=technology)
    assert acid.tonnes("technology") == near({"low": 12000, "medium": 7500, "high": 3000})


def test_a_table_that_names_the_fuel_but_is_per_product_is_refused_with_that_reason(acid):
    row = "1.A.2.f,Kilns,Table_4-2,Tier 1 Emission Factor,NA,Refinery Gas,NA,,NOx,2,g/Mg crude oil input,,,"
    import_guidebook(acid.connection, acid.write(export=HEADER + row) / "export.csv")
    with pytest.raises(
        TierfallError, match=r"Table 4-2 .* is in g/Mg crude oil input, not per fuel"
    ):
        take(acid, "1A2f", None, "kiln", fuels=["refinery-gas"])
