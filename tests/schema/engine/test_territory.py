"""The EMEP area: what lies outside leaves the air pollutant tables, and nothing else."""

from support import near

import tierfall
from tierfall.database.install import installing

POWER = {
    "activities": "activity,crf,nfr\npower,1A1a,1A1a",
    "plants": "plant,province,latitude,longitude\nMadrid,28,40.4,-3.7\nTenerife,38,28.085,-16.494",
    "measurements": """
        activity,plant,year,NOx (t),CO2 (kt)
        power,Madrid,2023,1000,10
        power,Tenerife,2023,5000,50""",
}
OUTSIDE = "SELECT province, nfr, pollutant, tonnes FROM report.outside_territory"


def national_nox(db):
    return db.cell("nfr", 2023, "NATIONAL TOTAL", "NOx")


def test_a_plant_on_tenerife_leaves_the_annexes_and_stays_everywhere_else(db):
    db.load(settings="setting,value\ncountry,ES", **POWER)
    totals = ("1A1a", "NATIONAL TOTAL", "COMPLIANCE TOTAL (CLRTAP)", "COMPLIANCE TOTAL (NECD)")
    assert [db.cell("nfr", 2023, row, "NOx") for row in totals] == [1, 1, 1, 1]
    assert db.map("SELECT plant, value FROM report.point_sources") == {"Madrid": 1}
    assert db.map("SELECT latitude, tonnes FROM report.grid") == {40.45: 1000}
    assert db.map(OUTSIDE) == {("38", "1A1a", "NOx"): 5000}

    assert db.cell("crf", 2023, "1A1a", "CO2") == 60
    assert db.tonnes("plant", "pollutant = 'NOx'") == {"Madrid": 1000, "Tenerife": 5000}
    assert db.map(
        "SELECT province, in_emep, tonnes FROM report.provinces WHERE pollutant = 'NOx'"
    ) == {("28", True): 1000, ("38", False): 5000}

    db.sql("UPDATE input.plants SET province = '07' WHERE plant = 'Tenerife'")
    assert national_nox(db) == 6
    db.sql("UPDATE ref.provinces SET in_emep = FALSE WHERE province = '07'")
    assert national_nox(db) == 1


def test_provincial_data_and_proxies_take_their_emissions_and_their_fuel_out(db):
    db.load(
        activities="activity,nfr\nhomes,1A4bi\nshops,1A4ai\nfarms,1A4ci",
        activity_data="""
            activity,province,fuel,year,value,unit
            homes,28,gas-oil,2023,30,TJ
            homes,35,gas-oil,2023,10,TJ
            shops,,gas-oil,2023,200,TJ
            farms,,gas-oil,2023,7,TJ""",
        factors="category,fuel,pollutant,value,unit,tier,source_type\n1A4,gas-oil,NOx,1,kg/GJ,T1,D",
        proxies="activity,province,weight\nshops,28,17\nshops,35,2\nshops,38,1",
    )
    inside = {"1A4bi": 30, "1A4ai": 170, "1A4ci": 7, "NATIONAL TOTAL": 207}  # t, and also TJ
    assert db.map("SELECT nfr, value FROM report.nfr_activity WHERE value > 0") == near(inside)
    assert db.map(
        "SELECT nfr, value * 1000 FROM report.nfr WHERE value > 0 AND kind <> 'compliance'"
    ) == near(inside)
    assert db.map(OUTSIDE) == near(
        {("35", "1A4bi", "NOx"): 10, ("35", "1A4ai", "NOx"): 20, ("38", "1A4ai", "NOx"): 10}
    )
    (finding,) = db.findings("unallocated_in_territory")
    assert "farms" in finding["message"] and "shops" not in finding["message"]
    assert (finding["tonnes"], finding["share_pct"]) == near((7, 700 / 207))

    db.sql("DELETE FROM input.proxies WHERE province = '28'")
    assert db.cell("nfr", 2023, "1A4ai", "NOx") == "NO"


