"""Uncertainty and key categories."""

import csv
import math

import pytest
from support import DATA, FACTORS, MEASURED, near

UNCERTAINTIES = "category,pollutant,fuel_group,activity_pct,factor_pct\n"


def emit(db, figures, pollutant="CO2"):
    """For each category, its kt in 1990 and in 2020."""
    tree = "crf" if pollutant == "CO2" else "nfr"
    db.inventory.load_rows(
        {
            "activities": [{"activity": code, tree: code} for code in figures],
            "measurements": [
                {
                    "activity": code,
                    "year": year,
                    "pollutant": pollutant,
                    "value": value,
                    "unit": "kt",
                }
                for code, values in figures.items()
                for year, value in zip((1990, 2020), values, strict=True)
            ],
        }
    )


def test_nitric_acid(spain):
    query = "SELECT combined_pct FROM report.uncertainty WHERE (year, category, pollutant) = (2015, '2B2', 'N2O')"
    assert round(spain.one(query), 1) == 10.2


def test_a_parents_figure_makes_one_correlated_group_and_the_rest_is_not_taken_as_exact(db):
    emit(db, {"1A2a": (30, 30), "1A2b": (30, 30), "2A1": (40, 40), "2C1": (25, 25)})
    db.load(uncertainties=UNCERTAINTIES + "1A2,CO2,,3,4\n2A1,CO2,,6,8")
    rows = db.map(
        "SELECT category, emission, combined_pct FROM report.uncertainty WHERE year = 2020"
    )
    assert rows == {("1A2", 60): 5, ("2A1", 40): 10, ("2C1", 25): None}
    assert db.one(
        "SELECT level_pct, without_figure_pct, trend_pct FROM report.uncertainty_totals WHERE year = 2020"
    ) == near((math.hypot(60 * 5, 40 * 10) / 100, 20, math.sqrt(2) * math.hypot(0.6 * 3, 0.4 * 6)))


def test_a_figure_for_a_fuel_group_serves_that_group_alone(acid):
    acid.load(measurements=MEASURED + "kiln,K,,coke,2010,NOx,1,t\nkiln,K,,wood,2010,NOx,2,t")
    acid.load(uncertainties=UNCERTAINTIES + "1A2,NOx,solid,3,4\n1A2,NOx,,6,8")
    assert acid.map("SELECT fuel_group, emission, combined_pct FROM report.uncertainty") == {
        ("solid", 1): 5,
        (None, 2): 10,
    }


def test_the_columns_agree_with_new_zealands_table(db, shared):
    with (shared / "data/uncertainty-new-zealand.csv").open() as file:
        rows = list(csv.DictReader(file))
    # Its rows are in CO2 equivalents already, so each stands in a category of its own as CO2. The
    # national totals are not published in the excerpt: the shared notes give them as fitted.
    codes = [f"2B{n}" for n in range(1, 11)] + ["2C1", "2C2"]
    figures = {
        c: (float(r["base_year_1990"]), float(r["year_t_2002"]))
        for c, r in zip(codes, rows, strict=True)
    }
    listed = [sum(column) for column in zip(*figures.values(), strict=True)]
    emit(db, figures | {"6": (61598.5 - listed[0], 74928 - listed[1])})
    db.load(
        uncertainties=UNCERTAINTIES
        + "\n".join(
            f"{c},CO2,,{r['u_activity_pct']},{r['u_factor_pct']}"
            for c, r in zip(codes, rows, strict=True)
        )
    )
    columns = {
        "combined_pct": "combined_pct",
        "pct_of_total_year_t": "pct_of_total",
        "type_a": "type_a",
        "type_b": "type_b",
        "trend_u_from_factor": "trend_from_factor_pct",
        "trend_u_from_activity": "trend_from_activity_pct",
        "trend_u_total": "trend_pct",
    }
    differing = set()
    for code, row in zip(codes, rows, strict=True):
        (ours,) = db.inventory.query(
            "SELECT * FROM report.uncertainty WHERE (year, category) = (2020, %s)", [code]
        )
        for theirs, column in columns.items():
            last_digit = 10 ** -len(row[theirs].partition(".")[2])
            if abs(ours[column] - float(row[theirs])) > last_digit:
                differing.add((row["category"], theirs))
    # This row prints a combined 35 where its own inputs give 36.4.
    assert differing == {
        ("CRF 6A - Solid waste disposal", c) for c in ("combined_pct", "pct_of_total_year_t")
    }


