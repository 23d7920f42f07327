"""Annex I."""

import csv
import math

import openpyxl
import pytest
from python_calamine import CalamineWorkbook
from support import DATA, FACTORS, MEASURED, near

from tierfall import LoadRefused, TierfallError
from tierfall.formats.cell_source import Selection
from tierfall.formats.nfr.importer import import_live, import_submission
from tierfall.formats.nfr.writer import export_nfr


def grids(path):
    book = CalamineWorkbook.from_path(path)
    return {
        name: book.get_sheet_by_name(name).to_python(skip_empty_area=False)
        for name in book.sheet_names
    }


@pytest.fixture
def annex(acid):
    acid.load(
        activity_data=DATA
        + "acid,A,,,2010,3,kt\nkiln,K,,peat,2010,2000,GJ\nkiln,K,,coke,2010,5,TJ",
        measurements=MEASURED
        + "acid,A,,,2010,NOx,1500,t\nacid,A,,,2010,PCDD/F,2,mg\nkiln,K,,,2010,NOx,500,t",
        notation_keys="activity,pollutant,key\nacid,Hg,NA",
    )
    export_nfr(acid.connection, path := acid.folder / "nfr.xlsx", Selection(country="ES"))
    return path


def test_every_cell_stands_where_the_template_has_it(annex):
    sheet = openpyxl.load_workbook(annex)["2010"]
    expected = {
        "B4": "ES",
        "B6": 2010,
        "B65": "2B2",
        "E65": 1.5,
        "W65": 0.002,
        "W13": "g I-TEQ",
        "P65": "NA",
    }
    expected |= {
        "B141": "NATIONAL TOTAL",
        "E141": 2,
        "F141": "NE",
        "AG22": 7,
        "AG141": 7,
        "AK65": 3,
        "B164": "11C",
    }
    assert {place: sheet[place].value for place in expected} == expected
    assert sheet.freeze_panes == "C14"


def test_the_csv_is_the_wide_view(annex, acid):
    export_nfr(acid.connection, path := acid.folder / "nfr.csv", Selection())

    def numbers(rows):
        return [
            {c: float(v) if str(v)[:1].isdigit() and c != "nfr" else v or "" for c, v in r.items()}
            for r in rows
        ]

    with path.open() as file:
        assert numbers(csv.DictReader(file)) == numbers(
            acid.inventory.query("TABLE report.nfr_wide")
        )


def test_a_year_that_the_inventory_lacks_is_refused(annex, acid):
    with pytest.raises(TierfallError, match="no figures for 2100"):
        export_nfr(acid.connection, annex, Selection(years=[2100]))


def test_an_imported_estimate_gives_way_to_the_rows_own_figure_cell_by_cell(annex, acid):
    acid.inventory.undo(2)
    import_live(acid.connection, annex)
    assert [acid.cell("nfr", 2010, code, "NOx") for code in ("2B2", "NATIONAL TOTAL")] == [1.5, 2]
    assert import_live(acid.connection, annex).load is None

    own = acid.load(
        activity_data=DATA + "acid,A,,,2010,4,kt", factors=FACTORS + "acid,,,,NOx,0.1,t/t,T1,D"
    )
    assert [acid.cell("nfr", 2010, code, "NOx") for code in ("2B2", "NATIONAL TOTAL")] == near(
        [0.4, 0.9]
    )
    assert [acid.cell("nfr", 2010, "2B2", name) for name in ("PCDD/F", "Hg")] == [near(0.002), "NA"]
    assert acid.map(
        "SELECT nfr, item, value FROM report.nfr_activity WHERE value > 0 AND nfr < 'N'"
    ) == {
        ("2B2", "production"): 4,
        ("1A2f", "solid"): 7,
    }
    assert [finding["pollutant"] for finding in acid.findings("replaced_estimate")] == ["NOx"]
    acid.inventory.undo(own.load)
    assert acid.cell("nfr", 2010, "2B2", "NOx") == 1.5


