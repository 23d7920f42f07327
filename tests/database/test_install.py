"""init, and what it must never destroy."""

import dataclasses
from pathlib import Path

import pytest
from support import MEASURED, near

import tierfall
from tierfall import TierfallError
from tierfall.database import versions
from tierfall.database.backup import backup, restore
from tierfall.database.definitions import Definition, definitions
from tierfall.database.install import install


def release_with(file, old, new):
    """The files of schema/ as some other release might have them."""
    files = [
        dataclasses.replace(f, sql=f.sql.replace(old, new)) if f.path.match(file) else f
        for f in definitions()
    ]
    assert files != definitions()
    return files


# PostgreSQL cannot put a column into the middle of a view in place.
def rebuilding_release():
    return release_with("report/nfr.sql", "t.year, t.nfr,", "t.year, 1 AS edition, t.nfr,")


def test_init_again_changes_nothing_and_a_fresh_inventory_has_no_history(examples):
    def state():
        emissions = sorted(examples.sql("TABLE report.emissions"), key=repr)
        comment = examples.one("SELECT col_description('public_report.nfr'::regclass, 1)")
        return emissions, comment, examples.one("SELECT count(*) FROM report.history")

    before = state()
    examples.sql("COMMENT ON COLUMN public_report.nfr.year IS 'As an earlier release had it.'")
    examples.inventory.init()
    assert state() == before
    assert examples.sql("SELECT FROM report.history WHERE load IS NULL") == []


def test_a_release_that_corrects_the_method_renews_the_stored_results(examples):
    query = "SELECT sum(tonnes) FROM report.emissions WHERE pollutant = 'SOx' AND method = 'plant_factor'"
    before = examples.one(query)
    install(
        examples.connection,
        release_with("2_candidates/mass_balances.sql", "/ 100 * 2 *", "/ 100 * 4 *"),
    )
    assert examples.one(query) == near(2 * before)


def test_a_rebuild_keeps_the_analysts_views_and_grants(login, examples):
    role, _ = login(examples.url)
    examples.sql(
        f"""CREATE VIEW public.nox WITH (security_barrier) AS SELECT year, value FROM report.nfr
            WHERE (nfr, pollutant) = ('2B2', 'NOx');
        CREATE VIEW report."my last" AS SELECT max(year) AS year FROM public.nox WHERE value > 0;
        COMMENT ON VIEW public.nox IS 'Mine: 100%';
        GRANT SELECT ON public.nox, report.crf TO {role}; GRANT SELECT (year) ON report.nfr TO {role}"""
    )
    install(examples.connection, rebuilding_release())
    assert examples.one("SELECT DISTINCT edition FROM report.nfr") == 1
    assert examples.one('TABLE report."my last"') == 2015
    assert examples.one(
        "SELECT obj_description('public.nox'::regclass), has_table_privilege(%s, 'public.nox', 'SELECT'),"
        " has_table_privilege(%s, 'report.crf', 'SELECT'), has_column_privilege(%s, 'report.nfr', 'year', 'SELECT'),"
        " has_table_privilege(%s, 'report.nfr', 'SELECT')",
        *[role] * 4,
    ) == ("Mine: 100%", True, True, True, False)
    examples.sql(
        "UPDATE input.factors SET value = 1 WHERE id = (SELECT min(id) FROM input.factors)"
    )
    assert examples.sql(
        "SELECT FROM report.history WHERE load IS NULL"
    )  # the triggers are back too


def test_a_retired_view_takes_its_grants_along_unless_an_analyst_made_them(login, db):
    role, _ = login(db.url)
    retired = Definition(Path("retired.sql"), "CREATE OR REPLACE VIEW engine.retired AS SELECT 1")
    install(db.connection, [retired, *definitions()])
    db.sql(f"GRANT SELECT ON engine.retired TO {role}")
    with pytest.raises(TierfallError, match=rf"the grant on TABLE engine\.retired to {role}"):
        db.inventory.init()
    db.sql(f"REVOKE SELECT ON engine.retired FROM {role}")
    assert db.one("SELECT has_table_privilege('tierfall_reader', 'engine.retired', 'SELECT')")
    function = "CREATE OR REPLACE FUNCTION engine.retired() RETURNS integer RETURN 1"
    install(db.connection, [dataclasses.replace(retired, sql=function), *definitions()])
    assert db.one("SELECT to_regclass('engine.retired')") is None


def test_a_name_that_the_team_has_used_is_never_overwritten(db):
    db.sql("CREATE VIEW report.later AS SELECT 1 AS figure")
    later = Definition(
        Path("later.sql"), "CREATE OR REPLACE VIEW report.later AS SELECT 2 AS figure"
    )
    with pytest.raises(TierfallError, match=r"needs the name report\.later"):
        install(db.connection, [later, *definitions()])
    assert db.one("TABLE report.later") == 1


