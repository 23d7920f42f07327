"""The rows that countries insert in the CRT. Every sheet, own label and figure here is invented."""

import openpyxl
import pytest
from support import DATA, FACTORS, MEASURED, near

from tierfall.formats.cell_source import Selection
from tierfall.formats.crt.importer import import_live
from tierfall.formats.crt.layouts import layouts
from tierfall.formats.crt.writer import export_crt

YEAR = 2021
LAYOUTS = {layout.sheet: layout for layout in layouts("crt")}
OPTION_B = """
    3.A.1. Cattle | 100
    Option A:
    3.A.1.a. Dairy cattle | IE
    3.A.1.b. Non-dairy cattle | IE
    Option B (country-specific): (3)
    3.A.1.a. Other | 100
    Drop-down list:
    3.A.1.a.i. Mature dairy cattle | 60
    3.A.1.a.ii. Other mature cattle | 25
    3.A.1.a.iii. Growing cattle | 5
    3.A.1.a.iv. Other (please specify) | 10"""
CLASSES = {"3A1-mature-dairy-cattle": 60, "3A1-other-mature-cattle": 25, "3A1-growing-cattle": 5}
OFF_ROAD = """
    1.A.2.g. Other | 110
    Liquid fuels | 110
    1.A.2.g.vii. Off-road vehicles and other machinery | 73
    Gasoline | 7
    Diesel oil | 59
    Liquefied petroleum gases (LPG) | 4
    Other liquid fuels (please specify) | 3
    Residual fuel oil | 3
    Gaseous fuels (6) | NO
    1.A.2.g.viii. Other (please specify) | 37
    Toy works | 37
    Liquid fuels | 37"""


def take_in(db, item, sheets):
    """Imports sheets of `label | figure` lines, and returns the notes on their rows."""
    book = openpyxl.Workbook()
    book.active["A1"] = "Invented for a test"
    for name, text in sheets.items():
        sheet, layout = book.create_sheet(name), LAYOUTS[name]
        sheet["J1"], sheet["J3"] = YEAR, "Invented"
        for row, line in enumerate((n for n in layout.lines if n.role == "head"), start=6):
            for place, heading in enumerate(line.cells, start=2):
                sheet.cell(row, place, heading if heading not in ("<", "^") else None)
        place = 2 + layout.labelled_lines[0].items.index(item)
        for row, line in enumerate(text.strip().splitlines(), start=12):
            label, _, figure = (part.strip() for part in line.partition("|"))
            sheet.cell(row, 2, label)
            sheet.cell(row, place, float(figure) if figure[:1].isdigit() else figure or None)
    book.save(path := db.folder / "invented.xlsx")
    return [note for note in import_live(db.connection, [path]).remarks if " has no " not in note]


def filed(db, item):
    """The imported numbers, by category and, if there is one, by fuel."""
    if item == "NMVOC":
        query = "SELECT crf, value::float8 FROM input.crt_entries WHERE item = %s"
    else:
        query = (
            "SELECT concat_ws(' ', crf, m.fuel), value::float8 FROM input.measurements AS m"
            " JOIN input.activities USING (activity) WHERE pollutant = %s"
        )
    return db.map(f"{query} AND value IS NOT NULL", item)


def add_emission(db):
    """A year with no greenhouse gas is not exported."""
    db.load(activities="activity,crf\nlime,3G1", measurements=MEASURED + f"lime,,,,{YEAR},CO2,1,kt")


def exported(db, sheet, item):
    """The labels of the rows that have a number, each with it."""
    export_crt(db.connection, db.folder, Selection(country="XX"))
    book = openpyxl.load_workbook(db.folder / f"crt-{YEAR}.xlsx")
    place = 1 + LAYOUTS[sheet].labelled_lines[0].items.index(item)
    return [
        (row[1], round(row[place], 9) if row[place] else None)
        for row in book[sheet].iter_rows(min_row=10, values_only=True)
        if isinstance(row[place], int | float) or str(row[1]).startswith("Option B")
    ]


