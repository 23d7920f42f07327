"""CO2 from the energy balance, beside the sectoral approach. The figures are invented."""

import pytest
from support import near

from tierfall.formats.crt.energy_balance import balance_rows, unknown_cells
from tierfall.formats.crt.importer import import_live
from tierfall.formats.crt.layouts import layouts
from tierfall.formats.crt.reader import read_crt
from tierfall.intake.reading.files import read_sheets

BALANCE = "fuel,year,flow,value,unit\n"
CARBON = "fuel,year,flow,value,unit,carbon_t_per_tj\n"


@pytest.fixture
def burned(db):
    """1,000 TJ of gas at 55 t/TJ in the total; and what is not: wood, and bunkers."""
    db.load(
        activities="activity,crf\npower,1A1a\nships,1D1b",
        activity_data="""activity,fuel,year,value,unit
            power,natural-gas,2020,1000,TJ
            power,wood,2020,500,TJ
            ships,natural-gas,2020,70,TJ""",
        factors="""category,fuel,pollutant,value,unit,tier,source_type
            1A1,natural-gas,CO2,56100,kg/TJ,T1,D
            1,natural-gas,CO2,55,t/TJ,T2,CS
            1A1,wood,CO2,112,t/TJ,T1,D""",
    )
    return db


def test_supply_less_non_energy_use_is_set_beside_the_sectoral_figure(burned):
    burned.load(
        energy_balance=BALANCE
        + """natural-gas,2020,production,300,TJ
            natural-gas,2020,imports,1,PJ
            natural-gas,2020,exports,130,TJ
            natural-gas,2020,bunkers,70,TJ
            natural-gas,2020,stock_change,-20,TJ
            natural-gas,2020,non_energy,80,TJ
            wood,2020,production,500,TJ"""
    )
    columns = "consumption_tj, energy_use_tj, co2_kt, sectoral_tj, sectoral_co2_kt, difference_pct"
    expected = near((1120, 1040, 57.2, 1000, 55, 4))
    assert burned.one(f"SELECT {columns} FROM report.reference_approach") == expected
    assert burned.one(f"SELECT {columns} FROM report.reference_approach_totals") == expected
    assert not burned.findings("reference_approach")
    cells = burned.map(
        "SELECT category, item, value FROM tables.assessment_cells WHERE official_table = 'Table1.A(b)'"
    )
    assert cells["natural-gas", "carbon factor"] == near(15)
    assert cells["natural-gas", "excluded carbon"] == near(1.2)
    assert (cells["solid-biomass", "CO2"], cells["total", "CO2"]) == near((56, 57.2))

    burned.load(energy_balance=BALANCE + "natural-gas,2020,exports,110,TJ")
    (finding,) = burned.findings("reference_approach")
    assert "gaseous 58.3 kt against 55.0 kt (+6.0%)" in finding["message"]
    assert finding["tonnes"] == near(3300)


def test_a_fuel_that_cannot_be_worked_out_leaves_no_total(burned):
    burned.load(
        energy_balance=BALANCE + "lignite,2020,imports,10,kt\nnatural-gas,2020,imports,1000,TJ"
    )
    total = "SELECT consumption_tj, co2_kt FROM report.reference_approach_totals"
    assert burned.one(total) == (None, None)
    assert "ncv_gj_per_t" in burned.findings("unusable_balance")[0]["message"]
    assert not burned.findings("reference_approach")

    burned.load(fuel_properties="fuel,ncv_gj_per_t\nlignite,10")
    assert burned.one(total) == (1100, None)
    assert "carbon" in burned.findings("unusable_balance")[0]["message"]

    burned.load(
        fuel_properties="fuel,ncv_gj_per_t,carbon_pct,oxidation,biogenic_pct\nlignite,10,30,0.9,20"
    )
    assert burned.one(total) == near((1080, 55 + 0.8 * 10 * 0.3 * 0.9 * 44 / 12))
    assert "solid 7.9 kt against none" in burned.findings("reference_approach")[0]["message"]


