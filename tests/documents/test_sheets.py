import html
import re

from support import DATA, FACTORS, MEASURED

from tierfall.documents import maps
from tierfall.documents.pages import write_all_sheets, write_sheet


def words(path):
    """The page as it reads, with a bar between the cells of a table."""
    page = re.sub(r"<style>.*</style>", "", path.read_text(), flags=re.DOTALL)
    page = re.sub("<[^>]*>", "", re.sub(r"</t[dh]>\s*", "|", page.replace("<br>", " ")))
    return " ".join(html.unescape(page).split())


def test_the_sheet_holds_the_sections_and_figures_of_spains_own(spain):
    write_sheet(spain.connection, "nitric-acid", path := spain.folder / "acid.html", "es")
    page = path.read_text()
    for expected in (
        "04.04.02",
        "Anexo IV. Emisiones",
        ">212.069<",
        ">8,95<",
        ">9,075<",
        ">10,2<",
        "FEIQUE",
        "<svg",
    ):
        assert expected in page
    assert not re.search(r"<(script|link|img)|https?://", page)


def test_the_grid_shows_how_each_plant_and_year_was_estimated(examples):
    write_sheet(examples.connection, "example-nitric-acid", path := examples.folder / "acid.html")
    page = path.read_text()
    rows = [
        re.sub("<[^>]*>", "", row) for row in re.findall(r"<tr><th>example-A</th>(.*?)</tr>", page)
    ]
    assert rows == ["I" * 18 + "M" * 8, "M" + "I" * 17 + "M" * 8, "P" * 20 + "M" * 6]
    assert "Fictional data" in page


def test_names_stay_text_and_stay_inside_the_folder(db):
    name = "../<b>x"
    db.load(
        activities=f"activity,name,nfr,stand_in\n{name},<script>alert(1)</script>,2C1,\n"
        "index,Idle,2C2,\nimported,Only keys,2C3,yes",
        activity_data=DATA + f"{name},,,,2010,1,t",
        factors=FACTORS + f"{name},,,,NOx,1,t/t,T1,D",
    )
    index = write_all_sheets(db.connection, db.folder / "site")
    links = re.findall(r'href="\./([^"]+)"', index.read_text())
    assert {*links, "index.html"} == {page.name for page in index.parent.iterdir()} and len(
        links
    ) == 2
    assert not any(re.search("<script|<b>x", page.read_text()) for page in index.parent.iterdir())


def test_many_plants_are_cut_to_the_largest_with_an_example_of_one(db):
    plants = range(1, 21)
    db.load(
        activities="activity,nfr,description\npower,1A1a,Boilers that raise steam.",
        plants="plant,name,longitude,latitude\n"
        + "\n".join(f"p{n},Works {n},{n / 4},{40 + n / 8}" for n in plants),
        activity_data=DATA
        + "\n".join(f"power,p{n},,coke,{year},{n},TJ" for n in plants for year in (2020, 2021))
        + "\npower,,,coke,2021,45,TJ\npower,,,wood,2021,5,TJ",
        factors=FACTORS + "power,,,coke,NOx,1,t/TJ,T1,D",
        measurements=MEASURED + "power,p19,,,2020,NOx,38,t",
    )
    write_sheet(db.connection, "power", path := db.folder / "power.html")
    page = words(path)
    assert "Boilers that raise steam." in page
    assert "Works 9 p9|9| 8 other plants|36| no plant|45| Total|274|" in page
    assert "NOx: wood, 2021" in page
    assert "Works 8" not in page
    assert "Works 19: NOx, 2021" in page
    assert "19,000 GJ|× 2,000 g/GJ 38 t measured in 2020 ÷ 19,000 GJ|= 38 t|" in page
    assert "Works 19: 38 tWorks 20: 20 t" in page and "16% cannot be placed" in page