def reads_back(db, item):
    before = filed(db, item)
    export_crt(db.connection, db.folder, Selection(country="XX"))
    notes = import_live(db.connection, [db.folder / f"crt-{YEAR}.xlsx"]).remarks
    return (notes, filed(db, item)) == ([], near(before))


class TestCattle:
    def test_each_class_of_option_b_is_a_row(self, db):
        assert take_in(db, "CH4", {"Table3.A": OPTION_B, "Table3": OPTION_B}) == []
        assert filed(db, "CH4") == CLASSES | {"3A1-other": 10}
        assert exported(db, "Table3.A", "CH4") == [
            ("3.A.1. Cattle", 100),
            ("Option B (country-specific):", None),
            ("Growing cattle", 5),
            ("Mature dairy cattle", 60),
            ("Other", 10),
            ("Other mature cattle", 25),
        ]
        assert reads_back(db, "CH4")

    def test_own_classes_take_the_place_of_their_subtotal_on_every_sheet(self, db):
        own = """
            Dairy cattle | 4
            3.A.1.a.i. Show cows | 3
            3.A.1.a.iv. Other oxen | 2
            3.A.1.a.vii. Hill herd | 1
            3.A.2. Sheep | 8"""
        assert take_in(db, "CH4", {"Table3.A": OPTION_B + own, "Table3": OPTION_B}) == []
        herds = {"3A1-dairy-cattle": 4, "3A1-show-cows": 3, "3A1-other-oxen": 2, "3A1-hill-herd": 1}
        assert filed(db, "CH4") == CLASSES | herds | {"3A2": 8}
        assert db.one("SELECT count(*) FROM input.own_categories") == 7

    def test_manure_has_the_same_options_and_may_borrow_the_codes_of_3a(self, db):
        rows = OPTION_B.replace("3.A.", "3.B.") + "\n3.A.1.a.iv. Other oxen | 10\n3.B.2. Sheep | 8"
        assert take_in(db, "CH4", {"Table3.B(a)": rows}) == []
        classes = {code.replace("3A", "3B"): value for code, value in CLASSES.items()}
        assert filed(db, "CH4") == classes | {"3B1-other-oxen": 10, "3B2": 8}
        assert ("Other oxen", 10) in exported(db, "Table3", "CH4")
        assert reads_back(db, "CH4")

    def test_a_modelled_class_of_another_option_is_an_error(self, db):
        take_in(db, "CH4", {"Table3.A": OPTION_B})
        db.load(
            activities="activity,crf\ndairy,3A1a",
            measurements=MEASURED + f"dairy,,,,{YEAR},CH4,60,kt",
        )
        (finding,) = db.findings("cattle_counted_twice")
        assert (finding["severity"], finding["activity"]) == ("error", "dairy")
        for code, total in (("3A1-mature-dairy-cattle", 100), ("3A1", 60)):
            db.sql("UPDATE input.activities SET crf = %s WHERE activity = 'dairy'", code)
            assert db.cell("crf", YEAR, "3A1", "CH4") == near(total)
            assert not db.findings("cattle_counted_twice")