def test_key_categories_by_level_and_by_trend(db):
    emit(db, {"2A1": (60, 70), "2A2": (20, 20), "2A3": (None, 6), "2C1": (4, 4), "2C2": (16, None)})
    rows = {
        r["category"]: r
        for r in db.inventory.query("SELECT * FROM report.key_categories WHERE year = 2020")
    }
    assert {code: row["level_pct"] for code, row in rows.items()} == {
        "2A1": 70,
        "2A2": 20,
        "2A3": 6,
        "2C1": 4,
        "2C2": 0,
    }
    assert {code for code, row in rows.items() if row["key_by_level"]} == {"2A1", "2A2", "2A3"}
    # The total is unchanged, so each trend assessment is |change| / 100: 0.10, 0.06 and 0.16.
    assert {c: r["trend_pct"] for c, r in rows.items() if r["key_by_trend"]} == {
        "2A1": 31.25,
        "2A3": 18.75,
        "2C2": 50,
    }


def test_the_trend_is_measured_against_that_of_the_total(db):
    emit(db, {"2A1": (50, 100), "2A2": (30, 90), "4A1": (-20, -70)})
    query = "SELECT category, trend_pct FROM report.key_categories WHERE year = 2020"
    # The total doubles. Equation 4.2: 0.5 * |1 - 1|, 0.3 * |2 - 1| and 0.2 * |-2.5 - 1|.
    assert db.map(query) == pytest.approx({"2A1": 0, "2A2": 30, "4A1": 70})


def test_an_air_pollutant_stops_at_80_per_cent(db):
    emit(db, {"2A1": (1, 50), "2A2": (1, 30), "2A3": (1, 20)}, "NOx")
    assert db.sql(
        "SELECT category FROM report.key_categories WHERE year = 2020 AND key_by_level ORDER BY 1"
    ) == [
        ("2A1",),
        ("2A2",),
    ]


def test_a_key_category_on_tier_1_defaults_is_marked(acid):
    acid.load(
        activity_data=DATA + "acid,A,,,2010,1,t\nkiln,K,,,2010,1,t",
        factors=FACTORS + "acid,,,,NOx,1,t/t,T1,D\nkiln,,,,NOx,1,t/t,T2,CS",
    )
    assert acid.map("SELECT category, key_on_tier1 FROM report.key_categories") == {
        "2B2": True,
        "1A2f": False,
    }


def test_the_f_gases_of_a_category_are_ranked_together(db):
    db.load(
        activities="activity,crf\npower,1A1a\ncement,2A1\ncold,2F1",
        measurements="""activity,year,pollutant,value,unit
            power,2023,CO2,900,kt
            cement,2023,CO2,52,kt
            cold,2023,HFC-134a,12,t
            cold,2023,HFC-125,5,t
            cold,2023,HFC-143a,3,t
            cold,2023,HFC-32,15,t""",
    )
    assert db.one(
        "SELECT pollutant, emission, key_by_level FROM report.key_categories WHERE category = '2F1'"
    ) == ("F-gases", near((12 * 1300 + 5 * 3170 + 3 * 4800 + 15 * 677) / 1000), True)


