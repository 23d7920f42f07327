"""On seeded random inventories, a figure that two outputs show is the same in both.

Where two differ by a rule of the manual, the test applies that rule.
"""

import json
import uuid

import openpyxl
import oracle
import pytest
from support import Bench, near

import tierfall
from tierfall.documents.atlas import Atlas
from tierfall.documents.confidential_figures import ConfidentialFigures
from tierfall.documents.content import ActivityContent

YEAR = 2003
CRT = "(SELECT * FROM report.crt_figures WHERE value IS NOT NULL) AS crt"
CRF = "(SELECT * FROM report.crf WHERE value IS NOT NULL) AS crf"
NFR = """(
    SELECT nfr.*, value * scale AS tonnes FROM report.nfr
    JOIN ref.units ON split_part(nfr.unit, ' ', 1) = units.unit WHERE value IS NOT NULL
) AS nfr"""
GASES = "('CO2', 'CH4', 'N2O')"
# In each, both queries give the same keys with the same figures.
PAIRS = {
    "report.crf is the CRT's gases": (
        f"SELECT year, crf, pollutant, value FROM {CRF}",
        f"SELECT year, category, item, value FROM {CRT} WHERE part = '' AND item IN {GASES}"
        " AND category NOT LIKE 'TOTAL %'",
    ),
    "Table1.A(a) of export crf is that of the CRT": (
        "SELECT year, crf, coalesce(fuel_group, 'none'), item, value FROM report.crf_fuel_combustion, LATERAL"
        " (VALUES ('consumption', consumption_tj), ('CO2', co2_kt), ('CH4', ch4_kt), ('CO2 factor', co2_t_per_tj),"
        " ('CH4 factor', ch4_kg_per_tj)) AS cell (item, value) WHERE value IS NOT NULL",
        f"SELECT year, category, part, item, value FROM {CRT} WHERE category ~ '^1A' AND part ~ '^[a-z]+$'"
        " AND item ~ '^(consumption|(CO2|CH4)( factor)?)$'",
    ),
    "so is Table2(I).A-H": (
        "SELECT year, crf, item, value FROM report.crf_industrial_processes, LATERAL (VALUES ('CO2', emission_kt),"
        " ('CO2 factor', implied_t_per_t), ('production', production_kt)) AS cell (item, value)"
        " WHERE pollutant = 'CO2' AND value IS NOT NULL",
        f"SELECT year, category, item, value FROM {CRT} WHERE category ~ '^2.'"
        " AND item ~ '^(production|CO2( factor)?)$'",
    ),
    "Summary2 is the gases by their GWPs": (
        "SELECT year, crf, co2e_kt FROM report.crf_summary WHERE gas = 'Total' AND co2e_kt IS NOT NULL AND crf !~ ' '",
        f"SELECT year, crf, sum(co2e_kt) FROM {CRF} WHERE crf IN (TABLE tables.summary_rows) GROUP BY 1, 2",
    ),
    "Table10 is report.crf": (
        "SELECT year, crf, gas, value FROM report.crf_trends WHERE unit = 'kt' AND value IS NOT NULL AND crf !~ ' '",
        f"SELECT year, crf, pollutant, value FROM {CRF}",
    ),
    "the national totals of the gases are their streams": (
        f"SELECT year, pollutant, 1000 * value FROM {CRF} WHERE crf = 'TOTAL'",
        f"SELECT year, pollutant, sum(tonnes) FROM report.emissions WHERE in_total"
        f" AND pollutant IN {GASES} GROUP BY 1, 2",
    ),
    "a parent is its rows and its own activities, but for the CO2 of biogenic waste": (
        f"SELECT year, crf, pollutant, value FROM {CRF}",
        f"SELECT year, parent, pollutant, sum(value) FROM (SELECT year, parent, pollutant, value FROM {CRF}"
        " WHERE parent IS NOT NULL AND (crf, pollutant) <> ('5C1a', 'CO2') UNION ALL"
        " SELECT year, CASE WHEN fuel_group IS DISTINCT FROM 'biomass' THEN crf WHEN crf = '5C1bi' THEN '5C1ai'"
        " WHEN pollutant <> 'CO2' THEN crf WHEN crf ~ '^1A' THEN '1D3'"
        " WHEN crf = '1D1b' THEN '1D1(bio)' ELSE 'BIO' END,"
        f" pollutant, tonnes / 1000 FROM report.emissions WHERE pollutant IN {GASES}) AS parts GROUP BY 1, 2, 3",
    ),
    "all fuels are the rows by fuel, with stored CO2 in the place of the CO2 of biomass": (
        f"SELECT year, category, item, value FROM {CRT} WHERE category ~ '^1A' AND part = ''"
        f" AND (item IN {GASES} OR item = 'consumption')",
        f"SELECT year, category, split_part(item, ' ', 1), sum(value) FROM {CRT}"
        " WHERE category ~ '^1A' AND part ~ '^[a-z]+$' AND CASE WHEN part = 'biomass' AND item ~ '^CO2'"
        f" THEN item = 'CO2 recovered' ELSE item IN {GASES} OR item = 'consumption' END GROUP BY 1, 2, 3",
    ),
    "the national total of Annex I is its rows": (
        f"SELECT year, pollutant, value FROM {NFR} WHERE kind = 'total'",
        f"SELECT year, pollutant, sum(value) FROM {NFR} WHERE kind = 'category' GROUP BY 1, 2",
    ),
    "Annex I is the provinces within the EMEP area": (
        f"SELECT year, nfr, pollutant, tonnes FROM {NFR} WHERE kind IN ('category', 'memo')",
        "SELECT year, nfr, pollutant, sum(tonnes) FROM report.provinces"
        f" WHERE in_emep AND pollutant NOT IN {GASES} GROUP BY 1, 2, 3",
    ),
    "the provinces are the streams": (
        "SELECT year, nfr, pollutant, sum(tonnes - memo_tonnes) FROM report.provinces GROUP BY 1, 2, 3",
        "SELECT year, nfr, pollutant, sum(tonnes * in_total::int) FROM report.emissions GROUP BY 1, 2, 3",
    ),
    "the grid is Annex I": (
        "SELECT year, gnfr, pollutant, sum(tonnes) FROM report.grid GROUP BY 1, 2, 3",
        f"SELECT year, gnfr, pollutant, sum(tonnes) FROM {NFR} WHERE gnfr > '' AND tonnes <> 0 GROUP BY 1, 2, 3",
    ),
    "Annex VI is the plants within the EMEP area": (
        "SELECT year, plant, 1000 * sum(value) FROM report.point_sources WHERE pollutant = 'NOx' GROUP BY 1, 2",
        "SELECT year, plant, sum(tonnes) FROM report.emissions WHERE (plant, pollutant) = ('Q', 'NOx') GROUP BY 1, 2",
    ),
    "the CRT's precursors are of the whole country": (
        f"SELECT year, 1000 * value FROM {CRT} WHERE (category, item) = ('TOTAL', 'NOx')",
        f"SELECT year, sum(tonnes) FROM (SELECT year, pollutant, tonnes FROM {NFR} WHERE kind = 'total' UNION ALL"
        " SELECT year, pollutant, tonnes FROM report.outside_territory) AS parts WHERE pollutant = 'NOx' GROUP BY 1",
    ),
    "findings are weighed against the national totals": (
        f"SELECT year, pollutant, tonnes FROM review.national_totals WHERE pollutant NOT IN {GASES}",
        f"SELECT year, pollutant, tonnes FROM {NFR} WHERE kind = 'total'",
    ),
}


