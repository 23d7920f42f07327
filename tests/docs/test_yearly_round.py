"""docs/year.md, command by command, on an invented country of three power plants and a farm."""

import csv
import re
import shlex
from pathlib import Path

import openpyxl
from support import ROOT, Bench, near
from typer.testing import CliRunner

import tierfall
from tierfall.cli import app
from tierfall.formats.cell_source import Selection
from tierfall.formats.official import export

# 100 g/GJ, so that 10 TJ of gas give 1 t of NOx.
INVENTORY = {
    "activities": "activity,crf,nfr\npower,1A1a,1A1a",
    "plants": """
        plant,province,longitude,latitude,stack_height
        North,33,-5.7,43.5,120
        South,41,-6.0,37.4,80
        Island,38,-16.5,28.1,60""",
    "activity_data": """
        activity,plant,fuel,unit,2022
        power,North,natural-gas,TJ,3000
        power,South,natural-gas,TJ,500
        power,Island,natural-gas,TJ,1000""",
    "factors": "activity,fuel,pollutant,value,unit,tier,source_type\npower,natural-gas,NOx,100,g/GJ,T1,D",
    "grid_weights": "longitude,latitude,weight\n-3.7,40.4,3\n-0.4,39.5,1",
}
NATIONAL = {
    "measurements": "activity,year,NH3 (t),CH4 (t)\nreported-3B3,2023,44,\nreported-crt-3B3,2023,,11"
}
RETURNS = {"North": ("returns", 3200), "Island": ("returns", 1100), "South": ("late", 600)}


def write_last_years_workbooks(country):
    country.inventory.seed("ipcc-2006")
    country.load(settings="setting,value\ncountry,ES", **INVENTORY)
    country.load(
        activities="activity,crf,nfr\npigs,3B3,3B3",
        measurements="activity,year,NH3 (t),CH4 (t)\npigs,2022,40,10",
    )
    export(country.connection, "nfr", Path("last-year/annex1.xlsx"), Selection())
    export(country.connection, "crt", Path("last-year/crt"), Selection())
    country.write(**INVENTORY).rename("inventory")
    country.write(**NATIONAL).rename("national-2023")


def fill_in_the_questionnaires():
    for plant, (folder, terajoules) in RETURNS.items():
        book = openpyxl.load_workbook(f"questionnaires/{plant}-2023.xlsx")
        book["activity_data"]["F5"] = terajoules
        Path(folder).mkdir(exist_ok=True)
        book.save(f"{folder}/{plant}.xlsx")


def test_the_manuals_year_runs_from_last_years_workbooks_to_every_file(
    db, new_database, template, monkeypatch
):
    monkeypatch.chdir(db.folder)
    with new_database(f"TEMPLATE {template}") as (_, url), tierfall.connect(url) as before:
        write_last_years_workbooks(Bench(before, url, db.folder))
    blocks = re.findall(r"```sh\n(.*?)```", (ROOT / "docs/year.md").read_text(), re.DOTALL)
    said = {}
    for line in "".join(blocks).splitlines():
        _, *words = shlex.split(line)
        arguments = [str(a) for w in words for a in (Path().glob(w) if "*." in w else [w])]
        done = CliRunner().invoke(app, ["--database", db.url, *arguments], catch_exceptions=False)
        assert done.exit_code == 0, (line, done.output)
        said[words[0]] = done.stdout
        if words[0] == "template":
            fill_in_the_questionnaires()

    assert "South" in said["outstanding"] and "North" not in said["outstanding"]
    annex = openpyxl.load_workbook("out/annex1.xlsx")
    assert [annex[year]["E141"].value for year in ("2022", "2023")] == near([0.35, 0.38])
    assert [annex[year]["H141"].value for year in ("2022", "2023")] == near([0.04, 0.044])
    sources = openpyxl.load_workbook("out/annex6.xlsx")["2023"]
    assert [(row[0], row[6]) for row in sources.iter_rows(min_row=25, values_only=True)] == [
        ("North", near(0.32))
    ]
    with Path("out/grid.csv").open() as file:
        cells = {(r["latitude"], r["pollutant"]): float(r["tonnes"]) for r in csv.DictReader(file)}
    assert cells == near(
        {("43.55", "NOx"): 320, ("37.45", "NOx"): 60, ("40.45", "NH3"): 33, ("39.55", "NH3"): 11}
    )
    assert db.cell("crf", 2023, "1A1a", "CO2") == near(4900 * 56.1 / 1000)
    assert len(list(Path("out/crt").glob("*.xlsx"))) == 2