def test_a_row_whose_emissions_all_lie_outside_has_a_key_and_no_remainder(db):
    db.load(
        activities="activity,nfr\nrefinery,1A1b\npower,1A1a",
        plants="plant,province\nA,38\nB,35\nC,35\nMadrid,28",
        activity_data="activity,plant,fuel,year,value,unit\nrefinery,A,fuel-oil,2023,5,TJ",
        measurements="""
            activity,plant,year,NOx (t),SOx (t),CO (t)
            refinery,A,2023,0.1,0,
            refinery,B,2023,0.2,,
            refinery,C,2023,0.7,,
            power,A,2023,0.1,3,1e9
            power,B,2023,0.2,,
            power,Madrid,2023,0,,1e-6""",
        notation_keys="activity,pollutant,key\nrefinery,Hg,NE",
    )
    cells = db.map(
        "SELECT nfr, pollutant, coalesce(notation_key, value::text) FROM report.nfr"
        " WHERE nfr IN ('1A1a', '1A1b') AND pollutant IN ('NOx', 'SOx', 'CO', 'Hg')"
    )
    assert {key: cells.pop(("1A1b", key)) for key in ("NOx", "SOx", "CO", "Hg")} == dict.fromkeys(
        ("NOx", "SOx", "CO", "Hg"), "NO"
    )
    # Madrid runs: its zero is a true one, and its SOx was not estimated.
    assert list(map(cells.get, sorted(cells))) == ["1e-09", "NE", "0", "NE"]
    assert db.one("SELECT liquid_tj FROM report.nfr_wide WHERE nfr = '1A1b'") == "NO"


def test_another_country_may_use_the_codes_of_the_islands(db):
    db.load(**POWER)
    for tables, kilotonnes, doubted in [
        ({"provinces": "province,name\n38,S.C. TENERIFE"}, 1, False),
        ({"provinces": "province,name\n38,Isère"}, 6, True),
        ({"settings": "setting,value\ncountry,ES"}, 1, False),
        ({"settings": "setting,value\ncountry,FR"}, 6, True),
        ({"provinces": "province,in_emep\n38,yes"}, 6, False),
        ({"provinces": "province,in_emep,outside_for\n38,no,"}, 1, False),
    ]:
        db.load(**tables)
        assert (national_nox(db), bool(db.findings("territory_in_doubt"))) == (kilotonnes, doubted)


def test_the_upgrade_marks_the_islands_and_no_other_countrys_provinces(empty_url):
    with tierfall.connect(empty_url) as old, installing(old.connection) as migrate:
        migrate("0008")
        run = old.connection.execute
        for country, names, marked in [
            (None, ["Palmas, Las", "Santa Cruz de Tenerife"], ["35", "38"]),
            ("ES", ["GC", "TF"], ["35", "38"]),
            (None, ["Ille-et-Vilaine", "Isère"], []),
            ("FR", ["Palmas, Las", "Isère"], []),
        ]:
            run("SAVEPOINT released")
            run("INSERT INTO ref.provinces VALUES ('35', %s), ('38', %s), ('28', 'Madrid')", names)
            if country:
                run("INSERT INTO input.settings VALUES ('country', %s)", [country])
            migrate("0014")
            outside = run("SELECT province FROM ref.provinces WHERE NOT in_emep ORDER BY 1")
            assert [province for (province,) in outside] == marked
            run("ROLLBACK TO released")


def test_an_imported_estimate_is_inside_already_whatever_its_proxies(db):
    db.load(
        activities="activity,nfr,stand_in\nreported-1A4bi,1A4bi,yes",
        measurements="activity,year,NOx (kt)\nreported-1A4bi,2023,8",
        proxies="activity,province,weight\nreported-1A4bi,28,3\nreported-1A4bi,35,1",
    )
    assert national_nox(db) == 8
    assert db.map("SELECT province, tonnes FROM report.provinces") == {"28": 8000}