def test_a_rebuild_stops_and_names_what_it_cannot_keep(db):
    db.sql("CREATE MATERIALIZED VIEW public.kept AS SELECT * FROM report.nfr")
    with pytest.raises(TierfallError, match="materialized view kept"):
        install(db.connection, rebuilding_release())
    assert db.sql("SELECT * FROM public.kept UNION ALL SELECT * FROM report.nfr") == []


def test_a_rebuild_stops_if_an_analysts_view_no_longer_fits(db):
    install(db.connection, rebuilding_release())
    db.sql("CREATE VIEW public.editions AS SELECT edition FROM report.nfr")
    with pytest.raises(TierfallError, match=r"public\.editions cannot be put back"):
        db.inventory.init()
    assert db.sql("TABLE public.editions") == []


@pytest.mark.parametrize(
    "newer",
    [
        "UPDATE public.tierfall_version SET version_num = '9999'",
        "COMMENT ON TABLE public.tierfall_version IS 'installed by tierfall 99.0.0'",
    ],
)
def test_a_newer_database_is_refused(db, run, newer):
    db.sql(newer)
    for command in (["init"], ["check"], ["sql", "SELECT 1"]):
        done = run(*command, url=db.url)
        assert done.returncode == 1 and "newer than this program" in done.stderr


def test_the_revisions_are_one_chain_in_the_order_of_their_names(db):
    assert versions.installed(db.connection) == (versions.revisions()[-1], tierfall.__version__)


def test_a_backup_of_the_first_format_opens_whole(empty_url):
    with tierfall.connect(empty_url) as inventory:
        restore(inventory.connection, Path(__file__).parent / "format-1.backup")
        (kept,) = inventory.query(
            """SELECT (SELECT sum(tonnes) FROM report.emissions WHERE pollutant = 'N2O') AS live,
                (SELECT sum(tonnes) FROM report.submission_emissions WHERE pollutant = 'N2O') AS frozen,
                (SELECT array_agg(command ORDER BY load) FROM report.loads) AS loads,
                (SELECT count(*) FROM report.history WHERE load IS NULL) AS by_sql,
                (SELECT count(*) FROM report.all_findings WHERE accepted_because IS NOT NULL) AS accepted"""
        )
        assert kept == {
            "live": near(16.0),
            "frozen": near(15.0),
            "loads": ["load rows", "load rows"],
            "by_sql": 2,
            "accepted": 1,
        }
        inventory.undo(2)
        assert (
            inventory.query("SELECT FROM report.recalculations('2025') WHERE pollutant = 'N2O'")
            == []
        )


def test_init_and_restore_list_the_figures_that_a_corrected_rule_changes(acid):
    install(
        acid.connection,
        release_with("report/nfr.sql", "t.value,", "t.value * 2 AS value,"),
    )
    acid.load(
        measurements=MEASURED
        + "acid,A,,,2010,NOx,3,kt\nacid,A,,,2011,NOx,4,kt\nacid,A,,,2011,N2O,1,t"
    )
    backup(acid.connection, file := acid.folder / "before the correction")
    for upgrade in (install, lambda connection: restore(connection, file, overwrite=True)):
        listed = [tuple(row.values()) for row in upgrade(acid.connection).corrections]
        assert listed[0] == ("NFR", "NATIONAL TOTAL", "NOx", 2010, 2011, near(14), near(7), "kt")
        assert {row[2] for row in listed} == {"NOx"}
        assert acid.map(
            "SELECT year, change_pct FROM report.corrections WHERE category = '2B2'"
        ) == {
            2010: near(-50),
            2011: near(-50),
        }
    assert install(acid.connection).corrections is None


def test_init_corrects_a_shipped_row_of_a_code_list_unless_an_analyst_wrote_it(db):
    db.load(provinces="province,name\n35,Ille-et-Vilaine")
    db.sql(  # as an earlier release might have shipped it
        """ALTER TABLE ref.provinces DISABLE TRIGGER record_update;
        UPDATE ref.provinces SET name = 'Oviedo' WHERE province = '33'"""
    )
    db.inventory.init()
    names = db.map("SELECT province, name FROM ref.provinces WHERE province IN ('33', '35')")
    assert names == {"33": "Asturias", "35": "Ille-et-Vilaine"}
    db.sql("UPDATE ref.provinces SET name = 'Asturies' WHERE province = '33'")
    assert db.sql("SELECT new_values ->> 'name' FROM report.history WHERE load IS NULL") == [
        ("Asturies",)
    ]


def test_a_report_that_fails_bars_neither_a_backup_nor_the_upgrade_that_mends_it(acid):
    acid.load(measurements=MEASURED + "acid,A,,,2010,NOx,3,kt")
    acid.sql(
        "UPDATE audit.installation SET fingerprint = 'older'; ALTER VIEW report.crf RENAME value TO kt"
    )
    assert backup(acid.connection, acid.folder / "backup") == []
    outcome = install(acid.connection)
    assert outcome.corrections is None and "could not be computed" in outcome.remarks[0]
    assert acid.cell("nfr", 2010, "2B2", "NOx") == 3
