import itertools
import random

import numpy as np
import pytest
from support import DATA, FACTORS, MEASURED

from tierfall import TierfallError, review
from tierfall.documents.pages import write_all_sheets
from tierfall.formats.cell_source import Selection
from tierfall.formats.crt.crf_writer import export_crf
from tierfall.formats.crt.writer import export_crt
from tierfall.formats.lps.writer import export_lps
from tierfall.formats.nfr.writer import export_nfr


@pytest.fixture
def secret(acid):
    """K is confidential, and all its figures hold the digits 7351."""
    acid.load(
        plants="plant,confidential\nK,yes",
        activities="activity,crf,nfr\nsteel,1A2a,1A2a\npower,1A1a,1A1a",
        activity_data=DATA
        + "kiln,K,,coke,2010,7351,TJ\nkiln,K,,,2010,7351,kt\nsteel,,,coke,2010,2e4,TJ\n"
        "power,B,,coke,2010,9e4,TJ\nacid,A,,,2010,1,kt",
        measurements=MEASURED + "kiln,K,,coke,2010,NOx,7351,t\nkiln,K,,coke,2010,CO2,735.1,kt\n"
        "acid,A,,,2010,NOx,1000,t\npower,B,,,2010,NOx,20000,t\nsteel,,,,2010,CO2,2000,kt\npower,B,,,2010,CO2,9000,kt",
    )
    return acid


def test_a_lone_hidden_cell_takes_the_smallest_other_with_it_and_counts_in_the_total(secret):
    cells = [
        secret.cell("public_report.nfr", 2010, code, "NOx")
        for code in ("1A2f", "2B2", "1A1a", "NATIONAL TOTAL")
    ]
    assert cells == ["C", "C", 20, 28.351]
    cells = [
        secret.cell("public_report.crf", 2010, code, "CO2")
        for code in ("1A2f", "1A2a", "1A2", "1A1a")
    ]
    assert cells == ["C", "C", 2735.1, 9000]
    assert secret.cell("public_report.nfr", 2010, "1A2f", "SOx") == "NE"


def test_the_cover_does_not_show_through_its_plant_or_its_province(secret):
    query = "SELECT {}, coalesce(notation_key, tonnes::text) FROM public_report.{} WHERE pollutant = 'NOx'"
    assert secret.map(query.format("plant", "emissions")) == {"K": "C", "A": "C", "B": "20000"}
    assert secret.map(query.format("province", "provinces")) == {
        "31": "C",
        "33": "C",
        "46": "20000",
    }


def test_with_nothing_to_cover_it_the_total_is_hidden_too(secret):
    secret.load(measurements=MEASURED + "kiln,K,,coke,2010,Hg,1,t\nkiln,K,,coke,2010,CH4,1,t")
    assert secret.cell("public_report.nfr", 2010, "NATIONAL TOTAL", "Hg") == "C"
    query = "SELECT text FROM public_report.official_cells WHERE (category, item, part) = ('TOTAL', 'Total CO2e', '')"
    assert set(secret.sql(query)) == {("C",)}


def public_streams(db, pollutant):
    query = "SELECT coalesce(plant, activity), coalesce(notation_key, tonnes::text) FROM public_report.emissions"
    return db.map(f"{query} WHERE pollutant = %s", pollutant)


def public_cell(db, *key, submission=None):
    """`key` is the table, category, part and item."""
    view = (
        f"submission_cells WHERE submission = '{submission}' AND"
        if submission
        else "official_cells WHERE"
    )
    value, text = db.one(
        f"SELECT value, text FROM public_report.{view} (official_table, category, part, item) = (%s, %s, %s, %s)",
        *key,
    )
    return text or pytest.approx(value)


SECRET = "plant,province,confidential\nSecret,33,yes"


def test_a_cover_that_is_filed_at_a_parent_code_is_hidden_in_its_streams(db):
    db.load(
        activities="activity,crf,nfr\nchem,1A2c,1A2c\nrest,1A2,1A2gviii",
        plants=SECRET,
        factors="category,fuel,pollutant,tier,source_type,value,unit\n1A,natural-gas,CO2,T1,D,56.1,t/TJ",
        activity_data=DATA
        + "chem,Secret,,natural-gas,2023,123.4,TJ\nrest,,,natural-gas,2023,5000,TJ",
    )
    assert public_streams(db, "CO2") == {"Secret": "C", "rest": "C"}
    assert public_cell(db, "CRT", "1A2", "gaseous", "CO2") == 287.42274
    assert public_cell(db, "Annex I", "1A2gviii", "", "gaseous") == "C"


@pytest.fixture
def boilers(db):
    """5,000 TJ at a public 74 g/GJ are 370 t of NOx."""
    db.load(
        activities="activity,crf,nfr\nacid,2B2,2B2\nboilers,1A2c,1A2c",
        plants=SECRET,
        factors=FACTORS + "boilers,,,natural-gas,NOx,74,g/GJ,T2,CS",
        activity_data=DATA + "boilers,,,natural-gas,2023,5000,TJ",
    )
    return db


