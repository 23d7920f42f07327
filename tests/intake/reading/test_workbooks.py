"""A workbook gives the cells that its sender saw, whichever program wrote it."""

import datetime
import re
import tracemalloc
import zipfile

import openpyxl
import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.cell.rich_text import CellRichText, InlineFont, TextBlock
from openpyxl.comments import Comment
from openpyxl.styles import Font
from support import ROOT

from tierfall import LoadRefused
from tierfall.intake.reading.files import read_sheets
from tierfall.intake.reading.number_formats import PLAIN, Shape, shapes_of

FIXTURES = ROOT / "tests/intake/reading/workbooks"
FUELS = [
    ["Plant: Kiln K"],
    ["Activity", "Fuel", "Consumption (t)"],
    ["", "", 2021, 2022, 2023],
    ["kiln", "coke", 1, 125000, "100¹"],
    ["", "fuel-oil", 2, 20, "30"],
    ["kiln", "lpg", 3, 5, 6],
    ["kiln", "gas-oil", 4, 7, 8],
    ["Total", "", 10],
]
FORMATS = {0.008: "0.0%", 0.8: "0.0_%", datetime.date(2023, 1, 1): "yyyy-mm-dd"}


def by_openpyxl(path):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = "Fuels"
    for row in FUELS:
        sheet.append([cell or None for cell in row])
    sheet["E4"] = CellRichText("100", TextBlock(InlineFont(vertAlign="superscript"), "1"))
    sheet["E5"] = CellRichText(TextBlock(InlineFont(strike=True), "90 "), "30")
    sheet.merge_cells("C2:E2")
    sheet.merge_cells("A4:A5")
    sheet["D4"].number_format = "#,##0,"
    sheet["D5"].comment = Comment("Estimated", "")
    sheet.row_dimensions[6].hidden = sheet.column_dimensions["C"].hidden = True
    sheet["B7"].font = Font(strike=True)
    shown = book.create_sheet("Shown")
    shown.sheet_state = "hidden"
    shown.append([*FORMATS, "#DIV/0!", "a & <b>"])
    for cell, code in zip(shown[1], FORMATS.values(), strict=False):
        cell.number_format = code
    book.save(path)


def by_xlsxwriter(path):
    with xlsxwriter.Workbook(path) as book:
        sheet, struck = book.add_worksheet("Fuels"), book.add_format({"font_strikeout": True})
        sheet.merge_range("C2:E2", "")
        sheet.merge_range("A4:A5", "")
        for number, row in enumerate(FUELS):
            sheet.write_row(number, 0, row)
        sheet.write_rich_string("E4", "100", book.add_format({"font_script": 1}), "1")
        sheet.write_rich_string("E5", struck, "90 ", "30")
        sheet.write("D4", 125000, book.add_format({"num_format": "#,##0,"}))
        sheet.write_comment("D5", "Estimated")
        sheet.set_row(5, options={"hidden": True})
        sheet.set_column("C:C", options={"hidden": True})
        sheet.write("B7", "gas-oil", struck)
        sheet.write_formula("C8", "=SUM(C4:C7)", value=10)
        shown = book.add_worksheet("Shown")
        shown.hide()
        for index, (value, code) in enumerate(FORMATS.items()):
            shown.write(0, index, value, book.add_format({"num_format": code}))
        shown.write_formula("D1", "=1/0", value="#DIV/0!")
        shown.write("E1", "a & <b>")


def rewritten(edit):
    """As libraries write it that order, prefix or leave out what Excel does not."""

    def write(path):
        by_xlsxwriter(plain := path.with_stem("plain"))
        with zipfile.ZipFile(plain) as source, zipfile.ZipFile(path, "w") as target:
            for name in source.namelist():
                text = source.read(name).decode()
                target.writestr(name, edit(text) if re.fullmatch(r"xl/.*\.xml", name) else text)

    return write


def prefixed(xml):
    main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
    if main not in xml:
        return xml
    return re.sub(r"<(/?)(\w+[ />])", r"<\1x:\2", xml).replace("xmlns=", "xmlns:x=")


WRITERS = {
    "openpyxl": by_openpyxl,
    "xlsxwriter": by_xlsxwriter,
    "prefixed": rewritten(prefixed),
    "reordered": rewritten(lambda xml: re.sub(r'<c r="(\w+)"([^>/]*)', r"\n<c\2 r='\1'", xml)),
    "rows unnumbered": rewritten(lambda xml: re.sub(r'<row r="\d+"', "<row", xml)),
    "strict": rewritten(lambda xml: xml.replace("spreadsheetml/2006/main", "spreadsheetml/main")),
}


@pytest.mark.parametrize("writer", [*WRITERS, *sorted(p.name for p in FIXTURES.glob("*.[xo]*"))])
def test_every_program_gives_the_same_cells(tmp_path, writer):
    path = FIXTURES / writer
    if writer in WRITERS:
        WRITERS[writer](path := tmp_path / "q.xlsx")
    fuels, shown = read_sheets(path)
    assert [list(cells) for _, cells in fuels.typed_rows()] == FUELS
    assert (fuels.merged, fuels.appearance.reaches) == ({5: [(0, "kiln")]}, {(2, 2): 4})
    appearance = fuels.appearance
    assert (appearance.hidden_rows, appearance.hidden_columns, appearance.struck) == (
        {6},
        {2},
        {(7, 1)},
    )
    assert dict(appearance.asides) == {
        (4, 3): "its format shows 125, but it is read as 125000",
        (5, 3): "its comment is passed over: 'Estimated'",
        (5, 4): "'90' is struck out, and only the rest is read",
    }
    assert shown.appearance.hidden and not appearance.hidden
    assert list(shown.rows()) == [(1, ["8E-1%", 0.8, "2023-01-01", "#DIV/0!", "a & <b>"])]


