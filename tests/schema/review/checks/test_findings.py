import re

import oracle
import pytest
from support import DATA, FACTORS, MEASURED, ROOT

from tierfall import review

YEARS = "activity,plant,unit,2010,2011,2012\n"
STEADY = YEARS + "acid,A,t,1000,1000,1000"
NOX = FACTORS + "acid,,,,NOx,1,kg/t,T1,D"
SERIES = "activity,plant,pollutant,unit,2010,2011,2012\n"
TOTALS = "activity,plant,technology,year,value,unit,includes_plants\n"
# For each check: the tables that fail it, and the plant, year, pollutant and words of its finding.
CASES = {
    "not_estimated": ([STEADY], (None, 2010, "NOx", "2010-2012")),
    "incomplete": (
        [
            DATA + "kiln,K,,coke,2010,1,GJ\nkiln,K,,wood,2010,1,GJ",
            FACTORS + "kiln,,,coke,CH4,1,g/GJ,T1,D",
        ],
        ("K", 2010, "CH4", "no factor for wood"),
    ),
    "unusable_factor": (
        [
            DATA + "kiln,K,,coke,2010,1,t",
            FACTORS + "kiln,,,coke,CO,1,g/GJ,T2,CS\nkiln,,,coke,CO,1,g/t,T1,D",
        ],
        ("K", 2010, "CO", "not known in energy"),
    ),
    "series_gap": ([YEARS + "acid,A,t,1,,1"], ("A", 2011, None, "gap")),
    "key_beside_number": (
        [STEADY, NOX, "category,pollutant,from_year,key\n2B,NOx,2012,NO"],
        (None, 2012, "NOx", "NO"),
    ),
    "included_where": (
        ["activity,pollutant,key,note\nacid,CO,IE,\nacid,Hg,IE,in 1A2c"],
        (None, None, "CO", "where"),
    ),
    "far_from_default": (
        [STEADY, NOX, SERIES + "acid,A,NOx,t,1,1000,1"],
        ("A", 2011, "NOx", "1000.0 times above"),
    ),
    "far_from_other_years": (
        [STEADY, SERIES + "acid,A,CO,t,1,0.0012,1.2"],
        ("A", 2011, "CO", "833 times below"),
    ),
    "impossible_co2": (
        [DATA + "kiln,K,,fuel-oil,2010,1000,GJ", FACTORS + "kiln,,,fuel-oil,CO2,77.4,g/GJ,T1,D"],
        ("K", 2010, "CO2", "0.0774 kg"),
    ),
    "measured_zero": (
        [DATA + "kiln,K,,coke,2010,1,t", MEASURED + "kiln,K,,,2010,CO2,0,t"],
        ("K", 2010, "CO2", "zero"),
    ),
    "measurement_without_activity": (
        [STEADY, MEASURED + "acid,B,,,2011,CO,3,t"],
        ("B", 2011, "CO", "3 t"),
    ),
    "calorific_value": (
        [DATA + "kiln,K,,coke,2010,1,t\nkiln,K,,coke,2010,28,TJ"],
        ("K", 2010, None, "28000.00 GJ/t"),
    ),
    "units_disagree": (
        [DATA + "kiln,K,,coke,2010,1,t\nkiln,K,,coke,2010,20,GJ", "fuel,ncv_gj_per_t\ncoke,28"],
        ("K", 2010, None, "disagree at 28 GJ/t"),
    ),
    "unshared_stack": (
        [
            DATA + "kiln,K,,coke,2010,1,GJ\nkiln,K,,wood,2010,99,GJ\nkiln,K,,,2010,5,t",
            FACTORS + "kiln,,,coke,CO,1,g/GJ,T1,D",
            MEASURED + "kiln,K,,,2010,CO,1,t",
        ],
        ("K", 2010, "CO", "wood has no factor"),
    ),
    "no_calorific_value": ([DATA + "kiln,K,,coke,2010,1,t"], ("K", 2010, None, "coke")),
    "particle_order": (
        [MEASURED + "acid,A,,,2010,PM2.5,3,t\nacid,A,,,2010,TSP,2,t"],
        ("A", 2010, "PM2.5", "above TSP"),
    ),
    "pah_species": (
        [MEASURED + "acid,A,,,2010,PAH,1,t\nacid,A,,,2010,BaP,2,t"],
        ("A", 2010, "PAH", "add up to 2"),
    ),
    "factor_jump": (
        [
            STEADY,
            NOX,
            SERIES + "acid,A,NOx,t,,,0.2",
            "activity,plant,pollutant,technique,from_year\nacid,A,NOx,scr,2012",
        ],
        ("A", 2012, "NOx", "from default_factor to measured, and the abatement changed to scr"),
    ),
    "activity_jump": ([YEARS + "acid,A,t,10,11,90"], ("A", 2012, None, "from 11 t in 2011 to 90")),
    "plants_above_total": (
        [TOTALS + "acid,A,,2010,9,t,\nacid,,,2010,5,t,yes"],
        (None, 2010, None, "9 t"),
    ),
    "not_subtracted": (
        [TOTALS + "acid,A,low,2010,3,t,\nacid,,,2010,5,t,yes"],
        (None, 2010, None, "plant A"),
    ),
    "unusable_reference_year": (
        [STEADY, NOX, "activity,pollutant,from_year,reference_year\nacid,NOx,2012,2005"],
        ("A", 2012, "NOx", "2005"),
    ),
    "unallocated": (
        ["plant\nZ", MEASURED + "acid,Z,,,2010,CO,1,t"],
        ("Z", 2010, None, "no province"),
    ),
    "unreported": (
        ["activity,nfr\nx,2C1", MEASURED + "x,,,,2010,CO2,1,t"],
        (None, 2010, "CO2", "no CRF category"),
    ),
    "tied_factors": (
        [
            STEADY,
            "activity,plant,pollutant,technique\nacid,A,NOx,scr\nacid,A,NOx,wash",
            "activity,abatement,pollutant,value,unit,tier,source_type\nacid,scr,NOx,1,g/t,T2,D\nacid,wash,NOx,2,g/t,T2,D",
        ],
        ("A", 2010, "NOx", "scr and wash"),
    ),
    "no_gwp": (
        ["setting,value\ngwp,AR6", MEASURED + "acid,A,,,2010,c-C3F6,1,t"],
        (None, 2010, "c-C3F6", "AR6"),
    ),
    "gap_shown_as_zero": (
        [
            DATA
            + "kiln,K,,coke,2010,0,GJ\nkiln,K,,wood,2010,1,GJ\nkiln,K,,coke,2011,0,GJ\nkiln,K,,wood,2011,0,GJ",
            FACTORS + "kiln,,,coke,CO,1,g/GJ,T1,D",
        ],
        (None, 2010, "CO", "as 0 in 2010,"),
    ),
    "total_changes_scope": (
        [TOTALS + "acid,,,2009,5,t,\nacid,,,2010,5,t,yes\nacid,,,2011,5,t,\nacid,A,,2011,3,t,"],
        (None, 2011, None, "in 2010 but not in 2011"),
    ),
    "key_in_measurement": (
        [STEADY, NOX, SERIES + "acid,A,NOx,t,NE,IE,2"],
        ("A", 2011, "NOx", "says IE, but 2 t"),
    ),
    "only_biomass": (
        [
            "activity,fuel,unit,2010,2011,2012\nkiln,wood,GJ,1,1,1\nkiln,coke,GJ,1,,",
            FACTORS + "kiln,,,wood,CO2,100,kg/GJ,T1,D\nkiln,,,coke,CO2,100,kg/GJ,T1,D",
            "activity,pollutant,from_year,key\nkiln,CO2,2012,NO",
        ],
        (None, 2011, "CO2", "1A2f is from biomass in 2011,"),
    ),
    "unmatched_technique": (
        [
            "activity,plant,pollutant,technique\nacid,A,NOx,SRC\nacid,B,NOx,SCR\nacid,B,TSP,filter",
            "activity,abatement,pollutant,value,unit,tier,source_type\nacid,SCR,NOx,1,g/t,T2,D",
        ],
        ("A", None, "NOx", "SRC; there are factors for SCR"),
    ),
    "factor_without_fuel": (
        [STEADY, NOX, DATA + "kiln,K,,coke,2010,1,GJ", FACTORS + "kiln,,,,CO,5,g/GJ,T1,D"],
        (None, None, "CO", "names no fuel"),
    ),
    "fictional_data": (["activity,nfr,fictional\nx,2C1,yes"], (None, None, None, "fictional")),
    "replaced_estimate": (
        [STEADY, NOX, "activity,nfr,stand_in\nold,2B2,yes", MEASURED + "old,,,,2010,NOx,50,t"],
        (None, 2010, "NOx", "imported 50 t"),
    ),
}