def test_land_use_is_assessed_with_the_rest_and_left_out(db):
    emit(db, {"2A1": (90, 90), "2A2": (10, 10), "4A1": (-200, -300)})
    query = "SELECT category, level_pct, key_by_level FROM report.{} WHERE year = 2020"
    assert db.map(query.format("key_categories")) == {
        ("4A1", 75): True,
        ("2A1", 22.5): True,
        ("2A2", 2.5): False,
    }
    assert db.map(query.format("key_categories_excluding_lulucf")) == {
        ("2A1", 90): True,
        ("2A2", 10): True,
    }
    db.load(uncertainties=UNCERTAINTIES + "2A,CO2,,3,4\n4,CO2,,0,10")
    assert db.one(
        "SELECT emission, level_pct, emission_excluding_lulucf, level_pct_excluding_lulucf,"
        " trend_pct_excluding_lulucf FROM report.uncertainty_totals WHERE year = 2020"
    ) == near((-200, math.hypot(100 * 5, 300 * 10) / 200, 100, 5, 3 * math.sqrt(2)))


def test_a_pollutant_that_starts_late_has_a_base_year_of_its_own(acid):
    acid.load(
        measurements=MEASURED + "kiln,K,,,1990,NOx,1,t\nkiln,K,,,2002,NOx,2,t\n"
        "kiln,K,,,2000,TSP,3,t\nacid,A,,,2002,TSP,4,t"
    )
    assert acid.map(
        "SELECT year, pollutant, category, base_year, emission, base_emission FROM report.key_categories"
    ) == {
        (1990, "NOx", "1A2f", 1990, 1): 1,
        (2002, "NOx", "1A2f", 1990, 2): 1,
        (2000, "TSP", "1A2f", 2000, 3): 3,
        (2002, "TSP", "1A2f", 2000, 0): 3,
        (2002, "TSP", "2B2", 2000, 4): 0,
    }


def test_table7_ranks_the_templates_rows_and_adds_what_they_do_not_take(db):
    db.load(
        activities="activity,crf\nsteel,1A2a\npaper,1A2d\nlime,2A2\nforest,4A1\nland,4B\nair,IND2",
        measurements="""activity,fuel,year,pollutant,value,unit
            steel,coke,2023,CO2,45,kt
            paper,lignite,2023,CO2,45,kt
            lime,,2023,CO2,10,kt
            forest,,2023,CO2,-250,kt
            air,,2023,CO2,30,kt
            land,,2023,CO2,-50,kt""",
    )
    query = "SELECT category, part, string_agg(item, ', ' ORDER BY item) FROM tables.table7_cells GROUP BY 1, 2"
    assert db.map(query) == {
        ("1A2", "solid CO2"): "excluding LULUCF, including LULUCF, level",
        ("2A2", "all CO2"): "excluding LULUCF, level",
        ("IND2", "all CO2"): "excluding LULUCF, including LULUCF, level",
        ("4A1", "all CO2"): "including LULUCF, level",
        ("4B", "all CO2"): "gas, including LULUCF, label, level",
    }
    assert db.one("SELECT sum(emission) FROM report.key_categories") == -200
    assert db.one("SELECT emission FROM report.uncertainty_totals") == -200
    # Every row is of a known category, and no emission could go to two rows.
    assert not db.sql(
        "SELECT FROM ref.key_category_rows WHERE category NOT IN (SELECT category FROM ref.categories)"
    )
    assert not db.sql(
        """
        SELECT FROM ref.key_category_rows AS r
        JOIN base.category_tree AS t ON (t.convention, t.ancestor) = ('CRF', r.category)
        JOIN tables.assessed_gases AS g ON r.gas IN (g.gas, g.family)
        JOIN ref.fuel_groups AS f ON r.fuel_group IN ('all', f.fuel_group)
        GROUP BY t.category, g.pollutant, f.fuel_group HAVING count(*) > 1
        """
    )


def test_removals_count_as_positive_in_the_share_of_tier_1(db):
    db.load(
        activities="activity,crf\nforest,4A1",
        technologies="activity,technology\nforest,growth\nforest,fire",
        activity_data=DATA + "forest,,growth,,2010,1,ha\nforest,,fire,,2010,1,ha",
        factors=FACTORS + "forest,,growth,,CO2,-60,t/ha,T2,CS\nforest,,fire,,CO2,40,t/ha,T1,D",
    )
    assert db.one("SELECT emission, tier1_default_pct FROM report.key_categories") == (-0.02, 40)
