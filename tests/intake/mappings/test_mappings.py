"""Files that were made for other purposes load as they stand."""

import tomllib

import openpyxl
import pandas as pd
import pytest
from support import ROOT, near

import tierfall
from tierfall.intake.load import mapping_to_start_from
from tierfall.intake.mappings.parsing import read_mapping
from tierfall.intake.options import LoadOptions

RETURNS = """\
Site_ID,SiteName,Country,ReportingYear,NaturalGas,Biomass,Boss
ES-0001,Northern Works,ES,2021,10,1,Ana
ES-0001,North Works,ES,2022,20,,Ana
ES-0002,South Works,ES,2022,30,3,Luis
PT-0001,Porto,PT,2022,40,4,Rui
"""
MAPPING = """\
[[table]]
kind = "plants"
columns = { Site_ID = "plant", SiteName = "name" }
translate = { plant = { "ES-0001" = "North" } }
where_not = { Country = "PT" }
repeats = "last"

[[table]]
kind = "activity_data"
set = { activity = "kiln", unit = "TJ" }
columns = { Site_ID = "plant", ReportingYear = "year" }
values = { NaturalGas = { fuel = "natural-gas" }, Biomass = { fuel = "wood" } }
where = { Country = ["ES"] }
translate = { plant = { "ES-0001" = "North" } }
"""
QUANTITIES = "SELECT plant, year, fuel, value FROM input.activity_data"
SECTORS = {
    "A_PublicPower": "1A1a",
    "B_Industry": "1A2c",
    "D_Fugitive": "1B2aiv",
    "E_Solvents": "2D3d",
    "J_Waste": "5C1a",
    "K_AgriLivestock": "3B3",
    "L_AgriOther": "3Da1",
}
ANNEX_VI = {
    **dict.fromkeys(("NOx", "NMVOC", "SOx", "NH3", "PM2.5", "PM10", "CO"), 1e3),
    **{"Pb": 1, "Cd": 1, "Hg": 1, "PCDD/F": 1e-6, "PAH": 1, "HCB": 1e-3, "PCB": 1e-3},
}
MEASURED_SUMS = """
SELECT pollutant, sum(tonnes) FROM report.emissions WHERE year = %s AND method = 'measured' GROUP BY 1
"""


@pytest.fixture
def file(tmp_path):
    def write(name, text):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


def declare(db, activities):
    db.inventory.load_rows(
        {"activities": [{"activity": a, "nfr": row} for a, row in activities.items()]}
    )


def test_one_file_feeds_several_tables_and_the_history_says_how(acid, file, run):
    mapping = file("m.toml", MAPPING)
    done = run("load", file("returns.csv", RETURNS), "--mapping", mapping, url=acid.url)
    assert acid.map(QUANTITIES) == {
        ("North", 2021, "natural-gas"): 10,
        ("North", 2021, "wood"): 1,
        ("North", 2022, "natural-gas"): 20,
        ("ES-0002", 2022, "natural-gas"): 30,
        ("ES-0002", 2022, "wood"): 3,
    }
    assert acid.one("SELECT name FROM input.plants WHERE plant = 'North'") == "North Works"
    assert done.stderr.count("columns that are passed over: Boss\n") == 1
    assert "no table takes row 5" in done.stderr
    assert MAPPING.strip() in run("history", 2, url=acid.url).stdout


