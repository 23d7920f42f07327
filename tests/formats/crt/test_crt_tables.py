"""The Common Reporting Tables of a small invented inventory: its figures, and its workbooks."""

import openpyxl
import pytest
from support import DATA, FACTORS, MEASURED, Bench, near

import tierfall
from tierfall import LoadRefused, TierfallError
from tierfall.formats.cell_source import Selection
from tierfall.formats.crt.importer import import_live, import_submission
from tierfall.formats.crt.layouts import layouts
from tierfall.formats.crt.writer import export_crt

INVENTORY = {
    "own_categories": "crf,name\n1B2d-geothermal,=Geothermal",
    "activities": """activity,crf,nfr
        power,1A1aii,1A1a
        cars,1A3bi,1A3bi
        ships,1D1b,1A3di(i)
        steam,1B2d-geothermal,
        ammonia,2B1,2B1
        fridges,2F1a,
        paint,,2D3d
        cows,3A1a,3B1a
        lime,3G1,
        forest,4A1,
        landfill,5A1a,
        solvents,IND2,""",
    "plants": "plant,confidential\nNorth,no\nSouth,yes",
    "activity_data": DATA
    + """power,North,,natural-gas,2020,1000,TJ
        power,North,,wood,2020,100,TJ
        power,,,coke,2020,NO,TJ
        cars,,,gasoline,2020,200,TJ
        cars,,,kerosene,2020,10,TJ
        cars,,,peat,2020,1,TJ
        ships,,,fuel-oil,2020,50,TJ
        ships,,,biodiesel,2020,5,TJ
        steam,,,,2020,36,TJ
        ammonia,South,,,2020,100,kt
        cows,,,,2020,2000,head
        lime,,,,2020,1000,t
        landfill,,,,2020,100,kt""",
    "factors": FACTORS
    + """power,,,natural-gas,CO2,56,t/TJ,T2,CS
        power,,,natural-gas,NOx,50,kg/TJ,T1,D
        power,,,wood,CO2,112,t/TJ,T1,D
        cars,,,gasoline,CO2,70,t/TJ,T1a,CR
        cars,,,kerosene,CO2,72,t/TJ,T1,D
        cars,,,peat,CO2,100,t/TJ,T1,D
        ships,,,fuel-oil,CO2,78,t/TJ,T1,D
        ships,,,biodiesel,CO2,70,t/TJ,T1,D
        steam,,,,CH4,1,t/TJ,T1,D
        ammonia,,,,CO2,2,t/t,T1,D
        cows,,,,CH4,120,kg/head,T2,CS
        cows,,,,NOx,1,kg/head,T1,D
        lime,,,,CO2,0.44,t/t,T1,D
        landfill,,,,CH4,50,kg/t,T2,CS""",
    "measurements": """activity,year,pollutant,value,unit,source_type
        fridges,2020,HFC-32,10,t,PS
        paint,2020,NMVOC,3,kt,
        forest,2020,CO2,-40,kt,
        solvents,2020,CO2,6.6,kt,""",
    "recoveries": """activity,plant,year,pollutant,value,unit,biogenic
        power,North,2020,CO2,6,kt,no
        power,North,2020,CO2,1,kt,yes
        ammonia,South,2020,CO2,50,kt,no
        landfill,,2020,CH4,2,kt,no""",
    "crt_entries": "crf,year,item,value\n5A1a,2020,CH4 recovered used,-0.5\n5A1a,2020,given MCF,1",
    "notation_keys": """activity,category,pollutant,key,note
        ,2B2,N2O,NE,No plant has answered
        ,2C5,CO2,IE,In 2C6
        ,2B3,N2O,FX,
        ,2A,CO2,NO,
        ,2A4,CH4,NR,""",
}
# power 56 - 6 - 1, cars 14 + 0.72 + 0.1, ammonia 200 - 50, lime 0.44
CO2 = 49 + 14.82 + 150 + 0.44
WITHOUT_LAND = CO2 + 28 * (0.036 + 0.24 + 3) + 0.01 * 677


def rows(book, sheet):
    """The cells of each row by its label; a fuel's under the code of its category."""
    found, code = {}, None
    for label, *cells in book[sheet].iter_rows(min_row=10, min_col=2, values_only=True):
        if label:
            cells = [round(cell, 9) if isinstance(cell, float) else cell for cell in cells]
            is_coded = label[0].isdigit()
            code = label.split()[0] if is_coded else code
            found.setdefault(code if is_coded else (code, label), cells)
    return found


