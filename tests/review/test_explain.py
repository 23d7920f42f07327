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