RETURN = MEASURED + "acid,Secret,,,2023,NOx,123.456,t"
NOX_TOTAL = ("Annex I", "NATIONAL TOTAL", "", "NOx")


def test_a_cover_with_a_public_factor_has_its_quantity_hidden_everywhere(boilers):
    boilers.load(
        measurements=RETURN,
        energy_balance="fuel,year,flow,value,unit\nnatural-gas,2023,imports,5100,TJ",
    )
    assert public_cell(boilers, *NOX_TOTAL) == 0.493456
    shown = "SELECT official_table, category, item FROM public_report.official_cells WHERE value IN (5000, 5)"
    assert boilers.sql(shown) == []
    assert public_cell(boilers, "Table1.A(c)", "gaseous", "", "consumption") == 5.1
    assert public_cell(boilers, "Table1.A(c)", "total", "", "consumption difference") == "C"
    assert ("boilers", 2023, "consumption") in boilers.sql("TABLE submissions.hidden_activities")


def test_a_plant_that_appears_between_two_submissions_is_not_their_difference(boilers):
    review.freeze(boilers.connection, "first")
    boilers.load(measurements=RETURN)
    with pytest.raises(TierfallError, match="freeze first"):
        export_crt(boilers.connection, boilers.folder, Selection(public=True, compare="first"))
    remarks = review.freeze(boilers.connection, "second")
    assert "national total of NOx is C" in remarks[2] and "difference with 'first'" in remarks[3]
    remarks = review.freeze(boilers.connection, "alone", alone=True)
    assert remarks[2].startswith("a confidential figure may follow")
    totals = [
        public_cell(boilers, *NOX_TOTAL, submission=name) for name in ("first", "second", "alone")
    ]
    assert totals == [0.37, "C", 0.493456]


def test_a_cover_stays_hidden_after_its_plant_has_gone_but_not_once_that_is_public(boilers):
    boilers.load(measurements=RETURN)
    review.freeze(boilers.connection, "first")
    boilers.load(activity_data=DATA + "boilers,,,natural-gas,2024,5000,TJ")
    review.freeze(boilers.connection, "a year more")
    boilers.sql("DELETE FROM input.measurements; DELETE FROM input.plants")
    review.freeze(boilers.connection, "gone")
    boilers.load(plants="plant,confidential\nSecret,no", measurements=RETURN)
    review.freeze(boilers.connection, "public")
    assert boilers.map(
        "SELECT submission, string_agg(coalesce(text, value::text), ' ' ORDER BY category)"
        " FROM public_report.submission_cells WHERE (official_table, year, item) = ('Annex I', 2023, 'NOx')"
        " AND category IN ('1A2c', 'NATIONAL TOTAL') GROUP BY 1"
    ) == {
        "first": "C 0.493456",
        "a year more": "C 0.493456",
        "gone": "C C",
        "public": "0.37 0.493456",
    }


def test_idle_streams_neither_need_a_partner_nor_serve_as_one(db):
    """Registers list every fuel at every plant, most of them as zero."""
    db.load(
        activities="activity,crf,nfr\npower,1A1a,1A1a",
        plants=SECRET + "\nLarge,33,no\nSmall,33,no",
        factors=FACTORS + "power,,,coke,CO2,100,t/TJ,T1,D\npower,,,gas-oil,CO2,70,t/TJ,T1,D",
        activity_data=DATA + "power,Secret,,coke,2023,1,TJ\npower,Secret,,gas-oil,2023,0,TJ\n"
        "power,Large,,coke,2022,900,TJ\npower,Large,,coke,2023,0,TJ\n"
        "power,Small,,coke,2023,50,TJ\npower,Small,,gas-oil,2023,10,TJ",
    )
    assert db.cell("public_report.crf", 2023, "TOTAL", "CO2") == 5.8
    hidden = (
        "SELECT plant, fuel FROM public_report.emissions WHERE notation_key = 'C' ORDER BY 1, 2"
    )
    assert db.sql(hidden) == [("Secret", "coke"), ("Secret", "gas-oil"), ("Small", "coke")]


def test_a_partner_whose_fuels_share_a_stack_balances_gases_but_not_particles(db):
    db.load(
        activities="activity,crf,nfr\npower,1A1a,1A1a",
        plants=SECRET + "\nMixed,33,no",
        factors=FACTORS + "power,,,coke,CO2,100,t/TJ,T1,D\n"
        "power,,,coke,PM10,60,% of TSP,T1,D\npower,,,gas-oil,PM10,90,% of TSP,T1,D",
        activity_data=DATA + "power,Secret,,coke,2023,1,TJ\n"
        "power,Mixed,,coke,2023,50,TJ\npower,Mixed,,gas-oil,2023,10,TJ",
        measurements=MEASURED + "power,Secret,,,2023,TSP,2,t\npower,Mixed,,,2023,TSP,90,t",
    )
    assert db.cell("public_report.crf", 2023, "TOTAL", "CO2") == 5.1
    assert db.cell("public_report.nfr", 2023, "NATIONAL TOTAL", "PM10") == "C"


