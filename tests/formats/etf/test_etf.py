"""The file for the UNFCCC's reporting tool. The UIDs and the templates here are invented."""

import csv
import json

import pytest
from support import near

from tierfall import LoadRefused, TierfallError
from tierfall.formats.cell_source import Selection
from tierfall.formats.crt.importer import import_live
from tierfall.formats.etf.importer import import_variables
from tierfall.formats.etf.template import bits
from tierfall.formats.etf.writer import export_etf

NAMES = {
    "total": "[1.A.1.a. Power][Fossil fuels][Emissions][CO₂][no parameter][kt]",
    "solid": "[1.A.1.a. Power][Solid Fuels][Emissions][CO₂][no parameter][kt]",
    "solid above": "[1.A.1. Energy][Solid Fuels][Emissions][CO₂][no parameter][kt]",
    "solid below": "[1.A.1.a.i. Electricity][Solid Fuels][Emissions][CO₂][no parameter][kt]",
    "coal burned": "[1.A.1.a. Power][Solid Fuels][Fuel Consumption][no parameter][TJ]",
    "coal method": "[1.A.1.a. Power][Solid Fuels][Method][CO₂][no parameter]",
    "mineral": "[2.A. Mineral industry][Emissions][CO₂][no parameter][kt]",
    "cement": "[2.A.1. Cement production][Emissions][CO₂][no parameter][kt]",
    "lime": "[2.A.2. Lime production][Emissions][CO₂][no parameter][kt]",
    "glass": "[2.A.3. Glass production][Emissions][CO₂][no parameter][kt]",
    "ceramics": "[2.A.4.a. Ceramics][Emissions][CO₂][no parameter][kt]",
    "foam": "[2.F.2.a. Closed cells][Emissions][HFC-134a][no parameter][t]",
    "foam in stock": "[2.F.2.a. Closed cells][Emissions][HFC-134a][From stocks][t]",
    "cows": "[3.A.1. Cattle][Dairy Cattle][Emissions][CH₄][no parameter][kt]",
}
UIDS = {name: f"{n:08x}-aaaa-bbbb-cccc-dddddddddddd" for n, name in enumerate(NAMES)}
UIDS["geysers"] = "0123456789abcdef01234567"


def entry(name, value, kind="number", **more):
    return {"variable_uid": UIDS.get(name, name), "value": {"type": kind, "value": value}, **more}


def fill(db, entries, year=2023, **options):
    """The values by name, the lines of what is not sent, the remarks and the whole document."""
    document = {
        "version": {"anything": "España"},
        "country_specific_data": {"variables": [{"uid": UIDS["geysers"]}]},
        "data": {"values": [{"inventory_year": str(year), "values": entries}]},
    }
    (template := db.folder / "export.json").write_text(json.dumps(document))
    remarks = export_etf(
        db.connection, db.folder / "out.json", Selection(template=template, **options)
    )
    filled = json.loads((db.folder / "out.json").read_text())
    names = {uid: name for name, uid in UIDS.items()}
    values = {
        names.get(e["variable_uid"], e["variable_uid"]): (e["value"]["type"], e["value"]["value"])
        for e in filled["data"]["values"][0]["values"]
    }
    with (db.folder / "out-not-sent.csv").open() as file:
        listed = {(r["crf"], r["part"], r["item"]): r for r in csv.DictReader(file)}
    return values, listed, remarks, filled


@pytest.fixture
def country(db):
    """200 kt of CO2 equivalent in all."""
    db.load(
        own_categories="crf,name\n1B2d-geysers,Geysers",
        activities="activity,crf\npower,1A1a\ncement,2A1\nlime,2A2\nrocks,2A\nfoam,2F2a\ncows,3A1a\ngeysers,1B2d-geysers",
        notation_keys="category,pollutant,key\n2A4a,CO2,NE",
        plants="plant,confidential\nKiln,yes",
        activity_data="activity,fuel,year,value,unit\npower,lignite,2023,1000,TJ",
        factors="activity,fuel,pollutant,value,unit,tier,source_type\npower,lignite,CO2,100,t/TJ,T2,CS",
        measurements="""activity,plant,year,pollutant,value,unit
            cement,Kiln,2023,CO2,45,kt
            lime,,2023,CO2,"NO,NA",
            rocks,,2023,CO2,4,kt
            foam,,2023,HFC-134a,10,t
            cows,,2023,CH4,1,kt
            geysers,,2023,CO2,10,kt""",
    )
    rows = "".join(f"{UIDS[key].upper()};{name}\n" for key, name in NAMES.items())
    import_variables(db.connection, db.write(list="UID;CRT_name\n" + rows) / "list.csv")
    return db


