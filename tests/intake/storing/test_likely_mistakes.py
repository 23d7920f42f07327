"""Loads that are legal, but are likely not what was meant, say so."""

CAPTURED = "activity,plant,year,pollutant,value,unit\nkiln,Birch,2021,CO2,40000,t"
NAMES = {"activities": "activity,crf,nfr\nkiln,1A2f,1A2f", "plants": "plant\nAlder\nBirch"}
MAPPING = """
[[table]]
kind = "measurements"
set = {{ activity = "kiln", pollutant = "NOx", unit = "t", year = "2021" }}
columns = {{ Site = "plant", NOx = "value" }}
{}
"""


def test_measurements_under_a_name_of_capture_get_a_note(db):
    db.load(**NAMES)

    def noted(name, **options):
        summary = db.load({"dry_run": True, **options}, **{name: CAPTURED})
        assert "measurements" in summary.tables
        return any("--kind recoveries" in remark for remark in summary.remarks)

    assert noted("co2_captured") and noted("CO2 recuperado")
    assert not noted("stack") and not noted("co2_captured", kind="measurements")


def test_a_condition_of_a_mapping_that_no_row_meets_gets_a_note(db):
    db.load(**NAMES)

    def notes(condition):
        (mapping := db.folder / "mapping.toml").write_text(MAPPING.format(condition))
        options = {"dry_run": True, "mapping": str(mapping)}
        summary = db.load(options, register="Site,NOx\nAlder,1\nBirch,2")
        return [
            remark.partition("no row has ")[2]
            for remark in summary.remarks
            if "no row has" in remark
        ]

    assert notes('where_not = { Site = "Adler" }') == ["Site = 'Adler', which where_not names"]
    assert notes('where = { Site = ["Alder", "Brich"] }') == ["Site = 'Brich', which where names"]
    assert notes('where_not = { Site = "alder" }') == []


def test_a_programs_word_for_a_blank_is_no_technique_and_no_facility(db):
    db.load(**NAMES, abatement="activity,plant,pollutant,technique\nkiln,Alder,NOx,SCR")
    factor = {"activity": "kiln", "value": 1, "unit": "kg/t", "tier": "T2", "source_type": "CS"}
    techniques = {"NOx": "SCR", "SOx": "NA", "CO": float("nan")}
    remarks = db.inventory.load_rows(
        {
            "plants": [{"plant": plant, "facility_id": "n/a"} for plant in ("Alder", "Birch")],
            "factors": [factor | {"pollutant": p, "abatement": t} for p, t in techniques.items()],
        }
    ).remarks
    assert db.map("SELECT pollutant, abatement FROM input.factors") == techniques | {"CO": None}
    assert db.sql("SELECT DISTINCT facility_id FROM input.plants") == [(None,)]
    idle, facility = remarks
    assert idle.startswith("no plant has the technique 'NA', so the factors that name it apply")
    assert facility.endswith("rows 1-2: read as no facility_id: 'n/a'")


def test_a_mapping_adds_up_several_files_but_not_a_file_and_its_copy(db):
    db.load(**NAMES)
    (mapping := db.folder / "mapping.toml").write_text(MAPPING.format('repeats = "sum"'))
    files = {"stack-1": "Site,NOx\nAlder,1", "stack-2": "Site,NOx\nAlder,2"}
    refusal = db.refused({"mapping": mapping}, **files, again=files["stack-1"])
    assert "stack-1.csv: this is a copy of" in refusal
    db.load({"mapping": mapping}, **files)
    assert db.tonnes("plant") == {"Alder": 3}
