"""Units as a Spanish or an English plant engineer reads them."""

import pytest
from support import DATA, FACTORS, MEASURED, near

from tierfall.intake.validation.names import Vocabulary
from tierfall.names.spelling import Unreadable

READ = {
    "t": ["Tm", "toneladas métricas", "t de clínker", "t of steel produced", "t/año", "t per year"],
    "kt": ["miles de t", "Thousand tonnes", "1.000 t", "10³ t", "'000 tonnes", "miles de t de acero"],
    "Mt": ["millones de t", "10⁶ t", "1,000,000 t"],
    "toe": ["tep", "toneladas equivalentes de petróleo"],
    "ktoe": ["Thousand tonnes of oil equivalent", "miles de tep"],
    "tce": ["tec", "tonnes of coal equivalent"],
    "termia": ["termias", "Mcal", "termias PCI"],
    "Gcal": ["miles de termias"],
    "1000 m3": ["kNm3", "miles de Nm³", "millones de litros"],
    "GJ": ["GJ NCV", "GJ (PCI)", "GJ of net calorific value", "miles de MJ", "GJ de gas natural"],
    "GWh GCV": ["GWh PCS", "GWh(PCS)", "GWh P.C.S.", "millones de kWh PCS", "GWh PCS/año"],
    "MWh GCV": ["MWh de PCS", "MWh PCS de gas natural"],
    "TJ GCV": ["TJ (GCV)", "TJ of gross calorific value", "TJ-gross", "TJ HHV"],
    "therm GCV": ["therms (GCV)"],
}  # fmt: skip
REFUSED = {
    "ambiguous": ["te", "th", "kte", "MT", "ML", "Mm3", "km3", "ton", "therms", "MBtu", "mil t", "miles de te"],
    "may change its meaning": [
        *("t of dry matter", "t de N", "t of carbon", "t de carbón", "t of oil", "m3 de GNL"),
        *("t of CO2 equivalent", "GJ de lignito", "GWh brutos", "TJ PCS PCI", "t x 1000"),
    ],
    "only energy is gross": ["t PCS", "m3 (GCV)"],
    "unknown unit": ["tonelada corta", "megalitres", "t" * 300, "1000"],
    "has the scale": ["miles de LTO"],
}  # fmt: skip


def test_every_word_of_a_unit_counts(db):
    units = Vocabulary(db.connection).units
    for unit, spellings in READ.items():
        assert {s: units.of_activity(s, "natural-gas") for s in spellings} == dict.fromkeys(
            spellings, unit
        )
    for cause, spellings in REFUSED.items():
        for spelling in spellings:
            with pytest.raises(Unreadable, match=cause) as refusal:
                units.of_activity(spelling, "natural-gas")
            assert "did you mean" not in str(refusal.value)
    assert units.of_activity("t de carbón", "lignite") == "t"
    assert [unit for unit in units.dimensions if units.of_activity(unit) != unit] == []
    assert units.of_emission("tCO2", "CO2") == "t"
    with pytest.raises(Unreadable, match="per net energy"):
        units.of_factor("kg/MWh PCS", "CO2")


def test_oil_and_coal_equivalents_are_energy(acid):
    acid.load(
        activity_data=DATA + "kiln,,,lignite,2022,100,Thousand tonnes of oil equivalent\n"
        "kiln,,,bituminous-coal,2022,100,tonnes of coal equivalent",
        factors=FACTORS
        + "kiln,,,lignite,CO2,101,t/TJ,T1,D\nkiln,,,bituminous-coal,CO2,94.6,t/TJ,T1,D",
    )
    assert acid.tonnes("fuel") == near(
        {"lignite": 100 * 41.868 * 101, "bituminous-coal": 100 * 0.0293076 * 94.6}
    )


def test_gross_energy_needs_the_fuels_ratio(acid):
    gas = DATA + "kiln,K,,natural-gas,2022,100000,MWh de PCS"
    assert "net_to_gross" in acid.refused(data=gas)
    acid.load(
        data=gas,
        fuel_properties="fuel,net_to_gross\nnatural-gas,0.9",
        factors=FACTORS + "kiln,,,natural-gas,CO2,56.1,t/TJ,T1,D",
    )
    assert acid.tonnes("fuel") == near({"natural-gas": 360 * 0.9 * 56.1})


def test_a_spelling_with_two_meanings_is_refused_until_an_analyst_settles_it(acid):
    acid.sql("UPDATE ref.units SET aliases = aliases || '{te}' WHERE unit = 't'")  # as in 0.2.0
    table = DATA + "kiln,,,natural-gas,2022,5,te"
    assert "could be a tonne or a termia" in acid.refused(data=table)
    acid.load(data=table, aliases="list,alias,name\nunit,te,termias")
    assert acid.one("SELECT unit FROM input.activity_data") == "termia"


def test_a_unit_or_a_footnote_in_the_cell(acid):
    summary = acid.load(
        data="activity;plant;year;value;unit\n"
        "acid;A;2019;12,5 t;\nacid;A;2020;1.200 toneladas;t\nacid;A;2021;3 miles de t*;\n"
        "acid;A;2022;100¹;t\nacid;A;2023 (p);7,25 (2);t\nacid;A;2024;NO*;\nacid;A;2025;1,5e3kg;"
    )
    stored = "SELECT year, concat_ws(' ', value, unit, notation_key) FROM input.activity_data"
    assert list(acid.map(stored + " ORDER BY 1").values()) == [
        *("12.5 t", "1200 t", "3 kt", "100 t", "7.25 t", "NO", "1500 kg")
    ]
    assert (
        "read without their marks: '3 miles de t*', '100¹', '2023 (p)' and others"
        in summary.remarks[-1]
    )
    acid.load(data="activity,year,value\nkiln,2020,5 kt")
    assert acid.one("SELECT value, unit FROM input.activity_data WHERE activity = 'kiln'") == (
        5,
        "kt",
    )
    for cell, cause in {
        "5 kt": "the cell is in kt, but its unit is given as t",
        "5 aprox.": "not a number",
        "10³": "not a number",
        "5-10": "not a number",
        "(5)": "not a number",
    }.items():
        assert cause in acid.refused(data=DATA + f"acid,B,,,2019,{cell},t")
    assert "not a number in m" in acid.refused(plants="plant,stack_height\nA,150 ft")
    acid.load(plants="plant,stack_height\nA,45 m")
    assert acid.one("SELECT stack_height FROM input.plants WHERE plant = 'A'") == 45


def test_a_mix_of_gases_is_noted_unless_its_unit_says_co2e(acid):
    rows = "acid,,,,2020,HFC-mix,2,t CO2-eq\nacid,,,,2021,HFC-mix,2,tCO2e\nacid,,,,2022,HFC-mix,2000,kg"
    (note,) = acid.load(measurements=MEASURED + rows).remarks
    assert "row 4: HFC-mix is taken as CO2 equivalents" in note
    said = acid.map("SELECT year, stated_as_co2e FROM input.measurements")
    assert said == {2020: True, 2021: True, 2022: False}
    assert acid.tonnes("year") == near({2020: 2, 2021: 2, 2022: 2})