def figures(db):
    cell = "coalesce(to_json(value), to_json(text))"
    return db.map(f"SELECT category, part, item, {cell} FROM report.crt_figures")


@pytest.fixture(scope="module")
def made(new_database, template, tmp_path_factory):
    """The folder of the inventory's workbook, the export's remarks, and the inventory's figures."""
    with new_database(f"TEMPLATE {template}") as (_, url), tierfall.connect(url) as inventory:
        db = Bench(inventory, url, tmp_path_factory.mktemp("crt"))
        db.load(**INVENTORY)
        remarks = export_crt(db.connection, db.folder, Selection(country="ES"))
        yield db, db.folder / "crt-2020.xlsx", remarks


@pytest.fixture(scope="module")
def book(made):
    return openpyxl.load_workbook(made[1])


def test_fuel_combustion_is_by_fuel_with_what_was_captured(book):
    energy = rows(book, "Table1.A(a)s1")
    assert energy["1.A.1.a.ii."] == [1100, "NCV", None, None, None, 49, "NE", "NE", -7]
    assert energy["1.A.1.a.", "Gaseous fuels"] == [1000, "NCV", 56, "NE", "NE", 50, "NE", "NE", -6]
    assert energy["1.A.1.a.", "Biomass"] == [100, "NCV", 112, "NE", "NE", 10.2, "NE", "NE", -1]
    assert not [label for label in energy if "No fuel named" in label]
    assert energy["1.A.1.a.", "Solid fuels"][:6] == ["NO", "NCV", "NO", "NO", "NO", "NO"]
    transport = rows(book, "Table1.A(a)s3")
    assert transport["1.A.3.b.", "Gasoline"][:3] == [200, "NCV", 70]
    assert transport["1.A.3.b.", "Other liquid fuels"][:3] == [10, "NCV", 72]
    assert transport["1.A.3", "Liquid fuels"][0] == 210
    assert transport["1.A.3.b.i.", "Peat"][0] == 1  # a row that the template lacks
    bunkers = rows(book, "Table1.D")
    assert (bunkers["1.D.1.b."][4], bunkers["1.D.1.b.", "Biomass"][4]) == near((3.9, 0.35))


def test_implied_factors_are_before_recovery_and_in_each_tables_unit(book):
    assert rows(book, "Table2(I).A-H")["2.B.1."][:9] == [
        "ammonia",
        100,
        2,
        "NE",
        "NE",
        150,
        "NE",
        "NE",
        -50,
    ]
    assert rows(book, "Table3.A")["3.A.1."] == [2, None, None, 120, 0.24]
    assert rows(book, "Table3.G-J")["3.G.1."] == near([1000, 0.12, 0.44])
    assert rows(book, "Table5.A")["5.A.1.a."] == near([100, 1, 0.05, 3, -1.5, -0.5])
    own = rows(book, "Table1.B.2")["1.B.2.d.", "=Geothermal"]
    assert own[:8] == ["steam", "TJ", 36, "NE", 1000, "NE", "NE", 0.036]
    assert not any(cell.data_type == "f" for row in book["Table1.B.2"] for cell in row)
    assert rows(book, "Table2(II)")["2.F.1."][1] == near(10)


def test_the_summaries_hold_precursors_indirect_emissions_and_memo_items(book, made):
    summary = rows(book, "Summary1")
    total = summary[None, "Total national emissions and removals"]
    assert [total[n] for n in (0, 3, 8, 10, 12)] == near(
        [CO2 - 40, 6.77, 0.052, 3, WITHOUT_LAND - 40]
    )
    assert summary["2.D."][10] == 3  # of an activity that has only an NFR row
    assert (summary["1.D.3."][0], summary["5.F.1.", "Indirect CO2"][0]) == near((11.2, 6.6))
    assert [book["Summary2"][f"K{n}"].value for n in range(71, 75)] == near(
        [WITHOUT_LAND + extra for extra in (0, -40, 6.6, -33.4)]
    )
    assert rows(book, "Table6")["2."][5] == 6.6
    methods = rows(book, "Summary3")
    assert methods["1.A.3."][:2] == ["T1,T1a", "D,CR"]
    assert methods["2.F."][6:8] == ["T3", "PS"]
    assert "NOx of 3A1a" in made[2][-1]  # the template shades it