def test_a_mappings_faults_name_their_line_and_key(acid, file):
    returns = file("returns.csv", RETURNS)
    for old, new, message in [
        ('"last"', "last", "m.toml: not TOML: Invalid value (at line 6"),
        ('"last"', '"newest"', 'line 6, table 1, key repeats: repeats is "first", "last" or "sum"'),
        ('"last"', '"sum"', "the rows of plants cannot be summed"),
        ('repeats = "last"', "", "row 3, column name: 'North Works': duplicate"),
        ("where =", "were =", "line 13, table 2, key were: unknown key; did you mean 'where'?"),
        ('"activity_data"', '"activity_dat"', "line 9, table 2, key kind: unknown kind"),
        (
            '"name"',
            '"nome"',
            "line 3, table 1, key columns.SiteName: a table of plants has no column 'nome'",
        ),
        ("ReportingYear", "ReportYear", "line 11, table 2, key columns.ReportYear"),
        (', unit = "TJ"', "", "line 8, table 2: a table of activity_data needs the column unit"),
        ('unit = "TJ"', 'unit = "TJ", year = 2020', "key set.year: the column year is given twice"),
        ('"wood"', '"natural-gas"', "'NaturalGas' and 'Biomass' give the same figure"),
        ('"wood"', '"wod"', "column F (Biomass): fuel 'wod': unknown fuel"),
        ('"TJ"', '"TJJ"', "unit 'TJJ': unknown unit"),
        ('["ES"]', "[]", "key where.Country: the list is empty"),
        ('repeats = "last"', 'sheet = "Returns"', "belongs above the first [[table]]"),
        ('repeats = "last"', "extract = { plant = '(' }", "not a regular expression"),
        ("[[table]]", "[table]", "not TOML"),
        (MAPPING, "", "at least one table"),
    ]:
        assert message in acid.refused_file(
            returns, mapping=file("m.toml", MAPPING.replace(old, new))
        )
    other = acid.refused_file(file("other.csv", "a,b\n1,2"), mapping="annex-vi")
    assert "1 fault" in other and other.endswith("and the file's are a, b")
    assert "or one of annex-vi, eea-combustion-plants" in acid.refused_file(returns, mapping="none")


def test_rows_with_one_key_may_be_summed(acid, file):
    mapping = """
    [[table]]
    kind = "activity_data"
    set = { activity = "kiln", plant = "K", fuel = "coke" }
    columns = { Year = "year", Unit = "unit", Amount = "value" }
    repeats = "sum"
    """
    boilers = "Boiler,Year,Unit,Amount\n1,2020,t,0.1\n2,2020,t,0.1\n3,2020,t,0.1\n1,2021,t,7\n"
    acid.inventory.load(file("b.csv", boilers), mapping=file("m.toml", mapping))
    assert acid.map("SELECT year, value FROM input.activity_data") == {2020: 0.3, 2021: 7}
    mixed = file("b.csv", boilers + "2,2021,kt,7\n")
    assert "duplicate" in acid.refused_file(mixed, mapping=file("m.toml", mapping))


def test_the_suggested_mapping_loads_once_its_blanks_are_filled(acid, file):
    returns = file("returns.csv", RETURNS)
    text = mapping_to_start_from(acid.connection, [returns], LoadOptions())
    assert [table["kind"] for table in tomllib.loads(text)["table"]] == ["plants", "activity_data"]
    assert '#   Biomass: "1", "3", "4"' in text
    assert "needs the column unit" in acid.refused_file(returns, mapping=file("m.toml", text))
    text = text.replace(
        '# set = { activity = "", unit = "" }', 'set = { activity = "kiln", unit = "TJ" }'
    )
    acid.inventory.load(returns, mapping=file("m.toml", text))
    assert acid.one("SELECT count(*), sum(value) FROM input.activity_data") == (4, 100)


def test_sheets_are_chosen_by_name(acid, tmp_path):
    book = openpyxl.Workbook()
    for name, plant in (("Draft", "A"), ("Final", "B")):
        sheet = book.create_sheet(name)
        sheet.append(["activity", "plant", "year", "value", "unit"])
        sheet.append(["acid", plant, 2020, 5, "t"])
    book.save(path := tmp_path / "book.xlsx")
    assert "no sheet 'Finale': it has Sheet, Draft, Final" in acid.refused_file(
        path, sheet="Finale"
    )
    (note,) = acid.inventory.load(path, sheet="final").remarks
    assert note.endswith("sheets that were not asked for: Sheet, Draft")
    assert acid.one("SELECT plant FROM input.activity_data") == "B"


