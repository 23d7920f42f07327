"""Annex VI."""

import csv

import openpyxl
from support import MEASURED

from tierfall.formats.cell_source import Selection
from tierfall.formats.lps.writer import export_lps

POWER = "activity,crf,nfr\npower,1A1a,1A1a\nrefinery,1A1b,1A1b"


def exported(db, *columns, **options):
    """The rows of the CSV, each cut to the name and the columns that start with these words."""
    db.remarks = export_lps(db.connection, path := db.folder / "lps.csv", Selection(**options))
    with path.open(encoding="utf-8") as file:
        header, *rows = csv.reader(file)
    places = [next(i for i, h in enumerate(header) if h.startswith(c)) for c in ("LPS", *columns)]
    return [tuple(row[place] for place in places) for row in rows]


def test_point_sources_and_a_name_that_looks_like_a_formula(acid):
    acid.load(measurements=MEASURED + "acid,A,,,2010,NOx,1500,t")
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
    assert (row[0].data_type, row[4].number_format) == ("s", "0.000")
    export_lps(acid.connection, path := acid.folder / "lps.csv", Selection())
    assert path.read_text().splitlines()[1].startswith("'=SUM(1),B_Industry,,3,-5.900,43.568,")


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


def test_each_rule_of_the_template_that_is_broken_is_named(db):
    db.load(
        activities=POWER,
        plants="""
            plant,name,latitude,longitude,stack_height
            A,C.T. Aboño (grupo-1),43.55,-5.7,200
            B,Twin,43.55,-5.7,50
            C,Twin,43.5504,-5.7004,60
            D,No place,,,
            E,"Good plant, unit 2.",40,-3,20""",
        measurements="activity,plant,year,NOx (t)\n"
        + "\n".join(f"power,{plant},2023,5" for plant in "ABCDE"),
    )
    assert sorted(finding["message"] for finding in db.findings("point_source_rules")) == [
        "in Annex VI a name may hold only A-Z, a-z, 0-9, comma, dot and space: see A",
        "in Annex VI a name may stand only once with one sector and height class: see B and C",
        "in Annex VI each source needs its coordinates: see D",
        "in Annex VI each source needs its height class, from stack_height: see D",
        "in Annex VI two names may not have the same coordinates: see A, B and C",
    ]
    exported(db)
    assert [remark.partition(": see ")[2] for remark in db.remarks] == [
        "'C.T. Aboño (grupo-1)'",
        "'Twin'",
        "'C.T. Aboño (grupo-1)', 'Twin'",
        "'No place'",
        "'No place'",
    ]


def test_stacks_are_rolled_up_and_thresholds_apply_to_the_whole_facility(db):
    db.load(
        activities=POWER,
        plants="""
            plant,facility_id,latitude,longitude,stack_height
            Big 1,F1,43.1,-5.1,120
            Big 2,F1,43.2,-5.2,140
            Big 3,F1,43.3,-5.3,30
            Exact,,41,-4,50
            Idle,,42,-4,50""",
        measurements="""
            activity,plant,year,NOx (t),SOx (t),PM2.5 (t)
            power,Big 1,2023,40,1,2
            power,Big 2,2023,50,,
            refinery,Big 3,2023,20,,
            power,Exact,2023,100,,3
            power,Idle,2023,0,0,""",
    )
    db.sql("DELETE FROM ref.thresholds WHERE pollutant = 'PM2.5'")
    assert [name for (name,) in exported(db)] == ["Big 1", "Big 2", "Big 3", "Exact"]
    assert exported(db, "GNFR", "Height", "Latitude", "NOx", "SOx", by_facility=True) == [
        ("Big 1", "A_PublicPower", "3", "43.100", "0.09", "0.001"),
        ("Big 1", "B_Industry", "1", "43.100", "0.02", ""),
        ("Exact", "A_PublicPower", "2", "41.000", "0.1", ""),
    ]
    assert db.remarks == []

    # F1 has 110 t of NOx, and 100 t must be exceeded. PM2.5 has no limit here.
    assert exported(db, "NOx", "SOx", "PM2.5", thresholds=True) == [
        ("Big 1", "0.04", "", "0.002"),
        ("Big 2", "0.05", "", ""),
        ("Big 3", "0.02", "", ""),
    ]
    assert "no threshold is set for PM2.5" in db.remarks[0]
    db.sql("SELECT archive.freeze('2025')")
    db.load(thresholds="pollutant,kg_per_year\nNOx,200000\nSOx,500")
    assert exported(db, "NOx", "SOx", thresholds=True, submission="2025") == [
        ("Big 1", "", "0.001")
    ]


def test_a_hidden_figure_hides_its_sum_and_meets_no_threshold(db):
    db.load(
        activities=POWER,
        plants="plant,facility_id,confidential\nOpen,F1,no\nSecret,F1,yes",
        measurements="activity,plant,year,NOx (t)\npower,Open,2023,1\npower,Secret,2023,2",
    )
    options = {"by_facility": True, "thresholds": True}
    assert exported(db, "NOx", **options) == []
    assert exported(db, "NOx", public=True, **options) == [("Open", "C")]


def test_a_submission_lists_a_plant_in_the_years_and_sectors_in_which_it_has_a_figure(db):
    db.load(
        activities=POWER,
        plants="plant,name,stack_height\nA,North,120\nB,,",
        measurements="""
            activity,plant,year,pollutant,value,unit
            power,A,2010,NOx,1000,t
            power,A,2012,SOx,2000,t
            power,A,2011,CO2,5,t
            refinery,A,2011,NOx,3000,t
            power,B,2012,Hg,4,t""",
    )
    db.sql("SELECT archive.freeze('first')")
    cells = (
        "SELECT part, year, category, item, coalesce(value::text, text) FROM report.{}_cells"
        " WHERE official_table = 'Annex VI' ORDER BY 1, 2, 3, 4"
    )
    frozen = db.sql(cells.format("submission"))
    assert frozen == db.sql(cells.format("official"))
    assert [cell for cell in frozen if cell[3] != "height_class"] == [
        ("A", 2010, "A_PublicPower", "NOx", "1"),
        ("A", 2010, "A_PublicPower", "name", "North"),
        ("A", 2011, "B_Industry", "NOx", "3"),
        ("A", 2011, "B_Industry", "name", "North"),
        ("A", 2012, "A_PublicPower", "SOx", "2"),
        ("A", 2012, "A_PublicPower", "name", "North"),
        ("B", 2012, "A_PublicPower", "Hg", "4"),
        ("B", 2012, "A_PublicPower", "name", "B"),
    ]
