"""The same questionnaire, as people really save it, gives the same rows."""

import zipfile

import openpyxl
import pytest
import xlsxwriter
from support import DATA, ROOT

CLEAN = DATA + "kiln,K,,natural-gas,2012,1234.5,GJ\nkiln,K,,fuel-oil,2012,0.00000013,t\n"
STORED = "SELECT plant, fuel, year, value, unit FROM input.activity_data ORDER BY fuel DESC"
EXPECTED = [("K", "natural-gas", 2012, 1234.5, "GJ"), ("K", "fuel-oil", 2012, 1.3e-07, "t")]
SPANISH = """Cuestionario 2012;;;;;;
Planta:;Kiln K;;;;;

;Actividad ; PLANTA;Combustible;Año;Valor;Unidad;
; KILN;kiln k ;Gas natural;2012.0;1.234,5;Gigajulios;
;;;;;;;
;kiln;K;FUELÓLEO;2012;1,3E-07;toneladas;
"""
TEXT_FILES = {
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 with no mark": CLEAN.encode("utf-16-le"),
    "windows": SPANISH.replace("\n", "\r\n").encode("cp1252"),
    "old mac line ends": CLEAN.replace("\n", "\r").encode(),
    "sep line": ("sep=|\n" + CLEAN.replace(",", "|")).encode(),
    "thousands comma": CLEAN.replace("1234.5", '"1,234.5"').encode(),
    "thousands space": SPANISH.replace("1.234,5", "1\u00a0234,5").encode(),
    "header again": (CLEAN + DATA).encode(),
    "years as columns": b"activity,plant,fuel,unit,2011,2012\nkiln,K,natural-gas,GJ,-,1234.5\n"
    b"kiln,K,fuel-oil,t,,1.3e-7",
    "fuels as columns": "activity,plant,year,Gas natural (GJ),Fuelóleo [t]\nkiln,K,2012,1234.5,1.3e-7".encode(),
}


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return book


@pytest.mark.parametrize("form", TEXT_FILES)
def test_text_files(acid, form):
    (path := acid.folder / "sent.csv").write_bytes(TEXT_FILES[form])
    acid.inventory.load(path)
    assert acid.sql(STORED) == EXPECTED


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_workbooks_with_several_sheets_a_margin_and_merged_cells(acid, suffix):
    summary = acid.inventory.load(ROOT / f"tests/intake/reading/questionnaire.{suffix}")
    assert acid.sql(STORED) == EXPECTED
    assert acid.sql("SELECT pollutant, value, source_row FROM input.measurements") == [
        ("NOx", 12.5, 2)
    ]
    assert acid.sql("SELECT source_row FROM input.activity_data ORDER BY 1") == [(5,), (6,)]
    assert "'Instrucciones': passed over" in summary.remarks[0]


def test_pollutants_as_columns_with_the_unit_in_the_header_or_under_it(acid):
    acid.load(
        first='activity,plant,year,"NOx (as NO2) (kt)",SO₂ [t],"PM2,5 kg",DIOX (g I-TEQ)\nacid,A,2010,1,2,3,4',
    )
    acid.load(
        second="AÑO\tN₂O\tNH3\n\tkt\tt\n2011\t0,5\t-",
        options={"set": {"activity": "acid", "plant": "B"}},
    )
    assert acid.map("SELECT plant, pollutant, unit, value FROM input.measurements") == {
        ("A", "NOx", "kt"): 1,
        ("A", "SOx", "t"): 2,
        ("A", "PM2.5", "kg"): 3,
        ("A", "PCDD/F", "g"): 4,
        ("B", "N2O", "kt"): 0.5,
    }