@pytest.fixture(scope="module", params=range(3))
def country(request, new_database, template, tmp_path_factory):
    with new_database(f"TEMPLATE {template}") as (_, url), tierfall.connect(url) as inventory:
        inventory.load_rows(oracle.invent_country(request.param))
        inventory.freeze("before")
        inventory.query("UPDATE input.activity_data SET value = value * 1.5 WHERE id % 3 = 0")
        yield Bench(inventory, url, tmp_path_factory.mktemp("outputs"))


def close(expected):
    assert expected
    return pytest.approx(expected, rel=1e-9, abs=1e-9)


def test_the_views_agree(country):
    for name, (one, other) in PAIRS.items():
        assert country.map(one) == close(country.map(other)), name


def test_the_workbooks_hold_the_figures_of_the_views(country):
    cells = "SELECT official_table, category, part, item, value FROM report.{} AND year = %s AND value <> 0"
    live = country.map(cells.format("official_cells WHERE TRUE"), YEAR)
    for table, out, written in (
        ("crt", "crt", f"crt/crt-{YEAR}.xlsx"),
        ("nfr", "nfr.xlsx", "nfr.xlsx"),
    ):
        country.inventory.export(table, country.folder / out, year=YEAR)
        country.inventory.import_files(table, country.folder / written, submission=table)
        read = country.map(cells.format(f"submission_cells WHERE submission = '{table}'"), YEAR)
        # An import also works out CO2 equivalents, for Table8, that no sheet prints.
        read = {key: n for key, n in read.items() if key in live or not key[3].endswith(" CO2e")}
        assert len(read) > 20 and read == close({key: live.get(key) for key in read})

    country.inventory.export("crf", path := country.folder / "crf.xlsx", year=YEAR)
    sheets = [
        sheet for sheet in openpyxl.load_workbook(path) if not sheet.title.startswith("Table10")
    ]
    numbers = {
        f"{n:.9g}" for sheet in sheets for row in sheet.values for n in row if isinstance(n, float)
    }
    assert numbers and numbers <= {f"{value:.9g}" for key, value in live.items() if key[0] == "CRT"}