def test_a_newer_workbook_replaces_its_year_whole(annex, acid):
    acid.inventory.undo(2)
    book = openpyxl.load_workbook(annex)
    sheet = book["2010"]
    sheet["E151"], sheet["W152"] = -0.5, "NA"  # an adjustment, and a total that does not apply
    book.save(annex)
    import_live(acid.connection, annex)
    total = "COMPLIANCE TOTAL (CLRTAP)"
    assert [acid.cell("nfr", 2010, total, name) for name in ("NOx", "PCDD/F")] == [1.5, "NA"]

    sheet["W152"] = 0.002
    for cell in (*sheet[151][4:], *sheet[22][4:]):
        cell.value = None
    book.save(annex)
    import_live(acid.connection, annex)
    assert [acid.cell("nfr", 2010, total, name) for name in ("NOx", "PCDD/F")] == near([1.5, 0.002])
    assert acid.cell("nfr", 2010, "1A2f", "NOx") == "NE"
    assert acid.sql("SELECT FROM report.nfr_activity WHERE nfr = '1A2f' AND value > 0") == []


def test_an_imported_submission_is_compared_and_changes_no_input(annex, acid):
    import_submission(acid.connection, annex, "last year")
    assert acid.sql("SELECT * FROM report.recalculations('last year')") == []
    acid.load(measurements=MEASURED + "acid,A,,,2010,NOx,1600,t")
    changes = acid.map(
        "SELECT category, from_factor, change_tonnes FROM report.recalculations('last year')"
    )
    assert changes == near({("2B2", None): 100, ("NATIONAL TOTAL", None): 100})


def test_a_bad_workbook_is_refused(annex, acid):
    book = openpyxl.load_workbook(annex)
    for place, content, cause in [
        ("E65", "about 5", r"row 65, column E \(NOx\)"),
        ("E13", "t", "the template's is 'kt'"),
        ("AF13", "GJ NCV", "the template's is 'TJ NCV'"),
        ("B65", "2B99", "unknown NFR"),
        ("B65", "2B", "unknown NFR"),
        ("B65", None, "row 65, column B .*has a number, and no NFR code"),
        ("B164", "11X", "row 164, column B .*unknown NFR"),
        ("B6", "YYYY", "not a year"),
        ("AD12", "PBCs", "unknown pollutant"),
    ]:
        cell = book["2010"][place]
        cell.value, before = content, cell.value
        book.save(annex)
        cell.value = before
        with pytest.raises(LoadRefused, match=cause):
            import_live(acid.connection, annex)


def test_what_is_no_category_is_passed_over_with_one_note_for_all_sheets(annex, acid):
    book = openpyxl.load_workbook(annex)
    sheet = book["2010"]
    blank, dated = book.copy_worksheet(sheet), book.copy_worksheet(sheet)
    blank.title, dated.title, blank["B6"] = "YYYY", "Template", "YYYY"
    for template in (blank, dated):
        for cell in (cell for row in template["E14:AL164"] for cell in row):
            cell.value = cell.value if isinstance(cell.value, str) else None
    book.move_sheet(dated, -2)
    book.create_sheet("Read me")["A1"] = "How to fill this in"
    sheet["B154"] = "COMPLIANCE TOTAL (NECR)"
    sheet["E142"], sheet["G155"], sheet["F152"] = "check", "see the IIR", "#REF!"
    sheet["C173"], sheet["E173"], sheet["B175"], sheet["E175"] = "sum", 390.1, "2B2", 1.5
    sheet["AN12"], sheet["AN65"] = "Remarks", 12
    earlier = book.copy_worksheet(sheet)
    earlier.title, earlier["B6"] = "2009", 2009
    book.save(annex)

    note, _ = import_submission(acid.connection, annex, "theirs")
    assert note.removeprefix(f"{annex}: ").split("; ") == [
        "passed over columns beside the table (AN)",
        "text in rows with no code (142, 155)",
        "rows under the table (173, 175)",
        "totals that are no number (F152)",
        "empty templates (Template, YYYY)",
        "sheets with no Annex I table (Read me)",
        "read the row 'COMPLIANCE TOTAL (NECR)' as COMPLIANCE TOTAL (NECD)",
    ]
    assert acid.map(
        "SELECT nfr, nox_kt::float FROM report.submission_nfr_wide"
        " WHERE year = 2009 AND nfr IN ('2B2', 'COMPLIANCE TOTAL (NECD)')"
    ) == {"2B2": 1.5, "COMPLIANCE TOTAL (NECD)": 2}


def test_a_blank_that_was_imported_comes_out_blank_or_is_named(annex, acid):
    book = openpyxl.load_workbook(annex)
    for cell in (book["2010"]["P65"], book["2010"]["AG22"], *book["2010"][151][4:30]):
        cell.value = None
    book.save(annex)
    named = "Hg of 2B2 in 2010; every pollutant of ADJUSTMENTS in 2010; solid of 1A2f in 2010"

    assert import_submission(acid.connection, annex, "theirs")[0].endswith(f"stay blank: {named}")
    export_nfr(acid.connection, path := acid.folder / "again.xlsx", Selection(submission="theirs"))
    assert openpyxl.load_workbook(path)["2010"]["P65"].value is None
    (note,) = import_live(acid.connection, annex).remarks
    assert note.endswith(f"28 blank cells will show a key (NE, NR or NA): {named}")