def test_what_a_refinery_makes_is_not_counted_again(db):
    db.load(
        energy_balance=CARBON
        + """crude-oil,2020,imports,900,TJ,20
            gasoline,2020,production,800,TJ,20
            gasoline,2020,exports,300,TJ,20
            gasoline,2020,imports,NO,,"""
    )
    assert db.map("SELECT fuel_group, co2_kt FROM report.reference_approach") == near(
        {"liquid": 44}
    )
    assert [f["severity"] for f in db.findings("unusable_balance")] == ["warning"]
    assert "cannot be negative" in db.refused(energy_balance=BALANCE + "coke,2020,exports,-3,TJ")
    assert "not a unit of energy" in db.refused(energy_balance=BALANCE + "coke,2020,exports,3,km")


def test_the_tables_of_a_workbook_become_a_balance_that_gives_them_back(db):
    naphtha = {"imports": 10.0, "exports": "NO", "conversion factor": 45.0, "carbon factor": 20.0}
    naphtha |= {"excluded carbon": 3.0, "oxidation": 0.5}
    cells = {("Table1.A(b)", "naphtha", item): value for item, value in naphtha.items()}
    rows = balance_rows(2020, cells | {("Table1.A(d)", "naphtha", "non_energy"): 400.0})
    assert rows.pop(1)["notation_key"] == "NO"
    db.inventory.load_rows({"energy_balance": rows})
    assert db.one(
        "SELECT consumption_tj, energy_use_tj, co2_kt FROM report.reference_approach"
    ) == near((450, 50, (9 - 3) * 0.5 * 44 / 12))

    assert unknown_cells(cells) == []
    cells["Table1.A(b)", "naphtha", "excluded carbon"] = "C,NO"
    assert unknown_cells(cells) == ["excluded carbon of naphtha"]


def test_italys_balance_gives_its_reference_approach_and_its_key_categories(db, shared):
    paths = [shared / f"data/crt-italy-{year}.xlsx" for year in (1990, 2023)]
    (note,) = (r for r in import_live(db.connection, paths).remarks if "takes C and NE" in r)
    assert "1990" in note and "as zero: exports of " in note
    totals = "SELECT year, round(co2_kt) FROM report.reference_approach_totals"
    assert db.map(totals) == {1990: 396408, 2023: 284172}
    ours = db.map(
        "SELECT official_table, year, category, part, item, coalesce(to_jsonb(value), to_jsonb(text))"
        " FROM tables.assessment_cells"
    )
    wanted = [
        each for each in layouts("crt") if each.table in ("Table1.A(b)", "Table1.A(c)", "Table7")
    ]
    books = [read_crt(path, wanted[:2], {}, None) for path in paths]
    numbers = {
        (table, book.year, *place): figure.value
        for book in books
        for (table, *place), figure in book.figures.items()
        if not isinstance(figure.value, str)
    }
    assert len(numbers) == 672
    assert {cell: ours[cell] for cell in numbers} == pytest.approx(numbers, rel=1e-9, abs=1e-6)

    def differing(path, year):
        (sheet,) = (sheet for sheet in read_sheets(path) if sheet.name == "Table7")
        theirs = dict(sheet.rows())
        return [
            line.label.split()[0]
            for number, line in enumerate(wanted[2].lines, start=1)
            if line.role == "row"
            and list(theirs[number][3:7])
            != [ours.get(("Table7", year, line.category, line.part, i), "") for i in line.items[2:]]
        ]

    # docs/assessment.md gives the cause of each.
    assert differing(paths[0], 1990) == ["4.C.1", "4(IV)"]
    assert differing(paths[1], 2023) == ["1.A.4", "2.B.1", "2.C.3", "4(IV)"]


def test_every_fuel_of_the_balance_that_the_ipcc_lists_has_a_default(db):
    db.inventory.seed("ipcc-2006")
    fuels = [fuel for (fuel,) in db.sql("SELECT fuel FROM ref.balance_fuels")]
    db.load(
        energy_balance="fuel,year,flow,value,unit\n"
        + "\n".join(f"{fuel},2023,imports,100,TJ" for fuel in fuels)
    )
    carbon = db.map("SELECT fuel, carbon_t_per_tj::float8 FROM tables.carbon_contents")
    assert set(fuels) - set(carbon) == {"fossil-waste", "hard-coal"}  # each is two of its rows
    # The carbon contents of Table 1.3, from which the factors of CO2 are rounded.
    assert [round(carbon[f], 1) for f in ("bitumen", "orimulsion", "patent-fuel")] == [22, 21, 26.6]
