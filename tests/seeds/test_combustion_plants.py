"""The seed script, and the fallback on real returns: Spain's large combustion plants (EEA)."""

import os
import subprocess
import sys

import pandas as pd
from support import ROOT, near


def seeded(db, file):
    script = ROOT / "seeds/scripts/combustion_plants.py"
    environment = os.environ | {"TIERFALL_DATABASE_URL": db.url}
    subprocess.run([sys.executable, script, file], env=environment, check=True)
    assert db.one("SELECT count(*) FROM report.loads") == 1


def test_a_plant_keeps_its_id_and_a_blank_is_no_zero(db):
    file = db.folder / "invented.csv"
    file.write_text(
        "Unique_Plant_ID,PlantName,EPRTRNationalId,PostalCode,Longitude,Latitude,MemberState,ReferenceYear,"
        "Refineries,Biomass,OtherSolidFuels,LiquidFuels,NaturalGas,OtherGases,SO2,NOx,Dust\n"
        "X1,New name,7,33400,-5.9,43.5,ES,2011,False,,,,2000,,,,\n"
        "X1,Old name,,,,,ES,2010,False,,,,1000,,,50.5,\n"
    )
    seeded(db, file)
    assert db.sql("SELECT plant, name, province FROM input.plants") == [("X1", "New name", "33")]
    assert db.tonnes("year", "pollutant = 'NOx'") == near({2010: 50.5, 2011: 101})
    assert db.tonnes("year", "pollutant = 'TSP'") == near({2010: 0.89, 2011: 1.78})


def test_spains_plants(db, shared, run):
    file = shared / "data/combustion-plants-spain.csv"
    seeded(db, file)
    returns = pd.read_csv(file).rename(columns={"SO2": "SOx", "Dust": "TSP"})
    assert db.one("SELECT count(*) FROM input.plants") == 259
    assert db.map(
        "SELECT year, pollutant, sum(tonnes) FROM report.emissions WHERE method = 'measured' GROUP BY 1, 2"
    ) == near(returns.groupby("ReferenceYear")[["NOx", "SOx", "TSP"]].sum().stack().to_dict())

    dust = db.map("SELECT year, pollutant, value FROM report.nfr WHERE nfr = 'NATIONAL TOTAL'")
    assert all(dust[year, "PM10"] <= dust[year, "TSP"] for year in range(2004, 2016))

    said = run("explain", "--nfr", "1A1a", "--year", 2010, "--pollutant", "PM10", url=db.url).stdout
    assert len(said.splitlines()) <= 60 and "smaller streams" in said and "--all" in said