def test_every_check_has_a_case():
    """Here, or in any test that asks for the findings of that check."""
    tests = "".join(path.read_text() for path in (ROOT / "tests").rglob("test_*.py"))
    tried = {*CASES, *re.findall(r'findings\(\s*"(\w+)"', tests)}
    checks = {path.stem for path in (ROOT / "schema/review/checks").glob("*.sql")}
    assert checks and checks - tried == set()


@pytest.mark.parametrize("check", CASES)
def test_the_check_finds_its_case(acid, check):
    tables, (plant, year, pollutant, words) = CASES[check]
    acid.load(**{f"table{n}": table for n, table in enumerate(tables)})
    found = [
        f for f in acid.findings(check) if check != "not_estimated" or f["pollutant"] == pollutant
    ]
    assert [(f["plant"], f["year"], f["pollutant"]) for f in found] == [(plant, year, pollutant)]
    assert words in found[0]["message"]


def test_a_load_says_so_when_a_new_year_of_a_total_forgets_its_plants(acid):
    acid.load(data=TOTALS + "acid,,,2010,5,t,yes")
    (remark,) = acid.load(data=DATA + "acid,,,,2011,5,t\nacid,A,,,2011,3,t").remarks
    assert "may count twice" in remark
    assert acid.load(data=DATA + "kiln,K,,,2011,5,t").remarks == []


