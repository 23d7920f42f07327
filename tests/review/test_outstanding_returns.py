"""A plant that has not answered must never drop out of the totals in silence."""

import csv
import io

import openpyxl
import pytest
from support import DATA, FACTORS, MEASURED, near

from tierfall import TierfallError, review
from tierfall.formats.questionnaire.writer import write_questionnaires
from tierfall.review.outstanding import outstanding

OUTSTANDING = "SELECT year, activity, plant, last_year FROM report.outstanding ORDER BY 1, 2, 3"


@pytest.fixture
def late(db):
    """South has not sent 2023."""
    db.load(
        activities="activity,crf,nfr\npower,1A1a,1A1a",
        plants="plant,name,province\nNorth,,33\nSouth,Costa Sur,41",
        activity_data="""
            activity,plant,fuel,unit,2021,2022,2023
            power,North,natural-gas,TJ,5200,4800,5000
            power,South,natural-gas,TJ,9000,9100,
        """,
        factors=FACTORS + "power,,,natural-gas,CO2,56.1,t/TJ,T1,D",
    )
    return db


def test_a_late_plant_is_an_error_until_it_answers_closes_or_is_carried_forward(late):
    (finding,) = late.findings("series_ends")
    assert (finding["severity"], finding["plant"], finding["year"]) == ("error", "South", 2023)
    assert (finding["tonnes"], finding["share_pct"]) == near((9100 * 56.1, 100 * 9100 / 5000))
    assert late.sql(OUTSTANDING) == [(2023, "power", "South", 2022)]
    assert review.checks.standing_errors(late.connection) == 1

    for answer in (
        {"plants": "plant,closed\nSouth,2022"},
        {"activity_data": DATA + "power,South,,natural-gas,2023,NO,"},
        {"measurements": MEASURED + "power,South,,,2023,CO2,IE,"},
        {"gap_rules": "activity,plant,method\npower,South,carry_forward"},
    ):
        load = late.load(**answer).load
        assert late.sql(OUTSTANDING) == late.findings("series_ends") == []
        # Data that was filled in is no answer, so the plant is still to be asked.
        still_asked = [row["gap_filled"] for row in outstanding(late.connection)]
        assert still_asked == [True] * ("gap_rules" in answer)
        late.inventory.undo(load)

    # Neither "not measured" nor a key of the whole activity says what became of the plant's fuel.
    late.load(
        measurements=MEASURED + "power,South,,,2023,NOx,NE,",
        notation_keys="activity,pollutant,from_year,key\npower,CO2,2023,NO",
    )
    assert late.sql(OUTSTANDING) == [(2023, "power", "South", 2022)]


def test_an_activity_that_ends_needs_a_key_for_all_that_it_emitted(acid):
    acid.load(
        activity_data=DATA
        + "acid,,,,2010,100,t\nkiln,,,,2010,1,t\nkiln,K,,,2011,1,t\nkiln,K,,,2012,1,t",
        factors=FACTORS + "acid,,,,NOx,1,kg/t,T1,D\nacid,,,,N2O,1,kg/t,T1,D",
        notation_keys="activity,pollutant,from_year,key\nacid,CO2,,NA\nacid,NOx,2011,NO",
    )
    # The kilns go on plant by plant, and owe nothing.
    assert acid.sql(OUTSTANDING) == [(2011, "acid", None, 2010), (2012, "acid", None, 2010)]
    assert "2011-2012" in acid.findings("series_ends")[0]["message"]
    acid.load(notation_keys="category,pollutant,from_year,key\n2B,N2O,2012,NO")
    assert acid.sql(OUTSTANDING) == [(2011, "acid", None, 2010)]
    acid.load(activity_data=DATA + "acid,,,,2011,NE,")
    assert acid.sql(OUTSTANDING) == []


