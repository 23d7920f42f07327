"""The layout of schema/: see its README."""

import re

from support import ROOT

from tierfall.database.definitions import definitions, names_in
from tierfall.database.rebuild import SCHEMAS

# The SQL schemas of each layer, lowest first.
LAYERS = (
    "ref input audit base",
    "engine store",
    "tables",
    "review checks",
    "submissions archive",
    "report public_report",
)
RANKS = {schema: rank for rank, line in enumerate(LAYERS) for schema in line.split()}
FILES = {file.path.relative_to(ROOT / "schema"): file for file in definitions()}
PACKED = re.compile(
    r"\b(amounts|year_list|inside_tonnes|packed_runs|packed_sums|store\.(series|runs|sums|measured))\b"
)
TUNING = re.compile(r"hashtext|fingerprint|OFFSET 0|SET (enable_|jit|work_mem)|\bstore\.\w")
# Each object's definition, as the server has it.
USES = """
SELECT v.oid::regclass::text, pg_get_viewdef(v.oid) FROM pg_class AS v WHERE relkind = 'v'
UNION ALL
SELECT oid::regproc::text, pg_get_functiondef(oid) FROM pg_proc WHERE prokind = 'f'
UNION ALL
SELECT aggfnoid::text, aggtransfn::text FROM pg_aggregate
"""


def backward_uses(db):
    ours = {name for file in FILES.values() for name in file.names}
    exists = "SELECT to_regclass(%s) IS NOT NULL OR to_regproc(%s) IS NOT NULL"
    return sorted(
        (user, used)
        for user, text in db.sql(USES)
        if user in ours
        for used in names_in(text)
        if RANKS.get(used.partition(".")[0], 0) > RANKS[user.partition(".")[0]]
        and db.one(exists, used, used)
    )


def test_a_layer_uses_only_those_before_it(db):
    assert set(RANKS) == set(SCHEMAS)
    assert backward_uses(db) == []

    db.sql(
        "CREATE OR REPLACE FUNCTION engine.points(of_trait text) RETURNS integer LANGUAGE plpgsql AS"
        " $$BEGIN EXECUTE 'TABLE report.nfr'; END$$;"
        " CREATE OR REPLACE VIEW base.gwp AS SELECT pollutant, 1::numeric AS gwp FROM tables.gases"
    )
    assert backward_uses(db) == [("base.gwp", "tables.gases"), ("engine.points", "report.nfr")]


def test_an_objects_schema_is_its_folder_and_its_name_is_its_file():
    for path, file in FILES.items():
        schema = [part for part in path.parts if part in RANKS][-1:]
        assert file.names in ([], [".".join([*schema, path.stem])]), path
        assert path.parts[0] == "roles" or RANKS[path.parts[0]] == RANKS[schema[0]], path


def test_every_file_states_its_purpose_and_rule_and_a_view_its_grain():
    for path, file in FILES.items():
        assert file.sql.startswith("-- Purpose:") and "\n-- Rule:" in file.sql, path
        assert not file.views or "\n-- Grain:" in file.sql, path


def test_only_the_engine_and_the_archive_know_of_packed_arrays():
    packing = {
        path.parent.as_posix()
        for path, file in FILES.items()
        if PACKED.search(re.sub("--.*", "", file.sql))
    }
    assert packing == {"engine/results", "engine/store", "submissions/archive"}


def test_no_rule_of_the_method_deals_in_hashes_or_planner_settings():
    rules = {path: file for path, file in FILES.items() if path.parent.name[:1].isdigit()}
    assert rules and [path for path, file in rules.items() if TUNING.search(file.sql)] == []


def test_a_header_names_only_what_exists(db):
    headers = "\n".join(re.findall(r"--.*", "".join(file.sql for file in FILES.values())))
    named = {name for name in re.findall(r"\b\w+\.\w+", headers) if name.partition(".")[0] in RANKS}
    missing = "SELECT name FROM unnest(%s::text[]) AS name WHERE to_regclass(name) IS NULL AND to_regproc(name) IS NULL"
    assert db.sql(missing, sorted(name for name in named if name[-1] != "L")) == []