def test_keys_follow_the_crts_lists_and_shaded_cells_stay_blank(book, made):
    industry = rows(book, "Table2(I)")
    assert industry["2.A.1."][:3] == ["NO", None, None]
    assert book["Table2(I)"]["D12"].fill.fgColor.rgb == "FFA6A6A6"
    assert industry["2.A.1."][-1] == "NO"  # the shaded gases add no NE
    assert (industry["2.B.3."][2], industry["2.A.4."][1]) == ("FX", "NE")
    assert "2A4" in made[0].findings("nr_in_crt")[0]["message"]
    listed = list(book["Table9"].iter_rows(min_row=10, min_col=2, values_only=True))
    assert listed[0][::2] == ("N2O", "2.B.2. Nitric acid production", None)
    assert (listed[0][3], listed[-1][0], listed[-1][4]) == (
        "No plant has answered",
        "CO2",
        "In 2C6",
    )


def test_the_index_names_the_sheets_left_to_outside_models(book):
    listed = {
        row[0]: row[2] for row in book["Index"].iter_rows(min_row=2, min_col=2, values_only=True)
    }
    assert [sheet for sheet, left in listed.items() if not left] == book.sheetnames[1:]
    assert (len(listed), listed["Table4.A"]) == (59, "Left to outside models")


def test_the_layouts_name_known_categories_and_shade_what_the_tree_shades(made):
    shaded = made[0].map("SELECT category, shaded FROM ref.categories WHERE convention = 'CRF'")
    for layout in (each for each in layouts("crt") if each.table == "CRT" and each.written):
        for line in (line for line in layout.lines if line.category[:5] not in ("", "TOTAL")):
            closed = set((shaded[line.category] or "").split())
            assert not closed & set(line.shows()), (layout.sheet, line.category)


def test_a_workbook_that_is_read_back_gives_the_same_figures(db, made):
    db.sql("SET ROLE tierfall_loader")
    assert import_live(db.connection, [made[1]]).remarks == []
    before = {k: v for k, v in figures(made[0]).items() if not isinstance(v, str)}
    after = figures(db)
    # No sheet shows these, so they come back where the sums above them are.
    moved = {
        k for k in before if k[2] in ("NOx", "NMVOC") or k[0].startswith("2F1a") or "(bio)" in k[0]
    }
    assert {k: after.get(k) for k in before.keys() - moved} == near(
        {k: before[k] for k in before.keys() - moved}
    )
    assert (after["TOTAL", "", "NOx"], after["2F1", "", "HFC-32"]) == near((0.052, 0.01))
    assert ("2B2", "No plant has answered") in db.sql(
        "SELECT crf, explanation FROM report.crt_completeness"
    )
    assert not any(
        counts.written for counts in import_live(db.connection, [made[1]]).tables.values()
    )