def test_the_deepest_figures_are_sent_and_the_rest_is_listed(country):
    comments = [{"comment": "as agreed", "type": "official_comment"}]
    values, listed, remarks, filled = fill(
        country,
        [
            entry("cement", 1, comments=comments, agg_disabled=False),
            entry("solid above", 90),
            entry("solid below", 90),
            entry("glass", 7),
            entry("unknown", 8, "drop_down"),
        ],
    )
    assert values == {
        "cement": ("number", 45),
        "solid": ("number", 100),
        "coal burned": ("number", 1000),
        "coal method": ("drop_down", 2097152),
        "lime": ("NK", 2304),
        "ceramics": ("NK", 1024),
        "foam": ("number", 10),
        "cows": ("number", 1),
        "solid above": ("Null", 0),
        "solid below": ("Null", 0),
        "glass": ("number", 7),
        "unknown": ("drop_down", 8),
    }
    assert filled["version"] == {"anything": "España"}
    assert filled["data"]["values"][0]["values"][0] == entry(
        "cement", 45, comments=comments, agg_disabled=False
    )
    shares = {
        place: float(row["share_pct"])
        for place, row in listed.items()
        if not row["uid"] and row["share_pct"]
    }
    assert shares == near({("1B2d-geysers", "", "CO2"): 5, ("2A", "", "CO2"): 2})
    assert "is kept" in listed["2A3", "", "CO2"]["what"]
    assert "never tried against the real reporting tool" in remarks[0]
    assert any("up to 7% of the national total" in remark for remark in remarks)

    country.load(
        etf_uids=f"crf,measure,pollutant,uid\n1B2d-geysers,emissions,CO2,{UIDS['geysers']}"
    )
    values, listed, _, _ = fill(country, [entry("foam in stock", 9)])
    assert values["geysers"] == ("number", 10) and ("1B2d-geysers", "", "CO2") not in listed
    assert "foam" not in values and "more detail" in listed["2F2a", "", "HFC-134a"]["what"]

    values, _, _, _ = fill(country, [entry("cement", 44), entry("mineral", 48)], public=True)
    assert values["cement"] == ("NK", 1) and ("number", 48) not in values.values()


def test_bad_files_are_refused_with_their_cause(country):
    out, template = country.folder / "out.json", country.folder / "bad.json"
    for text, cause in (
        ("{", "not JSON"),
        (
            json.dumps(
                {"data": {"values": [{"inventory_year": "2023", "values": [entry("lime", "1,5")]}]}}
            ),
            "has '1,5' for a number",
        ),
        ('{"data": []}', r"data\.values is not a list"),
        ('{"data": {"values": [{"inventory_year": "2023", "values": [{}]}]}}', "no variable_uid"),
        ('{"data": {"values": [{"inventory_year": "1990", "values": []}]}}', "has no year 2023"),
    ):
        template.write_text(text)
        with pytest.raises(TierfallError, match=cause):
            export_etf(country.connection, out, Selection(template=template))
    assert not out.exists()
    for text, cause in (
        ("a,b\n1,2", "not a list of variables"),
        ("UID,name\n12,[a]", "row 2.*not a UID"),
    ):
        with pytest.raises(LoadRefused, match=cause):
            import_variables(country.connection, country.write(list=text) / "list.csv")
    assert "not a UID" in country.refused(
        etf_uids="crf,measure,pollutant,uid\n2A1,emissions,CO2,12"
    )

    name = "[2.A.1. Cement][no classification][Emissions][CO₂][no parameter][kt]"
    metadata = {"Metadata": [{"variable": [{"uid": UIDS["cement"], "name": name}]}]}
    template.write_text(json.dumps(metadata))
    import_variables(country.connection, template)
    assert fill(country, [])[0] == {"cement": ("number", 45)}


def test_italys_inputs_reach_the_variables_that_their_labels_name(db, shared):
    import_live(db.connection, [shared / "data/crt-italy-2023.xlsx"])
    import_variables(db.connection, shared / "data/etf-variables.xlsx")
    values = fill(db, [])[0]
    with (shared / "data/etf-italy-2023-cells.csv").open(encoding="utf-8") as file:
        cells = [cell for cell in csv.DictReader(file) if cell["uid"]]

    def agrees(cell):
        if keys := bits(cell["value"]):
            return values[cell["uid"]] == ("NK", keys)
        return values[cell["uid"]] == ("number", pytest.approx(float(cell["value"]), rel=1e-9))

    sent = [cell for cell in cells if cell["uid"] in values]
    assert all(map(agrees, sent))
    inputs = [cell for cell in cells if cell["fill"] == "white"]
    assert sum(cell["uid"] in values for cell in inputs) >= 961
    assert all(cell["uid"] in values for cell in inputs if cell["measure"] == "Emissions")