def test_what_is_hidden_or_struck_out_is_named_and_can_be_left_out(acid):
    stored = "SELECT fuel, year, value FROM input.activity_data WHERE plant = 'K'"
    visible = {("coke", 2022): 125000, ("coke", 2023): 100}
    visible |= {("fuel-oil", 2022): 20, ("fuel-oil", 2023): 30}
    acid.inventory.load(FIXTURES / "libreoffice.ods", visible_only=True)
    assert acid.map(stored) == visible

    remarks = "\n".join(acid.inventory.load(FIXTURES / "exceljs.xlsx").remarks)
    assert len(acid.map(stored)) == 12
    for expected in (
        "row 6: hidden, but loaded; --visible-only",
        "row 7: struck out, but loaded",
        "column C (Consumption (t) 2021): the column is hidden, but loaded",
        "row 8: passed over, as a sum",
        "cell D4: its format shows 125",
        "sheet 'Shown': passed over",
    ):
        assert expected in remarks


@pytest.mark.parametrize(
    ("code", "shape"),
    [
        ("#,##0.00", PLAIN),
        ("0.00E+00", PLAIN),
        ('0.0"%"', PLAIN),
        ("0.0\\%", PLAIN),
        ("0.0_%", PLAIN),
        ('_-* #,##0.00\\ _€_-;\\-* #,##0.00\\ _€_-;_-* "-"??\\ _€_-;_-@_-', PLAIN),
        ("[Red]General", PLAIN),
        ("0.0%;[Red]-0.0%", Shape(per_cent=True)),
        ("0.0,,", Shape(divisor=1_000_000)),
        ('#,##0, "kt"', Shape(divisor=1000, words="kt")),
        ('0 "days"', Shape(words="days")),
        ("[$-C0A]mmm\\-yy;@", Shape(date=True)),
        ("yyyy", Shape(date=True, year_only=True)),
        (";;;", Shape(invisible=True)),
    ],
)
def test_number_formats(code, shape):
    assert (shapes_of(code) or [PLAIN])[0] == shape


def test_a_text_box_is_named(tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "q.xlsx") as book:
        book.add_worksheet().insert_textbox("B2", "Figures in\nthousands")
    assert read_sheets(path)[0].appearance.text_boxes == ["Figures in thousands"]


def peak_of(read):
    tracemalloc.start()
    try:
        return read(), tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def test_memory_follows_the_cells_that_hold_something(tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "far.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "plant")
        sheet.write("AX1048576", "x")
    rows, peak = peak_of(lambda: list(read_sheets(path)[0].rows()))
    assert (rows[0][0], rows[-1][0], rows[-1][1][-1]) == (1, 1_048_576, "x") and peak < 5 << 20

    (path := tmp_path / "commas.csv").write_bytes(b"plant,name\nA" + b"," * (30 << 20))

    def refused():
        with pytest.raises(LoadRefused, match="row 2: the row is over a million characters"):
            read_sheets(path)

    assert peak_of(refused)[1] < 10 << 20


def packed(*names):
    def write(path):
        with zipfile.ZipFile(path, "w") as archive:
            for name in names:
                archive.writestr(name, "")

    return write


@pytest.mark.parametrize(
    ("content", "named"),
    [
        (b"PAR1\x15\x04\x15\x00", "a Parquet file"),
        (b"%PDF-1.7\n", "a PDF file"),
        (b"\x00\x01\x00\x00Standard ACE DB\x00", "an Access database"),
        (b"\x00\x01\x00\x00Standard Jet DB\x00", "an Access database"),
        (b"\x1f\x8b\x08\x00", "a compressed file"),
        (b"\n<html><table><tr><td>plant", "a web page"),
        (b'[{"plant": "A"}]', "a JSON file"),
        (packed("_rels/.rels", "xl/workbook.bin"), "a binary workbook"),
        (packed("_rels/.rels", "word/document.xml"), "a text document"),
        (packed("plants.csv"), "a zip archive"),
    ],
)
def test_another_format_is_named_whatever_the_file_is_called(tmp_path, content, named):
    path = tmp_path / "sent.xls"
    content(path) if callable(content) else path.write_bytes(content)
    with pytest.raises(LoadRefused, match=f"this is {named}"):
        read_sheets(path)


@settings(max_examples=60)
@given(st.sampled_from(["xlsx", "ods", "xls"]), st.data())
def test_a_damaged_workbook_is_read_or_refused(tmp_path, suffix, data):
    def damaged(content):
        at = data.draw(st.integers(0, len(content) - 1))
        return (
            content[:at]
            + data.draw(st.sampled_from([b"", b"9", b"-", b"\xff"]))
            + content[at + 1 :]
        )

    source, path = FIXTURES / f"libreoffice.{suffix}", tmp_path / "damaged"
    if suffix == "xls":
        path.write_bytes(damaged(source.read_bytes()))
    else:
        with zipfile.ZipFile(source) as whole, zipfile.ZipFile(path, "w") as target:
            for name in whole.namelist():
                is_cells = name in ("content.xml", "xl/worksheets/sheet1.xml")
                target.writestr(name, damaged(whole.read(name)) if is_cells else whole.read(name))
    try:
        sheets = [list(sheet.rows()) for sheet in read_sheets(path)]
    except LoadRefused as refusal:
        assert str(path) in str(refusal)
    else:
        assert all(isinstance(c, str | float) for rows in sheets for _, row in rows for c in row)