class TestFuels:
    def test_off_road_machinery_lists_its_liquid_fuels(self, db):
        (note,) = take_in(db, "CO2", {"Table1.A(a)s2": OFF_ROAD})
        assert "'Residual fuel oil'" in note and "count in the row above" in note
        assert exported(db, "Table1.A(a)s2", "CO2")[4:] == [
            ("1.A.2.g.vii. Off-road vehicles and other machinery", 73),
            ("Gasoline", 7),
            ("Diesel oil", 59),
            ("Liquefied petroleum gases (LPG)", 4),
            ("Other liquid fuels (please specify)", 3),
            ("1.A.2.g.viii. Other", 37),
            ("Liquid fuels", 37),
            ("Toy works", 37),
            ("Liquid fuels", 37),
        ]
        assert reads_back(db, "CO2")
        db.load(
            activities="activity,crf\ndiggers,1A2gvii",
            activity_data=DATA + f"diggers,,,gas-oil,{YEAR},1000,TJ",
            factors=FACTORS + "diggers,,,gas-oil,CO2,73,t/TJ,T2,CS",
        )
        query = "SELECT part, value FROM report.crt_figures WHERE (category, item) = ('1A2', 'CO2')"
        assert db.map(f"{query} AND value IS NOT NULL") == near({"": 110, "liquid": 110})

    def test_liquid_fuels_that_are_not_split_keep_their_consumption(self, db):
        rows = "1.A.2.g.vii. Off-road vehicles and other machinery | 900\nLiquid fuels | 900"
        assert take_in(db, "consumption", {"Table1.A(a)s2": rows}) == []
        add_emission(db)
        assert exported(db, "Table1.A(a)s2", "consumption")[-1] == (
            "Other liquid fuels (please specify)",
            900,
        )

    def test_single_fuels_are_told_from_own_categories(self, db):
        rows = """
            1.A.3.b.v. Other (please specify) | 9
            Snow ploughs | 6
            Gasoline | 1
            Other liquid fuels (please specify) | 3
            Chain oil | 2
            Other liquid fuels | 1
            Other fossil fuels (please specify)(7) | 2
            Tyre oil | 1
            Other fossil fuels | 1
            3.5 t trucks | 3
            Gasoline | 3
            1.A.3.d. Domestic Navigation | 7
            Gas/diesel oil | 4
            Other liquid fuels (please specify) | 3
            Lamp oil | 2
            Diesel oil | 1
            1.A.3.e.ii. Other (please specify) | 11
            Cranes | 5
            Gasoline | NO
            Gas/Diesel oil | 5
            NA | 6
            Gasoline | 2
            Diesel oil | 4"""
        notes = take_in(db, "CO2", {"Table1.A(a)s3": rows})
        assert len(notes) == 6 and all("count in the row above" in note for note in notes)
        assert filed(db, "CO2") == {
            "1A3bv-snow-ploughs gasoline": 1,
            "1A3bv-snow-ploughs reported-liquid": 3,
            "1A3bv-snow-ploughs reported-other": 2,
            "1A3bv-3-5-t-trucks gasoline": 3,
            "1A3d gas-oil": 4,
            "1A3d reported-liquid": 3,
            "1A3eii-cranes gas-oil": 5,
            "1A3eii-na gasoline": 2,
            "1A3eii-na gas-oil": 4,
        }
        assert reads_back(db, "CO2")

    def test_an_own_row_with_its_parents_label_has_its_own_fuels(self, db):
        rows = """
            1.A.5.a. Stationary (please specify) | 5
            1.A.5.a. Stationary | 2
            Liquid fuels | 2
            Barracks | 3
            Liquid fuels | NO
            Solid fuels | 3
            1.A.5.b. Mobile (please specify) | 4
            ii. Boats | 4
            Liquid fuels | 4
            Information item: (16)
            Waste incineration with energy recovery included as:
            Biomass(3) | 8
            Other fossil fuels (7) | 9"""
        assert take_in(db, "CO2", {"Table1.A(a)s4": rows}) == []
        assert filed(db, "CO2") == {
            "1A5a-stationary reported-liquid": 2,
            "1A5a-barracks reported-solid": 3,
            "1A5b-ii-boats reported-liquid": 4,
        }
        query = "SELECT part, value FROM input.crt_entries WHERE item = 'given waste CO2'"
        assert db.map(query) == {"biomass": 8, "other": 9}
        assert reads_back(db, "CO2")


