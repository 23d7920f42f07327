import csv
import io

import oracle
from support import DATA, FACTORS, near


def test_each_measurement_is_set_against_the_fallback_without_it(acid, run):
    acid.load(
        activity_data="activity,plant,unit,2000,2001,2003\nacid,A,t,100,200,100\nacid,B,t,100,,",
        measurements="activity,plant,year,NOx (t)\nacid,A,2000,10\nacid,A,2001,40\nacid,A,2003,30\nacid,B,2000,20",
        factors=FACTORS + "acid,,,,NOx,0.5,t/t,T1,D",
    )
    rows = "SELECT plant, year, method, {} FROM report.backtest"
    assert acid.map(rows.format("estimated_tonnes")) == near(
        {
            ("A", 2000, "plant_implicit"): 20,
            ("A", 2001, "plant_implicit"): 20,
            ("A", 2003, "plant_implicit"): 20,
            ("B", 2000, "default_factor"): 50,
        }
    )
    (row,) = csv.DictReader(io.StringIO(run("backtest", "--format", "csv", url=acid.url).stdout))
    assert {name: float(row[name]) for name in list(row)[2:]} == near(
        {
            "measurements": 4,
            "no_estimate": 0,
            "median_error_pct": 75,  # of 100, 50, 33 and 150
            "weighted_error_pct": 70,
            "default_median_pct": 150,
            "default_weighted_pct": 150,
        }
    )


def test_it_is_what_the_second_implementation_gives_with_that_measurement_gone(db):
    tables = oracle.invent(3)
    db.inventory.load_rows(tables)
    found = db.map(
        "SELECT m.plant, m.technology, m.fuel, m.year, m.pollutant,"
        " s.technology, s.fuel, s.portion, coalesce(estimated, 0)"
        " FROM review.backtest_estimates('a') JOIN engine.series AS s USING (series)"
        " JOIN input.measurements AS m ON measurement_id = m.id"
    )
    expected = {}
    for row in tables["measurements"]:
        key = tuple(row[name] for name in ("plant", "technology", "fuel", "year", "pollutant"))
        if streams := [other[5:] for other in found if other[:5] == key]:
            others = [other for other in tables["measurements"] if other is not row]
            without = oracle.emissions(tables | {"measurements": others})
            for stream in streams:
                expected[*key, *stream] = without.get(("a", key[0], *stream, *key[3:]), [0])[0]
    assert sum(map(bool, expected.values())) > 10
    assert {key: found[key] for key in expected} == near(expected)


def test_particles_are_estimated_from_another_size_but_never_from_themselves(acid):
    acid.load(
        activity_data=DATA + "acid,A,,,2010,100,t\nkiln,K,,,2010,100,t",
        measurements="activity,plant,year,TSP (t),PM10 (t)\nacid,A,2010,40,7\nkiln,K,2010,40,",
        factors=FACTORS + "acid,,,,TSP,0.8,t/t,T1,D\nacid,,,,PM10,0.2,t/t,T1,D\n"
        "kiln,,,,TSP,0.8,t/t,T1,D\nkiln,,,,PM10,0.2,t/t,T1,D\nkiln,,,,TSP,150,% of PM10,T2,CS",
    )
    estimates = acid.map("SELECT plant, pollutant, method, estimated_tonnes FROM report.backtest")
    assert estimates == near(
        {
            ("A", "TSP", "default_factor"): 80,
            ("A", "PM10", "ratio"): 10,  # a quarter of the measured TSP
            # Of the default's 20 t, not of the 10 t scaled to its own 40.
            ("K", "TSP", "ratio"): 30,
        }
    )
    assert acid.tonnes("plant", "pollutant = 'PM10'") == near({"A": 7, "K": 10})