def test_germanys_series_loads_once_its_own_columns_are_accounted_for(db, shared):
    path = shared / "data/compressors-germany.csv"
    assert "--ignore-column" in db.refused_file(path)
    names = {line.split(",")[2].strip('"') for line in path.read_text().splitlines()[1:]}
    db.inventory.load_rows({"activities": [{"activity": name, "nfr": "1A3ei"} for name in names]})
    others = [
        "submission",
        "path",
        "pollutant",
        "product",
        "species",
        "scenario",
        "confidential",
        "crf_variable",
    ]
    db.inventory.load(path, where={"type": "AD", "region": "DE"}, ignore_columns=others)
    query = "SELECT fuel, value, unit FROM input.activity_data WHERE activity ~ 'LUFT_ENERGY' AND year = 1995"
    assert db.sql(query) == [("natural-gas", 13050, "TJ")]


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_a_percentage_is_read_as_it_is_shown_and_an_error_is_no_blank(acid, suffix):
    """The workbook shows 87.5%, 0.6 and 99.0% for coke, and #DIV/0! for peat's carbon."""
    path = ROOT / f"tests/intake/reading/analysis.{suffix}"
    assert "row 3, column B (carbon_pct): '#DIV/0!'" in acid.refused_file(path)
    acid.inventory.load(path, where={"fuel": "coke"})
    assert acid.one("SELECT carbon_pct, sulphur_pct, oxidation FROM input.fuel_properties") == (
        87.5,
        0.6,
        0.99,
    )


@pytest.mark.parametrize("cell", ["#DIV/0!", "=1+1"])
def test_an_error_or_a_formula_with_no_result_is_not_taken_for_a_blank(acid, cell):
    workbook(
        path := acid.folder / "q.xlsx",
        data=[DATA.strip().split(","), ["kiln", "K", None, None, 2012, cell, "t"]],
    )
    assert "sheet 'data', row 2, column F (value)" in acid.refused_file(path)


def test_a_workbook_that_unpacks_hugely_is_refused_unread(db):
    with zipfile.ZipFile(path := db.folder / "padded.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", b" " * (60 << 20))
    assert "too large" in db.refused_file(path)


def test_a_stray_cell_in_the_far_corner_is_refused_unread(db):
    book = workbook(path := db.folder / "far.xlsx", plants=[["plant"], ["A"]])
    book["plants"]["XFD1048576"] = "x"
    book.save(path)
    assert "far rows and columns" in db.refused_file(path)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"PK\x03\x04 cut short", "not a readable workbook"),
        (b"plant,name\nA,\x00\x01\x02" + b"x" * 99, "NUL"),
        (b"1,2,3\n4,5,6", "no header"),
        (b'plant,name\nA,"open\nB,b\nC,c\n', "quotation mark"),
        ("plant,name\nA,Química".encode("cp850"), "--encoding"),
        ("plant,name\nA,Завод".encode("cp1251"), "--encoding"),
        ("plant,name\nA,水泥厂".encode("gbk"), "--encoding"),
        ("plant,name\nA,セメント".encode("cp932"), "--encoding"),
    ],
)
def test_what_is_no_table_is_refused_with_its_cause(db, content, cause):
    (path := db.folder / "sent.csv").write_bytes(content)
    assert cause in db.refused_file(path)


def test_a_form_that_names_its_plant_and_year_above_the_table(acid):
    acid.load(
        form="Actividad: kiln;;\nPlanta:;Kiln K\nAño;2012\n\nCombustible;Valor;Unidad\nGas natural;1234,5;GJ"
    )
    assert acid.sql(STORED) == EXPECTED[:1]


def test_a_name_is_the_same_however_its_accent_is_encoded(db):
    db.load(plants="plant,name\nPe\u00f1a,first")
    (path := db.folder / "sent.csv").write_bytes("plant,name\nPen\u0303a,second".encode())
    db.inventory.load(path)
    path.write_bytes("plant,name\nPeña,l’aigua\xa0de".encode("cp1252"))
    db.inventory.load(path)
    assert db.sql("SELECT plant, name FROM input.plants") == [("Peña", "l’aigua de")]


def test_a_formula_whose_writer_could_not_calculate_is_not_taken_for_zero(acid):
    with xlsxwriter.Workbook(path := acid.folder / "q.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["activity", "unit", 2022, 2023])
        sheet.write_row(1, 0, ["kiln", "t", 100, "=C2*2"])
    assert "never calculated" in acid.refused_file(path)
