"""The names that tierfall knows without being told: of pollutants, and of its data sets."""

import pytest

from tierfall import TierfallError
from tierfall.resources import SEEDS

HEADER = "activity,plant,year,pollutant,value,unit\n"


def test_a_pollutant_is_read_with_its_formula_only_if_both_agree(db):
    db.load(
        activities="activity,crf,nfr\npower,1A1a,1A1a",
        plants="plant\nNorth",
        down=HEADER
        + "power,North,2023,Dióxido de carbono (CO2),500,t\n"
        + "power,North,2023,Óxidos de azufre (SOx/SO2),3,t",
        across="activity,plant,year,Metano (CH4) (kg)\npower,North,2023,2000",
    )
    assert db.tonnes("pollutant") == {"CO2": 500, "SOx": 3, "CH4": 2}

    others = ["PM10 (TSP)", "CO2 (biomass)", "Metano (CO2)", "Óxidos de azufre (SO2/NO2)"]
    refusal = db.refused(down=HEADER + "\n".join(f"power,North,2022,{p},1,t" for p in others))
    assert [p for p in others if f"{p!r}: unknown pollutant" not in refusal] == []


def test_only_data_sets_can_be_seeded_and_the_manual_lists_each(db):
    with pytest.raises(TierfallError, match="no data set 'code-lists'") as refusal:
        db.inventory.seed("code-lists")
    offered = str(refusal.value).partition("choose ")[2].split(", ")
    manual = (SEEDS / "README.md").read_text(encoding="utf-8")
    assert "spain" in offered and [n for n in offered if f"[`{n}`]" not in manual] == []
