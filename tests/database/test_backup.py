import json
import zipfile

import pytest
from support import DATA

import tierfall
from tierfall import TierfallError
from tierfall.database.backup import backup, restore

EVERYTHING = [
    f"SELECT md5(string_agg(r::text, '' ORDER BY r::text COLLATE \"C\")) FROM report.{view} AS r"
    for view in (
        "emissions",
        "history",
        "loads",
        "submissions",
        "submission_cells",
        "submission_emissions",
    )
]


def test_a_backup_goes_to_the_embedded_server_and_back_with_everything(acid, empty_url, home, run):
    acid.load(
        plants='plant,name\n"O\'Neil; --","tab\there \\N =1+1 ñ"',
        activity_data=DATA + "acid,A,,,2010,0.1,t",
        measurements="activity,plant,year,NOx (kg)\nacid,A,2010,0.30000000000000004",
    )
    acid.sql("SELECT archive.freeze('2025'); DELETE FROM input.plants WHERE plant = 'K'")
    there, back = acid.folder / "there.backup", acid.folder / "back.backup"
    assert run("backup", there, url=acid.url).returncode == 0
    assert run("restore", there, home=home).returncode == 0
    assert run("backup", back, home=home).returncode == 0
    assert run("restore", back, url=empty_url).returncode == 0
    with tierfall.connect(empty_url) as copy:
        assert [copy.query(query) for query in EVERYTHING] == [
            acid.inventory.query(query) for query in EVERYTHING
        ]
        assert copy.load_rows({"plants": [{"plant": "new"}]}).load == 3
        assert copy.undo(2).tables["plants"].removed == 1
    assert there.stat().st_mode & 0o077 == 0


def test_restore_overwrites_only_when_told_and_keeps_the_analysts_views(acid):
    acid.sql("CREATE VIEW public.mine AS SELECT count(*) FROM report.loads")
    file = acid.folder / "b"
    assert "public.mine" in backup(acid.connection, file)[0]
    acid.load(plants="plant\nlater")
    with pytest.raises(TierfallError, match="--overwrite"):
        restore(acid.connection, file)
    assert acid.one("TABLE public.mine") == 2
    restore(acid.connection, file, overwrite=True)
    assert acid.one("TABLE public.mine") == 1


def test_a_damaged_backup_changes_nothing(examples):
    backup(examples.connection, file := examples.folder / "b")
    damaged = bytearray(file.read_bytes())
    damaged[len(damaged) // 2 : len(damaged) // 2 + 50] = bytes(50)
    file.write_bytes(damaged)
    before = examples.one("SELECT count(*) FROM report.emissions")
    with pytest.raises(TierfallError, match="damaged"):
        restore(examples.connection, file, overwrite=True)
    assert examples.one("SELECT count(*) FROM report.emissions") == before


def test_a_backup_that_was_edited_or_is_malformed_is_refused_in_one_line(acid):
    backup(acid.connection, file := acid.folder / "b")
    with zipfile.ZipFile(file) as archive:
        members = {name: archive.read(name).decode() for name in archive.namelist()}
    plants, manifest = members["input.plants.tsv"], json.loads(members["manifest.json"])
    first_format = {"format": "tierfall backup 1", "version": "0.2.0", "revision": "0008"}

    def with_manifest(content):
        return {"manifest.json": json.dumps(content)}

    edits = {
        "input.plants.tsv does not match its hash": {
            "input.plants.tsv": plants.replace("Kiln", "Oven")
        },
        "input.plants.tsv has 2 rows, and had 3": {"input.plants.tsv": plants.partition("\n")[2]},
        "it has no audit.changes.tsv": {"audit.changes.tsv": None},
        "does not match its own hash": with_manifest(manifest | {"members": {}}),
        "no valid 'sha256'": with_manifest(
            manifest | {"format": "tierfall backup 1", "sha256": None}
        ),
        "newer than this program": with_manifest(manifest | {"format": "tierfall backup 3"}),
        "is not JSON": {"manifest.json": "{"},
        "is not a JSON object": with_manifest([]),
        "no valid 'revision'": with_manifest(manifest | {"revision": 8}),
        "no valid 'tables'": with_manifest(manifest | {"tables": ["input.plants"]}),
        "columns of 'input.plants'": with_manifest(manifest | {"tables": {"input.plants": 5}}),
        "lacks table 'archive.cells'": with_manifest(first_format | {"tables": {}}),
    }
    for cause, edit in edits.items():
        with zipfile.ZipFile(file, "w") as archive:
            for name, text in (members | edit).items():
                if text is not None:
                    archive.writestr(name, text)
        with pytest.raises(TierfallError, match=cause) as refusal:
            restore(acid.connection, file, overwrite=True)
        assert "\n" not in str(refusal.value)
    assert acid.one("SELECT name FROM input.plants WHERE plant = 'K'") == "Kiln K"
