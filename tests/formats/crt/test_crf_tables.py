import re

import openpyxl
import pytest
from python_calamine import CalamineWorkbook
from support import DATA, FACTORS, MEASURED, near

from tierfall.formats.cell_source import Selection
from tierfall.formats.crt.crf_writer import export_crf

GROUPS = {
    "Liquid": "fuel-oil",
    "Solid": "coke",
    "Gaseous": "natural-gas",
    "Other": "waste-oil",
    "Biomass": "wood",
}


def lines(book, sheet, year=None):
    """The cells of each row by its label; a fuel group's row under its category's."""
    found, category = {}, None
    for row in book[sheet].iter_rows(min_row=10, values_only=True):
        if row[1] and row[0] == year:
            category = row[1].split()[0] if row[1][0].isdigit() else category
            found[
                row[1] if row[1][0].isdigit() or "Table1.A" not in sheet else (category, row[1])
            ] = list(row[2:])
    return found


def test_the_workbook(acid):
    acid.load(
        activity_data=DATA + "acid,A,,,1990,100,kt\nacid,A,,,1991,100,kt\nacid,B,,,1991,100,kt\n"
        "kiln,K,,natural-gas,1991,100,TJ\nkiln,K,,wood,1991,10,TJ",
        factors=FACTORS + "acid,,,,N2O,10,kg/t,T1,D\nkiln,,,natural-gas,CO2,56,t/TJ,T2,CS\n"
        "kiln,,,wood,CO2,112,t/TJ,T1,D\nkiln,,,wood,CH4,30,kg/TJ,T1,D",
        measurements=MEASURED + "acid,B,,,1991,N2O,200,t",
    )
    export_crf(acid.connection, path := acid.folder / "crf.xlsx", Selection(gwp="AR4"))
    book = openpyxl.load_workbook(path)

    energy = lines(book, "Table1.A(a)s2", 1991)
    assert energy["1.A.2.", "Gaseous fuels"] == [100, "NCV", 56, "NE", "NE", 5.6, "NE", "NE"]
    assert energy["1.A.2.f.", "Biomass"] == [10, "NCV", 112, 30, "NE", 1.12, 0.0003, "NE"]
    assert energy["1.A.2.f. Non-metallic minerals"] == [
        110,
        "NCV",
        None,
        None,
        None,
        5.6,
        0.0003,
        "NE",
    ]
    processes = lines(book, "Table2(I).A-H", 1991)
    assert processes["2.B.2. Nitric acid production"] == [
        "acid",
        200,
        None,
        None,
        0.006,
        "NE",
        "NE",
        1.2,
    ]
    summary = lines(book, "Summary2", 1991)
    assert summary["Total (net emissions)"][-1] == near(5.6 + 0.0003 * 25 + 1.2 * 298)
    assert summary["1.D.3. CO2 emissions from biomass"][0] == 1.12
    methods = lines(book, "Summary3", 1991)
    assert methods["2.B. Chemical industry"][4:6] == ["T1,T3", "D,PS"]
    assert methods["1. Energy"][:4] == ["T2", "CS", "T1", "D"]
    assert lines(book, "Table10s4")["2.B. Chemical industry"] == near([1, 1.2, 20])


def test_italys_consumption_and_implied_factors_add_up_to_its_parent_rows(db, shared):
    book = CalamineWorkbook.from_path(shared / "data/crt-italy-2023.xlsx")
    italy, code = {}, None
    for sheet in ("Table1.A(a)s1", "Table1.A(a)s2"):
        for row in book.get_sheet_by_name(sheet).to_python(skip_empty_area=False)[9:]:
            if found := re.match(r"1\.A\.[\d.a-g]*", row[1]):
                code = found[0].replace(".", "")
            elif isinstance(row[2], float):
                italy[code, GROUPS[row[1].split()[0]]] = [row[2], *row[4:10]]
    leaves = {key: figures for key, figures in italy.items() if len(key[0]) == 4}
    db.inventory.load_rows(
        {
            "activities": [
                {"activity": code, "crf": code} for code in {code for code, _ in leaves}
            ],
            "activity_data": [
                {"activity": code, "fuel": fuel, "year": 2023, "value": figures[0], "unit": "TJ"}
                for (code, fuel), figures in leaves.items()
            ],
            "factors": [
                {"activity": code, "fuel": fuel, "pollutant": gas, "value": value, "unit": unit}
                | {"tier": "T2", "source_type": "CS"}
                for (code, fuel), figures in leaves.items()
                for gas, unit, value in zip(
                    ("CO2", "CH4", "N2O"), ("t/TJ", "kg/TJ", "kg/TJ"), figures[1:4], strict=True
                )
            ],
        }
    )
    parents = {key: figures for key, figures in italy.items() if key[0] in ("1A1", "1A2")}
    assert len(parents) == 10
    for (code, fuel), figures in parents.items():
        assert db.one(
            "SELECT consumption_tj, co2_t_per_tj, ch4_kg_per_tj, n2o_kg_per_tj, co2_kt, ch4_kt, n2o_kt"
            " FROM report.crf_fuel_combustion JOIN ref.fuels USING (fuel_group) WHERE (crf, fuel) = (%s, %s)",
            *(code, fuel),
        ) == pytest.approx(figures, rel=1e-9)
    table1 = book.get_sheet_by_name("Table1.A(a)s1").to_python(skip_empty_area=False)
    assert db.cell("crf", 2023, "1A1", "CO2") == near(table1[16][7])  # without biomass