def test_a_year_missed_in_the_middle_is_one_finding(late):
    late.load(
        activity_data=DATA
        + "power,South,,natural-gas,2024,9000,TJ\npower,North,,natural-gas,2024,1,TJ"
    )
    assert late.sql(OUTSTANDING) == [(2023, "power", "South", 2022)]
    assert late.findings("series_ends") == []
    (gap,) = late.findings("series_gap")
    assert (gap["severity"], gap["tonnes"]) == ("error", near(9100 * 56.1))


def test_a_return_that_forgets_one_of_its_fuels(acid):
    acid.load(
        activity_data="""
            activity,plant,fuel,unit,2021,2022,2023
            kiln,A,coke,TJ,50,50,
            kiln,A,natural-gas,TJ,10,10,11
            kiln,B,coke,TJ,50,50,
            kiln,B,natural-gas,TJ,10,10,58
            kiln,K,coke,TJ,50,50,NO
            kiln,K,natural-gas,TJ,10,10,10
        """,
        factors=FACTORS + "kiln,,,coke,CO2,100,t/TJ,T1,D",
    )
    (finding,) = acid.findings("stream_left_out")  # B has changed to gas
    assert (finding["plant"], finding["year"], finding["tonnes"]) == ("A", 2023, near(5000))


def test_imported_rows_that_end_are_one_finding(late):
    late.load(
        activities="activity,nfr,stand_in\nold-a,2B2,yes\nold-b,2C1,yes",
        measurements=MEASURED + "old-a,,,,2022,NOx,5,t\nold-b,,,,2022,NOx,7,t",
    )
    (finding,) = late.findings("import_ends")
    assert (finding["severity"], finding["year"], finding["tonnes"]) == ("error", 2023, 12)
    assert [finding["plant"] for finding in late.findings("series_ends")] == ["South"]


def test_outstanding_says_who_is_late_and_what_they_emitted(late, run):
    (row,) = csv.DictReader(io.StringIO(run("outstanding", "--format", "csv", url=late.url).stdout))
    assert (row["plant"], row["name"], row["last_year"]) == ("South", "Costa Sur", "2022")
    assert (float(row["tonnes"]), float(row["share_pct"])) == near((510510, 100 * 9100 / 13900))
    assert [row["plant"] for row in outstanding(late.connection, 2024)] == ["North", "South"]
    assert outstanding(late.connection, 2022) == []


def test_every_running_plant_gets_a_questionnaire_that_asks_as_it_answered(late, run):
    late.load(
        plants="plant,opened,closed\nShut,,2023\nLater,2025,\n../a b,2024,\na/B,,",
        measurements="""
            activity,plant,year,pollutant,value,unit,scope,flow_nm3_per_h,hours
            ,North,2023,CO2,280000,t,fossil,,
            power,North,2023,NOx,50,mg/Nm3,,1000000,4000
        """,
        recoveries="activity,plant,year,pollutant,value,unit\npower,North,2023,CO2,500,t",
    )
    folder = late.folder / "2024"
    done = run("template", "--year", 2024, "--all", "--out", folder, url=late.url)
    assert "4 questionnaires" in done.stderr
    assert {path.name for path in folder.iterdir()} == {
        *("North-2024.xlsx", "South-2024.xlsx", "a_b-2024.xlsx", "a_B_2-2024.xlsx")
    }
    assert late.inventory.load(folder).load is None

    book = openpyxl.load_workbook(path := folder / "North-2024.xlsx")
    book["activity_data"]["F5"], book["recoveries"]["F5"] = 4000, 400
    stack = book["measurements"]
    stack["G5"], stack["L5"], stack["M5"], stack["G6"] = 40, 1e6, 3000, 224000
    book.save(path)
    late.inventory.load(path)
    assert late.sql(
        "SELECT activity, value, scope, hours FROM input.measurements WHERE year = 2024 ORDER BY 2"
    ) == [("power", 40, "total", 3000), (None, 224000, "fossil", None)]
    assert late.one("SELECT value FROM input.recoveries WHERE year = 2024") == 400
    with pytest.raises(TierfallError, match="name a folder"):
        write_questionnaires(late.connection, path, 2024)
