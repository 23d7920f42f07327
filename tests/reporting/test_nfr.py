"""Annex I and Annex VI."""

import csv
import math

import openpyxl
import pytest
from python_calamine import CalamineWorkbook
from support import DATA, FACTORS, MEASURED, near

from tierfall import LoadRefused, TierfallError
from tierfall.export.lps import export_lps
from tierfall.export.nfr import export_nfr
from tierfall.export.source import Selection
from tierfall.importers.annex1 import import_live, import_submission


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


def test_an_imported_submission_is_compared_and_changes_no_input(annex, acid):
    import_submission(acid.connection, annex, "last year")
    assert acid.sql("SELECT * FROM report.recalculations('last year')") == []
    acid.load(measurements=MEASURED + "acid,A,,,2010,NOx,1600,t")
    changes = acid.map(
        "SELECT category, from_factor, change_tonnes FROM report.recalculations('last year')"
    )
    assert changes == near({("2B2", None): 100, ("NATIONAL TOTAL", None): 100})


@pytest.mark.parametrize(
    ("place", "content", "cause"),
    [
        ("E65", "about 5", r"row 65, column E \(NOx\)"),
        ("E13", "t", "the template's is 'kt'"),
        ("AF13", "GJ NCV", "the template's is 'TJ NCV'"),
        ("B65", "2B99", "unknown NFR"),
    ],
)
def test_a_bad_workbook_is_refused(annex, acid, place, content, cause):
    book = openpyxl.load_workbook(annex)
    book["2010"][place] = content
    book.save(annex)
    with pytest.raises(LoadRefused, match=cause):
        import_live(acid.connection, annex)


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


def test_point_sources_and_a_name_that_looks_like_a_formula(annex, acid):
    acid.load(plants="plant,name,latitude,longitude,stack_height\nA,=SUM(1),43.56789,-5.9,100")
    export_lps(acid.connection, path := acid.folder / "lps.xlsx", Selection())
    row = openpyxl.load_workbook(path)["2010"][25]
    assert [cell.value for cell in row[:8]] == [
        "=SUM(1)",
        "B_Industry",
        None,
        3,
        -5.9,
        43.568,
        1.5,
        None,
    ]
    assert row[0].data_type == "s"
    export_lps(acid.connection, path := acid.folder / "lps.csv", Selection())
    assert path.read_text().splitlines()[1].startswith("'=SUM(1),B_Industry,,3,-5.9,")


def test_annex_vi_has_a_column_for_each_pollutant_of_its_view_in_that_unit(acid):
    acid.sql(
        """INSERT INTO input.measurements (activity, plant, year, pollutant, value, unit)
        SELECT 'acid', 'A', 2010, pollutant, position, 't' FROM ref.pollutants WHERE convention = 'NFR'"""
    )
    export_lps(acid.connection, path := acid.folder / "lps.xlsx", Selection())
    sheet = openpyxl.load_workbook(path)["2010"]
    written = [
        (unit.value.split()[0], cell.value)
        for unit, cell in zip(sheet[24][6:], sheet[25][6:], strict=True)
    ]
    assert written == acid.sql(
        "SELECT split_part(s.unit, ' ', 1), value FROM report.point_sources AS s"
        " JOIN ref.pollutants USING (pollutant) ORDER BY position"
    )


def test_an_export_says_what_it_leaves_blank(acid, run):
    acid.load(measurements=MEASURED + "acid,,,,2010,NOx,1,t")
    said = run("export", "lps", "--out", acid.folder / "lps.xlsx", url=acid.url).stderr
    assert "the table is empty" in said and "the country is blank" in said
    assert export_nfr(acid.connection, acid.folder / "nfr.xlsx", Selection(country="ES")) == []