def test_a_commitment_is_hidden_with_the_total_of_either_year(acid):
    acid.load(
        plants="plant,confidential\nK,yes",
        measurements=MEASURED + "kiln,K,,,2005,NOx,80,t\nacid,A,,,2020,NOx,50,t\n"
        "acid,A,,,2005,SOx,40,t\nacid,A,,,2020,SOx,10,t",
        commitments="pollutant,base_year,from_year,reduction_pct\nNOx,2005,2020,40\nSOx,2005,2020,50",
        notation_keys="category,pollutant,key\n1,SOx,NO\n2,SOx,NO",
    )
    assert acid.sql(
        "SELECT pollutant, base_tonnes, ceiling_tonnes, tonnes, achieved_pct, met, notation_key"
        " FROM public_report.commitments ORDER BY 1"
    ) == [("NOx", None, None, 50, None, None, "C"), ("SOx", 40, 20, 10, 75, True, None)]


def test_the_public_views_of_categories_hide_what_the_official_tables_hide(secret):
    cells = (
        "SELECT category, item FROM public_report.official_cells WHERE text = 'C' AND part = ''"
        " AND official_table IN ('Annex I', 'Table10') AND item IN (SELECT pollutant FROM ref.pollutants)"
        " AND category <> 'TOTAL without LULUCF'"
    )
    views = (
        "SELECT crf, pollutant FROM public_report.crf WHERE notation_key = 'C' AND value IS NULL"
        " UNION ALL SELECT nfr, pollutant FROM public_report.nfr WHERE notation_key = 'C' AND value IS NULL"
    )
    assert sorted(secret.sql(views)) == sorted(secret.sql(cells)) != []


@pytest.mark.parametrize("submission", [None, "2025"])
def test_no_public_file_holds_a_confidential_figure(secret, submission):
    review.freeze(secret.connection, "2025")
    for public in (True, False):
        folder = secret.folder / str(public)
        for export in (export_nfr, export_crf, export_lps):
            export(
                secret.connection,
                folder / f"{export.__name__}.csv",
                Selection(public=public, submission=submission),
            )
        write_all_sheets(secret.connection, folder, public=public)
        files = [*folder.glob("*.csv"), folder / "kiln.html"]
        # A total holds the figure, as 28.351 or 2735.1; the figure itself starts a number.
        texts = [file.read_text().replace("7,351", "7351").replace(".", "") for file in files]
        shown = [any(mark + "7351" in text for mark in ",> ") for text in texts]
        assert shown == [not public] * 4


@pytest.mark.parametrize("seed", range(3))
def test_no_sum_or_difference_of_public_cells_gives_a_confidential_one(db, seed):
    """A figure can be worked out exactly if it lies in the span of the sums that are shown."""
    dice = random.Random(seed)
    places = {"a": "1A1a", "b": "1A1b", "c": "1A2a", "d": "1A2f", "e": "1A4ai", "f": "2C1"}
    fuels = {"coke": "solid", "natural-gas": "gaseous", "wood": "biomass"}
    streams = dice.sample([*itertools.product(places, fuels)], 10)
    hidden = dice.sample(sorted({activity for activity, _ in streams}), 2)
    rows = [{"activity": a, "plant": a, "fuel": fuel, "year": 2010} for a, fuel in streams]
    db.inventory.load_rows(
        {
            "activities": [{"activity": a, "crf": code, "nfr": code} for a, code in places.items()],
            "plants": [{"plant": a, "confidential": a in hidden} for a in places],
            # Each stream is a power of two, so that a sum shows which streams are in it.
            "activity_data": [row | {"value": 2**n, "unit": "TJ"} for n, row in enumerate(rows)],
            "measurements": [
                row | {"pollutant": name, "value": 2**n, "unit": "kt"}
                for n, row in enumerate(rows)
                for name in ("CO2", "CH4", "NOx")
            ],
        }
    )
    cells = db.sql(
        "SELECT item, value FROM public_report.official_cells WHERE value > 0 AND part <> 'change'"
    )
    cells += db.sql("SELECT pollutant, tonnes / 1000 FROM public_report.emissions WHERE tonnes > 0")
    for items in (["CO2"], ["CH4"], ["NOx"], ["consumption", *fuels.values()]):
        sums = [
            [round(value) >> n & 1 for n in range(10)] for item, value in cells if item in items
        ]
        assert sums
        for activity in hidden:
            own = [n for n, stream in enumerate(streams) if stream[0] == activity]
            for chosen in [own, *([n] for n in own)]:
                wanted = [int(n in chosen) for n in range(10)]
                assert np.linalg.matrix_rank([*sums, wanted]) > np.linalg.matrix_rank(sums), (
                    items,
                    activity,
                )