# The sheet, the item, its rows, and where they belong.
PATTERNS = {
    "the code of an earlier row": (
        "Table2(I)",
        "NMVOC",
        """2.A.3. Glass production | NO
        2.H.3. Other (please specify) | 10
        2.A.3. Bottle works | 3
        2.A.3. Glass production | 1
        2.F.1.a Shop counters | 2
        2.H.3.Other | 4""",
        {"2H3-bottle-works": 3, "2H3-glass-production": 1, "2H3-shop-counters": 2, "2H3-other": 4},
    ),
    "the code of a later row, or of another sheet": (
        "Table2(I).A-H",
        "CO2",
        """2.A.4.d. Other (please specify) | 6
        2.B.1. Scrubbers | 1
        3.G. Liming of lakes | 2
        2 small kilns | 3
        2.B. Chemical industry | 7
        2.B.1. Ammonia production | 7""",
        {"2A4d-scrubbers": 1, "2A4d-liming-of-lakes": 2, "2A4d-2-small-kilns": 3, "2B1": 7},
    ),
    "a sector's number": (
        "Summary1",
        "CO2",
        """6. Other (please specify) | 3
        6. Islands_1. Energy | 1
        6. Islands_5. Waste | 2
        Memo items: (8)
        1.D.2. Multilateral operations | 4""",
        {"6-islands-1-energy": 1, "6-islands-5-waste": 2, "1D2": 4},
    ),
    "a drop-down list that the tree lacks": (
        "Table1.B.1",
        "CH4",
        """1. B. 1. b. Fuel transformation (6) | 12
        Drop down list:
        1.B.1.b.ii. Coke production | 3
        1.B.1.b.v. Other (please specify) | 9
        Briquettes | 5
        Other | 4
        1. B. 1. c. Other (please specify) (8) | 2
        1.B.1.c. Other | 2""",
        {"1B1b-coke-production": 3, "1B1b-briquettes": 5, "1B1b-other": 4, "1B1c-other": 2},
    ),
    "a subtotal whose only row has no number": (
        "Table1.B.2",
        "CH4",
        """1.B.2.a.vi. Other | 5
        1.B.2.a.vi.1. Abandoned wells | 2
        1.B.2.a.vi.2. Other (please specify) | 3
        NA | NA
        1.B.2.b. Natural gas | 1""",
        {"1B2avi-abandoned-wells": 2, "1B2avi-other": 3, "1B2b": 1},
    ),
    "animals with codes and signs": (
        "Table3.A",
        "CH4",
        """3.A.2. Sheep | 3
        3.A.2.a. Other (please specify) | 3
        3.A.2. Sheep | 1
        3.A.2.a. Dune sheep | 2
        3.A.3. Swine | 12
        3.A.3.a. Other (please specify) | 12
        3.A.3.a.i. Other | 5
        3.A.3.a.ii. Hogs < 30 kg | 3
        3.A.3.a.iii. Hogs > 30 kg | 4
        3.A.4.h. Other | 21
        3.A.4.h.i. Rabbit | 6
        3.A.4.h.ii. Reindeer | 7
        3.A.4.h.v. Other (please specity) | 8
        3.A.4.g.i. Geese | 8""",
        {"3A2a-sheep": 1, "3A2a-dune-sheep": 2, "3A3a-other": 5, "3A3a-hogs-under-30-kg": 3}
        | {"3A3a-hogs-over-30-kg": 4, "3A4hi": 6, "3A4h-reindeer": 7, "3A4h-geese": 8},
    ),
    "memo items with other codes": (
        "Table5",
        "CO2",
        """5.E. Other (please specify) | 1
        5.E. Other | 1
        Memo item: (3)
        5.F.1. Long-term storage of C in waste disposal sites | 50
        5.F.1.a. Annual change in total long-term C storage | 4
        5.F.1.b. Annual change in total long-term C storage in HWP waste (4) | 2""",
        {"5E-other": 1, "5F1": 50, "5F2": 4, "5F3": 2},
    ),
}


@pytest.mark.parametrize("pattern", PATTERNS)
def test_a_row_lands_under_its_own_parent_and_is_written_there(db, pattern):
    sheet, item, rows, expected = PATTERNS[pattern]
    assert take_in(db, item, {sheet: rows}) == []
    assert filed(db, item) == expected
    if item == "NMVOC":
        add_emission(db)
    assert reads_back(db, item)


def test_codes_in_own_rows_of_a_sheet_that_is_only_read(db):
    rows = """
        3.B.2. Sheep | 3
        3.B.2.a. Other (please specify) | 3
        3.B.2. Sheep | 1
        3.B.4.d. Goats in flocks | 2
        3.B.3. Swine | 4
        3.B.4.d. Goats | 5"""
    assert take_in(db, "CH4", {"Table3.B(a)": rows}) == []
    assert filed(db, "CH4") == {"3B2a-sheep": 1, "3B2a-goats-in-flocks": 2, "3B3": 4, "3B4d": 5}
