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