def test_annex_vi_as_tierfall_writes_it_comes_back(acid, new_database, template, run, tmp_path):
    acid.load(
        plants="plant,longitude,latitude,stack_height\nA,-5.5,43.5,120\nK,-1.5,42.5,30",
        measurements="activity,plant,year,NOx (t),Hg (kg),DIOX (mg)\n"
        "acid,A,2019,1200,,\nacid,A,2020,1500,20,\nkiln,K,2020,250,3,40",
    )
    for name in ("lps.xlsx", "lps.csv"):
        run("export", "lps", "--out", tmp_path / name, url=acid.url)
        with new_database(f"TEMPLATE {template}") as (_, url), tierfall.connect(url) as other:
            other.load_rows({"activities": [{"activity": "B_Industry", "nfr": "2B2"}]})
            other.load(tmp_path / name, mapping="annex-vi")
            for year in (2019, 2020):
                sums = dict(other.connection.execute(MEASURED_SUMS, [year]).fetchall())
                assert sums == near(acid.map(MEASURED_SUMS, year))
            assert {p["stack_height"] for p in other.query("TABLE input.plants")} == {0, 100}

    book = openpyxl.load_workbook(tmp_path / "lps.xlsx")
    assert "the title gives the year '2020', and --set '2021'" in acid.refused_file(
        tmp_path / "lps.xlsx", mapping="annex-vi", set={"year": 2021}
    )
    book["2020"]["G24"] = "t"
    book.save(tmp_path / "lps.xlsx")
    refusal = acid.refused_file(tmp_path / "lps.xlsx", mapping="annex-vi")
    assert "the file's unit is 't', and the mapping's 'kt'" in refusal


def test_the_shipped_mappings_are_sound_and_in_the_manual():
    manual = (ROOT / "docs/mappings.md").read_text()
    for path in (ROOT / "seeds/mappings").glob("*.toml"):
        assert read_mapping(path.stem).tables and f"`{path.stem}`" in manual


def test_the_eeas_combustion_plants(db, shared):
    declare(db, {"power": "1A1a", "refineries": "1A1b"})
    db.inventory.load(
        path := shared / "data/combustion-plants-spain.csv", mapping="eea-combustion-plants"
    )
    frame = pd.read_csv(path)
    sums = db.map(
        "SELECT pollutant, sum(tonnes) FROM report.emissions WHERE method = 'measured' GROUP BY 1"
    )
    assert sums == near({"SOx": frame.SO2.sum(), "NOx": frame.NOx.sum(), "TSP": frame.Dust.sum()})
    fuel = frame.loc[:, "Biomass":"OtherGases"].sum().sum()
    assert db.one("SELECT sum(value) FROM input.activity_data") == near(fuel)
    assert db.one("SELECT count(*), count(province) FROM input.plants") == (259, 227)


def test_germanys_point_sources(db, shared):
    declare(db, SECTORS)
    text, book = (shared / f"data/point-sources-germany{end}" for end in (".csv", "-annex6.xls"))
    db.inventory.load(text, mapping="annex-vi", set={"year": 2019})
    db.inventory.load(book, mapping="annex-vi")
    frames = {
        2019: pd.read_csv(text, sep="|", decimal=","),
        2015: pd.read_excel(book, "NFR-14", header=None, skiprows=24, engine="calamine"),
    }
    for year, frame in frames.items():
        columns = zip(ANNEX_VI.items(), frame.iloc[:, 6:].items(), strict=False)
        sums = {name: c.sum() * tonnes for (name, tonnes), (_, c) in columns if c.notna().any()}
        assert len(sums) > 8 and db.map(MEASURED_SUMS, year) == near(sums)


def test_germanys_compressors(db, shared):
    frame = pd.read_csv(path := shared / "data/compressors-germany.csv")
    db.inventory.load_rows(
        {"activities": frame[["activity"]].drop_duplicates().assign(crf="1A3ei", nfr="1A3ei")}
    )
    db.inventory.load(path, mapping="uba-time-series")
    series = (
        frame.set_index(["type", "pollutant", "activity", "region"]).sort_index().loc[:, "1990":]
    )
    fuel = series.loc["AD"].droplevel("pollutant")
    assert db.one("SELECT sum(value) FROM input.activity_data") == near(fuel.sum().sum())
    co2 = (fuel * series.loc[("EF", "CO2")]).sum().sum() / 1000
    assert db.one("SELECT sum(tonnes) FROM report.emissions WHERE pollutant = 'CO2'") == near(co2)
    assert float(db.one("SELECT sum(value) FROM input.published")) == near(
        series.loc["ETS-EmB (CO2eq)"].sum().sum()
    )