def test_what_is_sent_to_the_reporting_tool_adds_up_to_the_national_total(country):
    fuels = {"": "", "liquid": "[Liquid fuels]", "solid": "[Solid fuels]", "biomass": "[Biomass]"}
    names = {
        str(uuid.uuid4()): (
            f"[{label} Row]{fuels[part]}[{measure}][CO₂][no parameter][kt]",
            part,
            measure,
        )
        for label, parts in {
            "1.A.2.f.": fuels,
            "1.A.3.b.i.": fuels,
            "2.C.1.": [""],
            "5.C.1.b.i.": [""],
        }.items()
        for part in parts
        for measure in ("Emissions", "Amount captured")
    }
    rows = "".join(f"{uid};{name}\n" for uid, (name, _, _) in names.items())
    country.inventory.import_files(
        "variables", country.write(list="UID;CRT_name\n" + rows) / "list.csv"
    )
    template = country.folder / "export.json"
    template.write_text(
        json.dumps({"data": {"values": [{"inventory_year": str(YEAR), "values": []}]}})
    )
    country.inventory.export("etf", out := country.folder / "out.json", template=template)
    sent = [
        (*names[entry["variable_uid"]][1:], entry["value"]["value"])
        for entry in json.loads(out.read_text())["data"]["values"][0]["values"]
        if entry["value"]["type"] == "number"
    ]
    counted = sum(
        kt for part, measure, kt in sent if (part == "biomass") == (measure != "Emissions")
    )
    # The template has no row for CO2 of 1A that names no fuel, so it is listed and not sent.
    listed = country.sql(
        f"SELECT value FROM {CRT} WHERE year = %s"
        " AND (category, part, item) = ('1A', 'none', 'CO2')",
        YEAR,
    )
    assert counted + sum(kt for (kt,) in listed) == near(country.cell("crf", YEAR, "TOTAL", "CO2"))


def test_sheets_and_explanations_have_the_figures_of_the_tables(country):
    crf = country.map(f"SELECT crf, pollutant, 1000 * value FROM {CRF} WHERE year = %s", YEAR)
    nfr = country.map(
        f"SELECT nfr, pollutant, tonnes FROM {NFR} WHERE year = %s AND kind <> 'compliance'", YEAR
    )
    for tree, cells in ("CRF", crf), ("NFR", nfr):
        explained = "SELECT sum(tonnes) FROM review.streams_in_cell(%s, %s, %s, %s)"
        assert {
            cell: country.one(explained, tree, cell[0], YEAR, cell[1]) for cell in cells
        } == close(cells)

    def sheet(activity):
        content = ActivityContent(
            country.connection, activity, ConfidentialFigures(), Atlas(country.connection)
        )
        scales = {"kt": 1e3, "t": 1, "kg": 1e-3}
        columns = [c for c in content.emission_columns() if isinstance(c["cells"][YEAR], float)]
        return {c["pollutant"]: c["cells"][YEAR] * scales.get(c["unit"], 1e-6) for c in columns}

    memo, boilers, cars, waste = (
        "CO2 from biomass [memo item]",
        sheet("a"),
        sheet("cars"),
        sheet("waste"),
    )
    assert (boilers.get("CO2"), cars["CO2"]) == near(
        (crf.get(("1A2f", "CO2")), crf["1A3bi", "CO2"])
    )
    assert boilers.get(memo, 0) + cars[memo] == near(crf["1D3", "CO2"])
    assert (waste["CO2"], waste[memo], waste["CH4"]) == near(
        (crf["5C", "CO2"], crf["5C1a", "CO2"], crf["5C", "CH4"])
    )
    # A sheet is of the whole country.
    outside = "SELECT sum(tonnes) FROM report.outside_territory WHERE (year, nfr, pollutant) = (%s, '1A3bi', 'NOx')"
    assert cars["NOx"] == near(nfr["1A3bi", "NOx"] + country.one(outside, YEAR))


def test_diff_compares_the_figures_of_the_tables_and_its_causes_are_those_of_the_streams(country):
    live = country.map(f"SELECT 'CRF', crf, year, pollutant, 1000 * value FROM {CRF}")
    live |= country.map(f"SELECT 'NFR', nfr, year, pollutant, tonnes FROM {NFR}")
    rows = {tuple(row.values())[:4]: row for row in country.inventory.diff("before")}
    assert {cell: row["new_tonnes"] for cell, row in rows.items()} == close(
        {cell: live.get(cell) for cell in rows}
    )
    # Only the activity data of waste and cars has changed.
    plain = [
        row
        for cell, row in rows.items()
        if cell[1] in ("5C1ai", "5C1bi", "1A3bi") and cell[3] != "CH4"
    ]
    assert [row["from_activity_data"] for row in plain] == close(
        [row["change_tonnes"] for row in plain]
    )