def test_the_version_and_the_country_are_written_or_doubted(annex, acid):
    assert export_nfr(acid.connection, annex, Selection(country="es", version="v2.1")) == []
    sheet = openpyxl.load_workbook(annex)["2010"]
    assert (sheet["B4"].value, sheet["B7"].value) == ("ES", "v2.1")
    country, version = export_nfr(acid.connection, annex, Selection(country="Spain", version="2"))
    assert "'Spain' is no ISO2 code" in country and "'2' is not written like v1.0" in version


def test_a_closed_activitys_no_does_not_speak_for_one_that_runs(db):
    db.load(
        activities="activity,nfr\nrunning,2B10a\nclosed,2B10a",
        activity_data="activity,year,value,unit\nclosed,2022,NO,kt\nclosed,2023,NO,kt",
        measurements="activity,year,NOx (t)\nrunning,2023,100",
        notation_keys="activity,pollutant,key\nrunning,NH3,NA\nclosed,NH3,NO",
    )
    assert db.map(
        "SELECT year, nh3_kt, sox_kt, other_activity FROM report.nfr_wide WHERE nfr = '2B10a'"
    ) == {
        (2022, "NO", "NO"): "NO",
        (2023, "NA", "NE"): "NE",
    }


def test_flanders_is_read_and_the_rows_that_were_read_add_up_to_its_totals(db, shared):
    path = shared / "data/nfr-annex1-flanders.xlsx"
    passed_over, _, _ = import_submission(db.connection, path, "2021")
    assert passed_over == f"{path}: passed over rows under the table (173)"
    assert db.map(
        "SELECT year, sum(value) FROM report.submission_cells JOIN ref.categories USING (category)"
        " WHERE (convention, kind, item) = ('NFR', 'category', 'NOx') GROUP BY year"
    ) == near({int(year): grid[140][4] for year, grid in grids(path).items()})


def test_switzerland_imported_and_exported_agrees_in_every_cell(db, shared):
    import_live(db.connection, original := shared / "data/nfr-annex1-switzerland.xlsx")
    assert db.sql("SELECT * FROM input.activities WHERE nfr ~ 'TOTAL'") == []
    export_nfr(db.connection, path := db.folder / "ch.xlsx", Selection())
    theirs, ours = grids(original), grids(path)
    assert list(ours) == list(theirs)

    def emission_cells(book, rows):
        return [cell for grid in book.values() for row in rows for cell in grid[row - 1][4:30]]

    assert len(emission_cells(theirs, range(14, 142))) == 139_776
    pairs = zip(
        emission_cells(ours, range(14, 165)), emission_cells(theirs, range(14, 165)), strict=True
    )
    assert [(a, b) for a, b in pairs if a != b and not math.isclose(a, b, rel_tol=1e-12)] == []
    for our_row, their_row in zip(ours["2021"][12:164], theirs["2021"][12:164], strict=True):
        assert [cell.split() for cell in our_row[:4]] == [cell.split() for cell in their_row[:4]]
    assert ours["2021"][11:13] == theirs["2021"][11:13]


def test_a_national_total_that_is_not_the_sum_of_its_rows_is_noted(annex, acid):
    assert not any("not the sum" in note for note in import_submission(acid.connection, annex, "a"))
    book = openpyxl.load_workbook(annex)
    book["2010"]["E141"] = 1.7
    book.save(annex)
    said = "NOx in 2010 is 1.7 kt, and its rows add up to 2"
    assert any(said in note for note in import_live(acid.connection, annex).remarks)
    assert any(said in note for note in import_submission(acid.connection, annex, "b"))


@pytest.mark.parametrize(("place", "content"), [("A1", "ANNEX IV: projections"), ("B6", 2099)])
def test_projections_are_no_inventory(annex, acid, place, content):
    book = openpyxl.load_workbook(annex)
    book.copy_worksheet(book["2010"])[place] = content
    book.save(annex)
    assert "sheets of projections" in import_submission(acid.connection, annex, "a")[0]
    del book["2010"]
    book.save(annex)
    with pytest.raises(LoadRefused, match="holds projections"):
        import_live(acid.connection, annex)
