"""Numbers, units, names and keys, and the faults that other emission tools have met in them."""

import pytest
from support import DATA, FACTORS, MEASURED, near

SEMICOLONS = "activity;year;value;unit\n"
VALUES = "SELECT value FROM input.activity_data ORDER BY year"


def test_one_number_decides_the_decimal_mark_of_the_whole_file(acid):
    acid.load(data=SEMICOLONS + "acid;1990;212.069;t\nacid;1991;8,95;t")
    assert acid.sql(VALUES) == [(212069,), (8.95,)]


def test_a_round_figure_in_a_file_of_decimal_points_is_noted(acid):
    (note,) = acid.load(data=SEMICOLONS + "acid;1990;120.000;t\nacid;1991;8.95;t").remarks
    assert "120.000 is read as 120, and not as 120000" in note


@pytest.mark.parametrize(("mark", "value"), [("comma", 212069), ("point", 212.069)])
def test_with_no_evidence_the_analyst_must_say(acid, mark, value):
    table = SEMICOLONS + "acid;1990;212.069;t"
    assert "--decimal" in acid.refused(data=table)
    acid.load({"decimal": mark}, data=table)
    assert acid.sql(VALUES) == [(value,)]


def test_a_plain_comma_separated_file_needs_no_flag(acid):
    acid.load(data=DATA + "acid,,,,1990,212.069,t")
    assert acid.sql(VALUES) == [(212.069,)]


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        (
            SEMICOLONS + "acid;1990;1,5;t\nacid;1991;2,5;t\nacid;1992;3.5;t",
            "row 4, column C (value): '3.5'",
        ),
        (DATA + 'acid,,,,1990,"1,234",t', "--decimal"),
        ("activity,year,unit,value\nacid,1990,t,1,5", "under no header"),
        *(
            (DATA + f"acid,,,,1990,{text},t", "not a number")
            for text in ("NaN", "inf", "1_000", "<5", "1.2.3", "5%")
        ),
        (DATA + "acid,,,,1990,1e99,t", "out of range"),
        (DATA + "acid,,,,1990,-5,t", "negative"),
        (DATA + "acid,,,,1990.5,5,t", "not a year"),
        (DATA + "acid,,,,1990,5,", "unit is required"),
        (DATA + "acid,,,,1990,C,t", "confidential"),
        (DATA + "acid,,,coke,1990,5,t dry", "may change its meaning"),
        (DATA + "acid,,,,1990,5,ton", "short ton"),
        (MEASURED + "acid,A,,,1990,NOx,5,MG", "ambiguous"),
        (MEASURED + "acid,A,,,1990,CO2,5,kt C", "a mass of CO2 itself"),
        (MEASURED + "acid,A,,,1990,N2O,5,t CO2e", "a mass of N2O itself"),
        (MEASURED + "acid,A,,,1990,N2O,5,kg N2O-N", "a mass of N2O itself"),
        (MEASURED + "acid,A,,,1990,NOx,5,mg/Nm3", "not a unit of mass"),
        (MEASURED + "acid,A,,,1990,Co,5,kg", "cobalt"),
        (
            MEASURED + "acid,A,,,1990,CO2,-5,t",
            "row 2, column value: '-5': CO2 of acid cannot be negative",
        ),
        (FACTORS + "acid,,,,NOx,5,kg,T1,D", "not the unit of a factor"),
        (FACTORS + "acid,,,,TSP,5,% of TSP,T1,D", "cycle"),
        (FACTORS + "acid,,,,TSP,200,% of PM10,T1,D\nacid,,,,PM10,50,% of TSP,T1,D", "form a cycle"),
        ("activity,plant,province,year,value,unit\nacid,A,08,1990,5,t", "is in province 33"),
    ],
)
def test_refused(acid, table, cause):
    assert cause in acid.refused(data=table)


@pytest.mark.parametrize(
    ("unit", "tonnes"),
    [
        ("mg", 1e-9),
        ("Mg", 1),
        ("µg", 1e-12),
        ("μg", 1e-12),
        ("ug", 1e-12),
        ("KG", 1e-3),
        ("t N2O", 1),
        ("kg/año", 1e-3),
    ],
)
def test_units_of_mass(acid, unit, tonnes):
    acid.load(data=MEASURED + f"acid,A,,,1990,N2O,1,{unit}")
    assert acid.tonnes("year") == near({1990: tonnes})


def test_units_of_factors(acid):
    written = {
        "NOx": "g GJ-1",
        "N2O": "g N₂O/t de HNO3",
        "DIOX": "ng I-TEQ/gj",
        "BC": '"%PM2,5"',
        "CO": "kg per Mg",
    }
    acid.load(
        data=FACTORS
        + "\n".join(f"acid,,,,{name},1,{unit},1,default" for name, unit in written.items())
    )
    assert acid.map("SELECT pollutant, unit FROM input.factors") == {
        "NOx": "g/GJ",
        "N2O": "g/t",
        "PCDD/F": "ng/GJ",
        "BC": "% of PM2.5",
        "CO": "kg/t",
    }


def test_blank_is_no_value_zero_is_zero_and_na_is_a_key(acid):
    acid.load(
        data='activity,plant,year,NOx (t),SOx (t),CO (t),Hg (t),CH4 (t)\nacid,A,2010,0,-,,NA,"NE, NO"'
    )
    assert [acid.cell("nfr", 2010, "2B2", name) for name in ("NOx", "SOx", "CO", "Hg")] == [
        0,
        "NE",
        "NE",
        "NA",
    ]
    assert acid.cell("crf", 2010, "2B2", "CH4") == "NO,NE"


def test_a_pair_of_keys_has_one_spelling(acid):
    acid.load(keys='activity,pollutant,key\nacid,CH4,"NO, NE"')
    assert acid.load(keys='activity,pollutant,key\nacid,CH4,"NE,NO"').load is None


def test_codes_in_any_spelling(db):
    db.load(
        activities="activity,snap,crf,nfr\na,40402,1.A.3.e.i,1 A 3 e i\nb,4.4.2,1a3ei,1.A.3.a.i.(i)",
        plants="plant,province\nA,8\nB,La Rioja",
    )
    assert db.sql("SELECT snap, crf, nfr FROM input.activities ORDER BY activity") == [
        ("04.04.02", "1A3ei", "1A3ei"),
        ("04.04.02", "1A3ei", "1A3ai(i)"),
    ]
    assert db.map("SELECT plant, province FROM input.plants") == {"A": "08", "B": "26"}


def test_users_text_stays_text(db):
    names = [
        "O'Neil'); DROP TABLE input.plants; --",
        "100% {x} %s :y",
        "\\N",
        "NA",
        "=1+1",
        "<b>Peña</b>",
    ]
    db.inventory.load_rows({"plants": [{"plant": name, "note": name} for name in names]})
    assert db.map("SELECT plant, note FROM input.plants") == {name: name for name in names}
