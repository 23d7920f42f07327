"""No option of a load is dropped, and a script may hand over data frames."""

import pandas as pd

from tierfall.cli.load_summary import print_summary
from tierfall.intake.storing.recording import LoadSummary

SERIES = "activity,pollutant,unit,2022\nacid,CO,t,9\nacid,NH3,t,1\nacid,toluene,t,3"


def test_an_option_that_is_given_twice(acid, run):
    folder = acid.write(series=SERIES)
    twice = ["--where", "pollutant=CO", "--where", "Pollutant=NH3", "--where", "pollutant=NH4"]
    done = run("load", folder, *twice, url=acid.url)
    assert acid.tonnes("pollutant") == {"CO": 9, "NH3": 1}
    assert "--where pollutant=NH4: no row is taken for it" in done.stderr
    for options, cause in [
        (["--set", "plant=A", "--set", "plant=B"], "--set gives plant both 'A' and 'B'"),
        (["--decimal", "point", "--decimal", "comma"], "--decimal is given 2 times"),
    ]:
        done = run("load", folder, *options, url=acid.url)
        assert done.returncode == 2 and cause in done.stderr
    both = {"set": {"plant": "A", "planta": "B"}}
    assert "--set gives plant both" in acid.refused(both, series=SERIES)


def test_an_option_that_does_nothing_is_named(acid):
    table = "activity,year,value,unit\nacid,2022,5,t"
    options = {"set": {"stack_height": "5"}, "ignore_columns": ["boss"]}
    assert acid.load(options, data=table).remarks[-2:] == [
        "--ignore-column boss: no table has this header",
        "--set stack_height: no table takes it",
    ]
    assert "--rename sector: no table has" in acid.refused(
        {"rename": {"sector": "activity"}}, data=table
    )


def test_foreign_headers_are_renamed_and_the_history_says_so(acid):
    options = {"rename": {"sector": "activity", "verified_mt": "CO2 (Mt)"}}
    load = acid.load(options, verified="sector,year,verified_mt\nkiln,2022,1.2").load
    assert acid.tonnes("pollutant") == {"CO2": 1_200_000}
    recorded = acid.one("SELECT mapping FROM report.history WHERE load = %s", load)
    assert recorded == 'rename = { sector = "activity", verified_mt = "CO2 (Mt)" }\n'


def test_set_may_give_every_key(acid):
    acid.load({"set": {"activity": "acid", "year": "2022", "unit": "t"}}, one="value\n12")
    options = {"set": {"activity": "kiln", "unit": "TJ"}, "ignore_columns": ["Activity"]}
    acid.load(options, series="Activity,2021,2022\nPower sector,10,12")
    assert acid.map("SELECT activity, year, value FROM input.activity_data") == {
        ("acid", 2022): 12,
        ("kiln", 2021): 10,
        ("kiln", 2022): 12,
    }


def test_a_rare_note_is_not_buried_by_a_common_one(capsys):
    common = [f"plant-{n}.csv: {n} cells have no value" for n in range(100)]
    print_summary(LoadSummary(remarks=[*common, "z.csv, row 7: a sum is passed over"]))
    assert capsys.readouterr().err.splitlines()[4:7] == [
        "note: plant-4.csv: 4 cells have no value",
        "note: and 95 more like it; --all-notes lists them",
        "note: z.csv, row 7: a sum is passed over",
    ]


def test_data_frames(acid):
    plants = pd.DataFrame(
        {
            "plant": ["N", "S"],
            "province": [8, None],  # which pandas holds as 8.0
            "confidential": pd.array([True, None], dtype="boolean"),
            "stack_height": pd.array([45.1, None], dtype="float32"),
            "closed": pd.array([None, 2021], dtype="Int64"),
        }
    )
    wide = pd.DataFrame({"plant": ["N", "S"], 2021: [0.0, 2.5], 2022: [3.0, float("nan")]})
    acid.inventory.load_rows(
        {
            "plants": plants,
            "activity_data": wide.assign(activity="acid", unit="t").set_index("plant"),
        }
    )
    stored = "SELECT province, confidential, stack_height, closed FROM input.plants WHERE plant > 'M' ORDER BY plant"
    assert acid.sql(stored) == [("08", True, 45.1, None), (None, False, None, 2021)]
    assert acid.map("SELECT plant, year, value FROM input.activity_data") == {
        ("N", 2021): 0,
        ("N", 2022): 3,
        ("S", 2021): 2.5,
    }
