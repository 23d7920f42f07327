import openpyxl
from support import DATA, near

from tierfall.formats.questionnaire.writer import write_blank_tables, write_questionnaire


def test_a_questionnaire_filled_in_loads_as_it_is(acid):
    acid.load(
        activity_data=DATA
        + "acid,A,low,,2015,100,t\nacid,A,high,,2015,200,t\nacid,A,,,2001,1,t\nacid,B,low,,2015,5,t",
        measurements="activity,plant,year,NOx (kg)\nacid,A,2015,7",
    )
    write_questionnaire(acid.connection, path := acid.folder / "A.xlsx", "Plant A", 2016)
    assert (
        acid.inventory.load(path).load is None
    )  # last year's values are never taken for this year's

    book = openpyxl.load_workbook(path)
    data = book["activity_data"]
    assert [(row[2], row[4], row[7]) for row in data.iter_rows(min_row=5, values_only=True)] == [
        ("high", 2016, 200),
        ("low", 2016, 100),
    ]
    assert any("G5" in rule.sqref for rule in data.data_validations.dataValidation)
    data["F5"], data["G5"], data["F6"] = 0.212, "kt", "NO"
    book["measurements"]["G5"] = 212.069
    book.save(path)
    acid.inventory.load(path)
    assert acid.tonnes("technology, quantity", "year = 2016") == near({("high", 212): 0.212069})


def test_the_blank_tables_load_empty_and_filled(db):
    write_blank_tables(db.connection, path := db.folder / "blank.xlsx")
    assert db.inventory.load(path).load is None
    book = openpyxl.load_workbook(path)
    book["plants"]["A5"], book["plants"]["C5"] = "=Q", "08"
    book["plants"]["A5"].data_type = "s"
    book.save(path)
    db.inventory.load(path)
    assert db.sql("SELECT plant, province FROM input.plants") == [("=Q", "08")]