class TestImport:
    @pytest.fixture
    def edited(self, made, tmp_path):
        def edit(change, sheets=("Table1", "Table1.A(a)s1", "Table2(I)", "Table2(I).A-H")):
            book = openpyxl.load_workbook(made[1])
            for name in set(book.sheetnames) - set(sheets):
                del book[name]
            change(book)
            book.save(path := tmp_path / f"edited-{len(list(tmp_path.iterdir()))}.xlsx")
            return path

        return edit

    @staticmethod
    def row(sheet, code):
        return next(
            row for row in sheet.iter_rows(min_row=10) if str(row[1].value).startswith(code)
        )

    def test_a_parent_that_is_not_the_sum_of_its_rows_loses_nothing(self, db, edited):
        def change(book):
            sheet = book["Table2(I).A-H"]
            self.row(sheet, "2.B.")[7].value = 140  # less than its one row, which has 150
            self.row(sheet, "2.B.1.")[10].value = 50
            self.row(sheet, "2.A.")[7].value = 30
            self.row(sheet, "2.A.1.")[7].value = "C"
            self.row(sheet, "2.A.2.")[7].value = "12,5"
            place = self.row(sheet, "2.A.4.d.")[0].row + 1
            sheet.insert_rows(place)
            sheet.cell(place, 2, "Flue gas cleaning (3)"), sheet.cell(place, 8, 2.5)

        remarks = import_live(db.connection, [edited(change, ["Table2(I).A-H"])], "comma").remarks
        assert (
            "row 10: CO2 of 2A is 30, and its rows add up to 15: the difference is kept in 2A"
            in remarks[1]
        )
        assert "has no Table1, " in remarks[-1]
        found = figures(db)
        assert "taken as negative" in remarks[0] and found["2B1", "", "CO2 factor"] == 2
        codes = ("2", "2A", "2A1", "2A4", "2A4d-flue-gas-cleaning", "2B", "2B1")
        assert [found[code, "", "CO2"] for code in codes] == [170, 30, "C", 2.5, 2.5, 140, 150]

        # The lime that is modelled replaces its own row; cement, which had none, the remainder.
        db.load(
            activities="activity,crf\nlime,2A2\ncement,2A1",
            measurements=MEASURED + "lime,,,,2020,CO2,13,kt",
        )
        assert db.cell("crf", 2020, "2A", "CO2") == 30.5
        db.load(measurements=MEASURED + "cement,,,,2020,CO2,16,kt")
        assert db.cell("crf", 2020, "2A", "CO2") == 31.5

    def test_rows_that_other_countries_insert(self, db, edited):
        def fill(sheet, columns, *lines):
            sheet.delete_rows(10, 200)
            for row, (label, *cells) in enumerate(lines, start=10):
                sheet.cell(row, 2, label)
                for column, cell in zip(columns, cells, strict=False):
                    sheet[f"{column}{row}"] = cell

        def change(book):
            fill(
                book["Table1.A(a)s3"],
                "CHD",
                ("1.A.3.d.  Domestic Navigation (12)", 30, 2.2),
                ("Gasoline", 10, 0.7),
                ("Other liquid fuels (please specify)", 20, 1.5),
                ("Lubricants", 5, 0.4),
                ("Jet kerosene", 15, 1.1),
                ("Gaseous fuels (6)", "NO", "NO"),
                ("1.A.3.c. Railways", 9, 0.6, "GCV"),
                ("1.A.3.e.ii. Other (please specify)", 7, 0.5),
                ("Liquid fuels", 7, 0.5),
                ("Airports", 7, 0.5),
                ("Liquid fuels", 7, 0.5),
                ("(1) A footnote", 99, 99),
            )
            fill(
                book["Table3.A"],
                "CG",
                ("3.A.1. Cattle", 5, 0.4),
                ("Option B:",),
                ("3.A.1.a. Mature dairy cattle", 2, 0.3),
                ("3.A.1.c. Growing cattle", 3, 0.1),
                ("3.A.4.b. Camels", 1, 0.05),
                ("3.A.4.h.ii. Reindeer", 4, 0.08),
            )

        summary = import_live(db.connection, [edited(change, ["Table1.A(a)s3", "Table3.A"])])
        causes = ("'Lubricants'", "'Jet kerosene'", "(GCV)", "has no Table1")
        assert all(cause in remark for cause, remark in zip(causes, summary.remarks, strict=True))
        found = figures(db)
        assert (found["1A3", "", "consumption"], found["1A3c", "", "CO2"]) == (37, 0.6)
        assert found["1A3d", "liquid/other", "CO2"] == 1.5
        assert found["1A3eii-airports", "liquid", "CO2"] == 0.5
        animals = ("3A", "3A1-growing-cattle", "3A4b", "3A4h-reindeer")
        assert [found[code, "", "production"] for code in animals] == [10, 3, 1, 4]
        assert ("3A1a", "", "CH4") not in found

    def test_imported_figures_give_way_and_no_precursor_counts_twice(self, db, edited):
        import_live(db.connection, [edited(lambda book: None)])
        db.load(
            activities="activity,nfr,stand_in\nreported-1A1a,1A1a,yes\nreported-2D3a,2D3a,yes",
            measurements=MEASURED
            + "reported-1A1a,,,,2020,NOx,60,t\nreported-2D3a,,,,2020,NMVOC,2,kt",
        )
        found = figures(db)
        assert (found["TOTAL", "", "NOx"], found["TOTAL", "", "NMVOC"]) == near((0.05, 3))
        assert db.cell("nfr", 2020, "NATIONAL TOTAL", "NOx") == near(0.06)

        db.load(
            activities="activity,crf,nfr\nplant,1A1a,1A1a\npaint,,2D3d",
            activity_data=DATA + "plant,,,natural-gas,2020,100,TJ",
            factors=FACTORS
            + "plant,,,natural-gas,CO2,55,t/TJ,T2,CS\nplant,,,natural-gas,NOx,40,kg/TJ,T1,D",
            measurements=MEASURED + "paint,,,,2020,NMVOC,1.5,kt",
        )
        found = figures(db)
        assert [found["1A1", "", item] for item in ("CO2", "consumption", "NOx")] == near(
            [5.5, 100, 0.004]
        )
        assert isinstance(found["1A1", "", "CO2 recovered"], str)  # it went with the estimate
        assert found["TOTAL", "", "NMVOC"] == 3.5  # the paint, and the rest of 2D3 from Annex I
        (finding,) = db.findings("replaced_crt_estimate")
        assert "under 1A1a" in finding["message"]
        db.sql("UPDATE input.activities SET crf = '1A1b' WHERE activity = 'plant'")
        assert db.cell("crf", 2020, "1A1", "CO2") == near(49 + 5.5)

    def test_a_newer_workbook_replaces_its_year_whole(self, db, edited):
        import_live(db.connection, [edited(lambda book: None)])
        import_live(db.connection, [edited(lambda book: None, ["Table2(I).A-H"])])
        assert db.cell("crf", 2020, "TOTAL", "CO2") == 150
        assert db.one("SELECT count(*) FROM input.crt_entries WHERE crf LIKE '1%'") == 0

    def test_bad_workbooks_are_refused_with_the_place_and_the_cause(self, db, edited, made):
        def refusal(*paths):
            with pytest.raises(LoadRefused) as refused:
                import_live(db.connection, paths)
            return str(refused.value)

        def put(cell, value):
            return edited(lambda book: book["Table1"].__setitem__(cell, value), ["Table1"])

        assert "sheet 'Table1', row 13, column C: 'lots'" in refusal(put("C13", "lots"))
        assert "column D: the heading 'CH4' is not here" in refusal(put("D8", "N2O"))
        assert "the year is not at the top right" in refusal(put("J1", None))
        assert "is of 2020, as" in refusal(put("A1", None), put("A1", None))
        assert "no sheet of the CRT" in refusal(edited(lambda book: None, ["Index"]))
        assert db.one("SELECT count(*) FROM audit.changes") == 0