def test_the_newer_rules_are_worded_in_both_languages(acid):
    acid.load(
        activity_data=DATA + "kiln,K,,coke,2020,100,TJ\nacid,A,,,2021,1,t",
        gap_rules="activity,method\nkiln,carry_forward",
        factors=FACTORS
        + "kiln,,,coke,CO2,100,t/TJ,T1,D\nkiln,,,coke,TSP,10,g/GJ,T1,D\nkiln,,,coke,PM10,8,g/GJ,T1,D",
        measurements=MEASURED + "kiln,K,,,2020,TSP,2,t\nkiln,K,,,2021,TSP,2,t",
        recoveries="activity,plant,year,pollutant,value,unit,biogenic\nkiln,K,2021,CO2,4,kt,no\nkiln,K,2021,CO2,1,kt,yes",
    )
    for language, expected in {
        "en": (
            "(carried forward): 2021",
            "biogenic CO2 stored",
            "− 4,000 t recovered",
            "|80|% of TSP|T1|D|scaled",
        ),
        "es": (
            "(último año declarado): 2021",
            "CO2 biogénico almacenado",
            "− 4.000 t recuperadas",
            "|D|proporción de",
        ),
    }.items():
        write_sheet(acid.connection, "kiln", path := acid.folder / "kiln.html", language)
        assert [text for text in expected if text not in words(path)] == []


def test_the_overview_stacks_sectors_marks_gaps_and_keeps_secrets(db):
    db.load(
        activities="activity,nfr\npower,1A1a\nglass,2A3\nfarms,3Da1\nlime,2A2",
        plants="plant,name,longitude,latitude\nG,Secret works,-3.7,40.4\nP,Power station,-5.9,43.5",
        activity_data=DATA
        + "glass,G,,,2019,1234,t\nglass,G,,,2020,1357,t\nlime,,,,2019,71,t\nlime,,,,2020,73,t",
        factors=FACTORS + "glass,,,,NOx,1,t/t,T1,D\nlime,,,,NOx,1,t/t,T1,D",
        measurements=MEASURED
        + "power,P,,,2019,NOx,9000,t\npower,P,,,2020,NOx,4000,t\nfarms,,,,2019,NOx,500,t",
        commitments="pollutant,base_year,from_year,reduction_pct\nNOx,2019,2020,41",
        notation_keys="category,pollutant,key\n1,NOx,NO\n2,NOx,NO",
    )
    index = write_all_sheets(db.connection, db.folder / "all")
    page = words(index)
    assert (
        "2020, Energy industries: 4 kt" in page and "2020, Processes and products: 1.43 kt" in page
    )
    assert "2020, a series is missing: farms " in page and "2019, a series is missing" not in page
    assert (
        "2020, ceiling: 6.375 kt" in page
        and "|41|49.7|6,375|5,430|met ▼ a series is missing|" in page
    )
    assert "Power station: 9,000 tSecret works: 1,234 t" in page

    db.sql("UPDATE input.plants SET confidential = TRUE WHERE plant = 'G'")
    index = write_all_sheets(db.connection, db.folder / "public", public=True)
    assert "2020, Energy industries: 4 kt" in words(
        index
    ) and "2020, Confidential: 1.43 kt" in words(index)
    assert "Power station: 4,000 t" in words(index.with_name("power.html"))
    for path in index.parent.iterdir():
        # Neither the plant's figures, nor those of its cover, which would give them by difference.
        assert not re.search(r"Secret works|1[,.]234|1[,.]357|\|7[13]\||: 7[13] t", words(path)), (
            path.name
        )


def test_a_map_shades_cells_by_powers_of_ten():
    assert maps.cell_of(-3.7, 40.3) == maps.cell_of(-3.65, 40.35) == (-37, 403)
    tonnes = {(0, 400): 2e-9, (1, 400): 0.5, (2, 400): 30, (3, 400): 99, (3, 401): 1000}
    drawn = maps.draw(tonnes, [], [])
    assert [(least, cells) for _, least, cells in drawn.classes] == [
        (None, "M0 400h1v1h-1z"),
        (0.1, "M1 400h1v1h-1z"),
        (1, ""),
        (10, "M2 400h2v1h-2z"),
        (100, ""),
        (1000, "M3 401h1v1h-1z"),
    ]
