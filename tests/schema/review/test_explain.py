import oracle
import pytest
from support import DATA, FACTORS, MEASURED, near

from tierfall import review


def test_the_arithmetic_its_sources_and_each_loser(acid, run):
    acid.load(
        activity_data="activity,plant,unit,2007,2008,2009,2010,2011\nacid,A,t,100,200,180,250,240",
        measurements="activity,plant,year,N2O (t),quality\nacid,A,2007,9,\nacid,A,2008,1,\n"
        "acid,A,2010,0.1,\nacid,A,2011,9,rejected",
        abatement="activity,plant,pollutant,technique,from_year\nacid,A,N2O,catalyst,2010",
        factors="activity,abatement,pollutant,to_year,value,unit,tier,source_type\nacid,,N2O,,7,kg/t,T1,D\n"
        "acid,catalyst,N2O,,2,kg/t,T2,D\nacid,,N2O,2000,6,kg/t,T2,CS\nacid,,N2O,,6,kg/GJ,T2,M",
    )
    said = run(
        "explain",
        "--activity",
        "acid",
        "--plant",
        "A",
        "--year",
        2009,
        "--pollutant",
        "N₂O",
        "--all",
        url=acid.url,
    ).stdout
    for words in (
        "180 t × 5000 g/t (1 t measured in 2008 ÷ 200 t) = 0.9 t  [plant_implicit]",
        "measurements.csv, row 3, load 2",
        "activity_data.csv, row 2, load 2",
        "the 2010 measurement is under other abatement",
        "the 2011 measurement is rejected",
        "the 2007 measurement, 9 t: another measured year is nearer",
        "a plant-implicit factor comes first",
        "the abatement catalyst is not in place",
        "it is for another period",
        "its unit needs the stream in energy",
    ):
        assert words in said


def test_other_periods_of_the_factor_in_use_are_left_out_whatever_their_tier(acid):
    acid.load(
        activity_data=DATA + "acid,A,,,2010,1,t",
        factors="activity,pollutant,year,value,unit,tier,source_type\nacid,N2O,2009,1,kg/t,T2,CS\n"
        "acid,N2O,2010,2,kg/t,T2,CS\nacid,N2O,2011,3,kg/t,T3,CS\nacid,N2O,2011,4,kg/t,T3,PS",
    )
    lines = review.explain(acid.connection, ["acid"], 2010, "N2O")
    assert [line["detail"] for line in lines if line["role"] == "lost"] == [
        "factor 4 kg/t (T3 PS), 2011"
    ]


def test_a_ratio_is_followed_back_to_its_measurement(acid):
    acid.load(
        activity_data=DATA + "kiln,K,,,2010,1,t",
        measurements=MEASURED + "kiln,K,,,2010,TSP,20,t",
        factors=FACTORS
        + "kiln,,,,PM2.5,50,% of TSP,T1,D\nkiln,,,,BC,10,% of PM2.5,T1,D\nkiln,,,,BC,5,% of PM10,T2,CS",
    )
    lines = review.explain(acid.connection, ["kiln"], 2010, "BC")
    assert [line["detail"] for line in lines if line["role"] == "result"] == [
        "10 % of PM2.5 × 10 t = 1 t",
        "50 % of TSP × 20 t = 10 t",
        "20 t measured = 20 t",
    ]
    assert [line["reason"] for line in lines if line["role"] == "lost"] == [
        "the stream has no PM10 to take a share of"
    ]


def test_a_ratio_needs_no_activity_data(acid):
    acid.load(
        measurements=MEASURED + "kiln,K,,,2010,TSP,20,t",
        factors=FACTORS + "kiln,,,,PM10,50,% of TSP,T2,CS\nkiln,,,,PM10,40,% of TSP,T1,D",
    )
    lines = review.explain(acid.connection, ["kiln"], 2010, "PM10")
    assert [(line["role"], line["reason"]) for line in lines if line["pollutant"] == "PM10"] == [
        ("result", None),
        ("used", None),
        ("lost", "a country-specific factor comes first"),
    ]


def test_a_stream_with_no_activity_data_says_why_it_has_no_share_of_the_stack(acid):
    acid.load(
        activity_data=DATA + "kiln,K,,coke,2010,100,t",
        measurements=MEASURED + "kiln,K,,,2010,NOx,20,t\nkiln,K,,wood,2010,TSP,3,t",
    )
    assert acid.sql(
        "SELECT fuel, role, reason FROM report.explanations"
        " WHERE pollutant = 'NOx' AND role IN ('used', 'lost') ORDER BY fuel"
    ) == [
        ("coke", "used", None),
        ("wood", "lost", "the stream has no activity data, and takes no share of it"),
    ]


def test_a_reported_cell_is_explained_by_streams_that_add_up_to_it(examples):
    for convention, category, pollutant in (
        ("NFR", "national total", "NOx"),
        ("CRF", "1.A.2", "CO2"),
    ):
        cell, lines = review.explain_cell(
            examples.connection, convention, category, 2009, pollutant
        )
        assert sum(line["tonnes"] for line in lines if line["role"] == "result") == near(
            cell["value"] * 1000
        )


@pytest.mark.parametrize("seed", [0, 1])
def test_every_figure_has_its_result_and_names_the_winner_that_the_fallback_chose(db, seed):
    figure = "activity, plant, technology, fuel, portion, year, pollutant"
    with db.connection.transaction(force_rollback=True):
        db.inventory.load_rows(oracle.invent_site(seed))
        db.sql("SELECT store.refresh()")
        explained = db.map(
            f"""
            SELECT {figure}, ARRAY[
                sum(tonnes), count(*) FILTER (WHERE role = 'result'), count(*) FILTER (WHERE role = 'used'),
                count(load) FILTER (WHERE role = 'result')
            ]
            FROM report.explanations GROUP BY {figure} HAVING bool_or(role IN ('result', 'used'))
            """
        )
        emitted = db.map(
            f"""
            SELECT {figure}, ARRAY[
                tonnes, 1,
                CASE
                    WHEN method IN ('sum', 'recovery') THEN 0
                    WHEN starts_with(reference, 'Interpolated') THEN 2
                    ELSE 1
                END,
                (method <> 'sum')::integer
            ]
            FROM engine.emissions
            """
        )
    assert emitted and explained == emitted


def test_activities_are_explained_with_a_transactions_own_changes(db):
    names = [f"a{number}" for number in range(3)]
    db.load(
        activities="activity,nfr\n" + "\n".join(f"{name},2B2" for name in names),
        activity_data=DATA + "\n".join(f"{name},,,,2010,1000,t" for name in names),
        factors=FACTORS + "\n".join(f"{name},,,,NOx,2,kg/t,T1,D" for name in names),
    )
    results = (
        "SELECT activity, detail FROM report.explanations WHERE year = 2010 AND role = 'result'"
    )
    with db.connection.transaction():
        db.sql("UPDATE input.factors SET value = 3 WHERE activity = 'a1'")
        assert db.map(results) == dict.fromkeys(names, "1000 t × 2 kg/t = 2 t") | {
            "a1": "1000 t × 3 kg/t = 3 t"
        }