def test_spain_corrected_has_no_errors_and_few_warnings(spain):
    findings = review.findings(spain.connection)
    assert {finding["severity"] for finding in findings} == {"warning"} and len(findings) <= 30


def test_each_misprint_loaded_as_printed_is_found(spain):
    spain.load(
        activity_data=DATA
        + "pipeline-compressors,,pumping-engines,gas-oil,2021,94,miles de gigajulios\n"
        "contact-furnaces,,,hulla y antracita,2016,30.64,t",
        factors=FACTORS + "contact-furnaces,,,fuel-oil,CO2,77.4,g/GJ,T1,D",
    )
    assert spain.sql(
        "SELECT check_name, activity, year FROM report.findings WHERE severity = 'error' ORDER BY 1, 2"
    ) == [
        ("calorific_value", "contact-furnaces", 2016),
        ("calorific_value", "pipeline-compressors", 2021),
        ("impossible_co2", "contact-furnaces", 1990),
    ]


def test_the_quick_count_of_errors_is_that_of_the_findings(db):
    db.inventory.load_rows(oracle.invent_site(4))
    errors = review.findings(db.connection, severity="error")
    assert review.checks.standing_errors(db.connection) == len(errors)

    one_of_each = {f["check_name"]: f["finding"] for f in errors}
    assert {"particle_order", "incomplete"} < set(one_of_each)
    review.accept(db.connection, [one_of_each["particle_order"], one_of_each["incomplete"]], "Yes")
    assert review.checks.standing_errors(db.connection) == len(errors) - 2


def test_an_accepted_finding_stays_accepted_until_its_figures_change(acid, run):
    acid.load(data=STEADY, measurements=SERIES + "acid,A,CO,t,1,1000,1")
    assert run("check", url=acid.url).returncode == 1
    (finding,) = acid.findings("far_from_other_years")
    assert run("accept", finding["finding"], "--reason", "A fire", url=acid.url).returncode == 0
    acid.load(data=DATA + "kiln,K,,,2012,1,t")
    assert run("check", url=acid.url).returncode == 0
    acid.load(measurements=MEASURED + "acid,A,,,2011,CO,1000.1,t")
    assert len(acid.findings("far_from_other_years")) == 1
