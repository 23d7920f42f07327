import psycopg
import pytest
from support import DATA, MEASURED

import tierfall

SECRET = "777123"


@pytest.fixture
def secret(acid):
    acid.load(
        plants="plant,confidential\nA,yes",
        activity_data=DATA + f"acid,A,,,2010,{SECRET},kt",
        measurements=MEASURED
        + f"acid,A,,,2010,NOx,{SECRET},kt\nacid,A,,,2010,N2O,{SECRET},kt\nkiln,K,,,2010,NOx,5,kt",
    )
    acid.sql("SELECT archive.freeze('2025')")
    return acid


def leave_stale(db):
    """The views must then compute live. A mark made under a load's name is not refreshed at commit."""
    db.sql("SET LOCAL tierfall.load = 1; SELECT store.mark('{acid}')")
    assert db.sql("TABLE store.stale")


def test_an_owner_who_is_no_superuser_can_install_and_load(login, new_database, url):
    role, _ = login(url)
    with new_database(f"OWNER {role}") as (_, owned):
        as_owner = psycopg.conninfo.make_conninfo(owned, user=role, password=f"pass-{role}")
        with tierfall.connect(as_owner) as inventory:
            inventory.init()
            inventory.init()
            assert inventory.seed("example-plants").effects


@pytest.mark.parametrize("stale", [False, True])
def test_the_public_role_reaches_no_confidential_figure(login, secret, stale):
    if stale:
        leave_stale(secret)
    relations = secret.sql(
        "SELECT oid::regclass::text FROM pg_class WHERE relkind IN ('r', 'v')"
        " AND relnamespace::regnamespace::text !~ '^(pg_|information_schema|public$)'"
    )
    with psycopg.connect(
        login(secret.url, "IN ROLE tierfall_public")[1], autocommit=True
    ) as public:
        filled = set()
        for (name,) in relations:
            if name.startswith("public_report."):
                rows = public.execute(f"SELECT r::text FROM {name} AS r").fetchall()
                assert not any(SECRET in row.replace(".", "") for (row,) in rows), name
                filled |= {name.partition(".")[2]} if rows else set()
            else:
                with pytest.raises(psycopg.errors.InsufficientPrivilege):
                    public.execute(f"TABLE {name}")
        assert filled >= {
            "emissions",
            "nfr",
            "crf",
            "provinces",
            "official_cells",
            "submission_cells",
        }
        with_the_owners_rights = public.execute(
            "SELECT proname FROM pg_proc WHERE prosecdef AND has_schema_privilege(pronamespace, 'USAGE')"
            " AND pronamespace::regnamespace::text !~ '^(pg_|information_schema|public$)'"
        )
        assert with_the_owners_rights.fetchall() == []
        probe = "SELECT FROM public_report.emissions WHERE tonnes > 1e8"
        assert public.execute(probe).fetchall() == []


def test_the_public_role_can_export_the_public_tables_and_no_others(login, secret, run):
    url, out = login(secret.url, "IN ROLE tierfall_public")[1], secret.folder / "nfr.csv"
    assert run("export", "nfr", "--public", "--out", out, url=url).returncode == 0
    assert "permission denied" in run("export", "nfr", "--out", out, url=url).stderr


def test_a_reader_reads_everything_and_writes_nothing(login, secret):
    leave_stale(secret)
    with tierfall.connect(login(secret.url, "IN ROLE tierfall_reader")[1]) as reader:
        for (view,) in secret.sql("SELECT viewname FROM pg_views WHERE schemaname = 'report'"):
            reader.query(f"SELECT count(*) FROM report.{view}")
        assert reader.query("SELECT max(value) FROM report.nfr") == [{"max": int(SECRET) + 5}]
        for statement in (
            "DELETE FROM input.factors",
            "UPDATE ref.gwp SET gwp = 1",
            "DELETE FROM store.sums",
            "SELECT store.refresh()",
            "SELECT store.mark('{acid}')",
            "SELECT archive.freeze('mine')",
            "SELECT base.begin_write()",
            "SELECT * FROM tables.all_rows(NULL::pg_authid)",
        ):
            with pytest.raises(psycopg.errors.InsufficientPrivilege):
                reader.query(statement)
        with pytest.raises(psycopg.errors.InsufficientPrivilege):
            reader.load_rows({"plants": [{"plant": "mine"}]})


def test_a_loader_loads_undoes_and_freezes_under_its_own_name(login, secret):
    role, url = login(secret.url, "IN ROLE tierfall_loader")
    with tierfall.connect(url) as loader:
        loader.undo(loader.seed("example-plants").load)
        loader.query(
            "UPDATE input.plants SET name = 'x' WHERE plant = 'B'; SELECT archive.freeze('2026')"
        )
        for statement in (
            "UPDATE store.sums SET tonnes = '{}'",
            "INSERT INTO audit.changes DEFAULT VALUES",
        ):
            with pytest.raises(psycopg.errors.InsufficientPrivilege):
                loader.query(statement)
    assert secret.sql(
        "SELECT DISTINCT changed_by FROM report.history WHERE load > 2 OR load IS NULL"
    ) == [(role,)]
