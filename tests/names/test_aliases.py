"""Aliases, names with two meanings, and hints."""

from support import DATA, MEASURED

ALIASES = "list,alias,name\n"


def test_aliases_serve_their_own_load_and_every_later_one(acid):
    first = acid.load(
        aliases=ALIASES + "plant,Old Works Ltd,New\nprovince,ES120,Asturias\nfuel,GN,gas natural\n"
        "actividad,Hornos,kiln\npollutant,Staub,TSP",
        plants="plant,province\nNew,ES120",
        data=DATA + "Hornos,OLD WORKS LTD,,GN,2020,5,TJ",
    )
    assert acid.one("SELECT activity, plant, fuel FROM input.activity_data") == (
        "kiln",
        "New",
        "natural-gas",
    )
    assert acid.one("SELECT name FROM input.aliases WHERE alias = 'ES120'") == "33"

    second = acid.load(
        plants="plant,stack_height\nOld Works Ltd,80",
        stack="activity,plant,year,Staub (t)\nkiln,Old Works Ltd,2020,3",
    )
    assert "an alias stands for its plant" in second.remarks[0]
    assert acid.one("SELECT plant, province FROM input.plants WHERE stack_height = 80") == (
        "New",
        "33",
    )
    assert acid.tonnes("plant, pollutant") == {("New", "TSP"): 3}

    for row, cause in {
        "plant,A,B": "the code of the plant A already",
        "plant,Z,Nowhere": "column C (name): 'Nowhere': unknown plant",
        "unit,kg,t": "a name of the unit kg already",
        "plant,Z,A\nplant,z,B": "duplicate",
        "colour,red,A": "not one of plant, activity",
    }.items():
        assert cause in acid.refused(aliases=ALIASES + row)
    acid.inventory.undo(second.load)
    acid.inventory.undo(first.load)
    assert acid.one("SELECT count(*) FROM input.aliases") == 0


def test_the_name_of_all_municipal_waste_needs_its_biogenic_share(acid):
    for name in ("residuos municipales", "Municipal waste", "RSU"):
        assert "could be all of the fuel" in acid.refused(data=DATA + f"kiln,K,,{name},2022,100,kt")
    wide = "activity,year,Residuos municipales (kt)\nkiln,2022,1\nkiln,2023,1"
    assert "1 fault" in acid.refused(data=wide)
    fossil = ["municipal-waste", "Municipal waste (non-biomass fraction)"]
    acid.load(data=DATA + "\n".join(f"kiln,,,{n},{2000 + i},1,kt" for i, n in enumerate(fossil)))

    acid.load(
        data=DATA + "kiln,K,,residuos municipales,2022,100,kt",
        fuel_properties="fuel,plant,from_year,biogenic_pct\nresiduos municipales,K,2020,50",
    )
    assert acid.sql("SELECT DISTINCT fuel FROM input.activity_data") == [("municipal-waste",)]
    for other in ("kiln,A,,RSU,2022,1,kt", "kiln,K,,RSU,2019,1,kt"):
        assert "ambiguous" in acid.refused(data=DATA + other)


def test_a_code_that_is_declared_again_in_another_spelling(acid):
    acid.load(provinces="province,note\n38.0,x\n8,x", plants="plant\nNorth-Works")
    assert acid.sql("SELECT province FROM ref.provinces WHERE note = 'x' ORDER BY 1") == [
        ("08",),
        ("38",),
    ]
    (note,) = acid.load(plants="plant\nNorth Works").remarks
    assert note.endswith("spelled much like another: 'North Works and North-Works'")


def test_a_hint_never_moves_a_figure(acid):
    acid.load(plants="plant\nAboño I\nUnit 12\nCompostilla")
    for province in ("ES51", "ES11", "Balencia", "Cataluña"):  # Valencia or Palencia?
        assert "did you mean" not in acid.refused(plants=f"plant,province\nZ,{province}")
    assert "did you mean 'asturias'" in acid.refused(plants="plant,province\nZ,Asturia").lower()
    for plant in ("Aboño II", "Unit 13", "Plant C"):
        assert "did you mean" not in acid.refused(data=DATA + f"acid,{plant},,,2020,1,t")
    assert "did you mean 'Compostilla'" in acid.refused(data=DATA + "acid,Compostila,,,2020,1,t")
    assert "PM10" not in acid.refused(data=MEASURED + "acid,A,,,2020,PM1,1,t")
    assert "did you mean" not in acid.refused(fuel_properties="fuel,ncv_gj_per_kg\ncoke,0.028")
