import itertools
import random

import numpy as np
import pytest
from support import DATA, MEASURED

from tierfall import review
from tierfall.export.crf import export_crf
from tierfall.export.lps import export_lps
from tierfall.export.nfr import export_nfr
from tierfall.export.source import Selection
from tierfall.methodology.pages import write_all_sheets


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