def test_submissions_recalculations_and_public_tables(db, made):
    db.sql("SET ROLE tierfall_loader")
    import_submission(db.connection, [made[1]], "last year")
    db.sql("RESET ROLE")
    db.load(**INVENTORY)
    db.load(measurements=MEASURED + "lime,,,,2020,CO2,0.55,kt")
    query = (
        "SELECT previous, latest, difference, difference_pct, impact_without_lulucf_pct"
        " FROM report.crt_recalculations('last year') WHERE (category, gas) = ('3G', 'CO2')"
    )
    change = (0.44, 0.55, 0.11, 25, 11 / (WITHOUT_LAND + 0.11))
    assert db.one(query) == near(change)
    changed = (
        "SELECT category FROM report.crt_recalculations('last year') WHERE abs(difference) > 1e-9"
    )
    assert {code for (code,) in db.sql(changed)} == {"3G", "3", "TOTAL", "TOTAL without LULUCF"}
    db.sql("SELECT archive.freeze('now')")
    db.load(measurements=MEASURED + "lime,,,,2020,CO2,9,kt")

    db.sql("SET ROLE tierfall_public")
    export_crt(
        db.connection, db.folder, Selection(submission="now", compare="last year", public=True)
    )
    book = openpyxl.load_workbook(db.folder / "crt-2020.xlsx")
    assert rows(book, "Table2(I).A-H")["2.B.1."][1:9] == [
        "C",
        "C",
        "NE",
        "NE",
        "C",
        "NE",
        "NE",
        "C",
    ]
    recalculated = rows(book, "Table8s1")
    assert recalculated["2.B."][1:4] == ["C", "C", "C"]
    assert recalculated["3.A."][6:9] == near([6.72, 6.72, 0])
    with pytest.raises(TierfallError, match="is no folder"):
        export_crt(db.connection, db.folder / "crt.xlsx", Selection())


def test_given_cells_are_checked(db):
    message = db.refused(
        crt_entries="""crf,year,item,part,value,text
        5A1a,2020,CH4 recovered used,,5,
        5A1a,2020,CO2,,5,
        5A1a,2020,given MCF,,,high
        1A,2020,given waste CO2,,5,"""
    )
    causes = ("as a negative number", "unknown item", "only notation keys", "have a part")
    assert all(cause in message for cause in causes)


def test_own_rows_join_the_tree_and_leave_it_only_when_unused(db):
    assert "a hyphen" in db.refused(own_categories="crf,name\ngeothermal,Geothermal")
    assert "row 2" in db.refused(own_categories="crf,name\n9Z-x,Nowhere")
    db.load(own_categories="crf,name\n4H-dunes,Dunes")
    db.load(
        activities="activity,crf\ndunes,4H-dunes", measurements=MEASURED + "dunes,,,,2020,CO2,-2,kt"
    )
    assert db.cell("crf", 2020, "4", "CO2") == -2
    assert db.refused({"remove": True}, own_categories="crf\n4H-dunes")
