import json

import psycopg
import pytest
from support import DATA, FACTORS, MEASURED, ROOT, Bench, near

from tierfall import TierfallError, connect, review
from tierfall.formats.cell_source import Selection
from tierfall.formats.crt.crf_writer import export_crf
from tierfall.formats.official import export

SPLIT = (
    "SELECT change_tonnes, from_activity_data, from_factor, from_method"
    " FROM report.recalculations('2025') WHERE category = %s"
)


@pytest.fixture
def frozen(acid):
    """100 t of N2O: 1,000 t of acid at 0.1 t/t."""
    acid.load(
        activity_data=DATA + "acid,A,,,2010,1000,t", factors=FACTORS + "acid,,,,N2O,0.1,t/t,T1,D"
    )
    review.freeze(acid.connection, "2025", "AR4")
    return acid


@pytest.mark.parametrize(
    ("tables", "split"),
    [
        ({"a": DATA + "acid,A,,,2010,1200,t"}, (20, 20, 0, 0)),
        ({"f": FACTORS + "acid,,,,N2O,0.15,t/t,T1,D"}, (50, 0, 50, 0)),
        (
            {"a": DATA + "acid,A,,,2010,1200,t", "f": FACTORS + "acid,,,,N2O,0.15,t/t,T1,D"},
            (80, 20, 60, 0),
        ),
        ({"m": MEASURED + "acid,A,,,2010,N2O,70,t"}, (-30, 0, 0, -30)),
        (
            {"a": DATA + "acid,A,,,2010,1200,t", "f": FACTORS + "acid,,,,N2O,0.05,t/t,T2,CS"},
            (-40, 20, 0, -60),
        ),
        ({"a": DATA + "acid,B,,,2010,300,t"}, (30, 30, 0, 0)),
        ({"a": "activity,crf\nacid,2C1"}, (-100, 0, 0, -100)),
    ],
)
def test_a_change_is_split_into_activity_data_factor_and_method(frozen, tables, split):
    frozen.load(**tables)
    assert frozen.one(SPLIT, "2B2") == frozen.one(SPLIT, "2B") == pytest.approx(split)
    live = review.diff(frozen.connection, "2025")
    review.freeze(frozen.connection, "2026")
    assert review.diff(frozen.connection, "2025", "2026") == live
    assert review.diff(frozen.connection, "2026") == []


def test_a_submission_cannot_be_changed(frozen):
    for statement in [
        "UPDATE archive.cells SET value = 0",
        "DELETE FROM archive.results",
        "TRUNCATE archive.series",
        "DELETE FROM archive.submissions",
        "INSERT INTO archive.cells VALUES ('2025', 'Annex I', 1999, '2B2', '', 'NOx', 1, NULL, FALSE)",
        "SELECT archive.freeze('2025')",
        "DELETE FROM archive.cell_series",
        "INSERT INTO archive.cell_series VALUES ('2025', 'CRT', '', '', '', '{}', '{}', '{}')",
    ]:
        with pytest.raises(psycopg.IntegrityError):
            frozen.sql(statement)


def test_a_submission_keeps_its_figures_methods_and_gwp_set(frozen):
    frozen.load(settings="setting,value\ngwp,AR6", measurements=MEASURED + "acid,A,,,2010,N2O,70,t")
    assert frozen.one("SELECT tonnes, method FROM report.submission_emissions") == (
        near(100),
        "default_factor",
    )
    export_crf(frozen.connection, path := frozen.folder / "crf.csv", Selection(submission="2025"))
    assert "Table10,2010,TOTAL,,Total CO2e,29.8\n" in path.read_text()
    with pytest.raises(TierfallError, match="keeps its own GWP set, AR4"):
        export_crf(frozen.connection, path, Selection(submission="2025", gwp="AR5"))


def test_a_submission_is_the_live_data_as_it_stood(acid):
    acid.load(
        activity_data=DATA + "acid,A,,,2010,1000,t\nacid,A,,,2012,900,t\nkiln,K,,wood,2011,5,TJ",
        factors=FACTORS + "acid,,,,N2O,0.1,t/t,T1,D\nkiln,,,wood,CO2,112,t/TJ,T1,D",
        measurements=MEASURED + "acid,A,,,2012,NOx,7,t",
        energy_balance="fuel,year,flow,value,unit\ncoke,2009,imports,5,TJ\ncoke,2010,imports,5,TJ",
    )
    review.freeze(acid.connection, "2025")
    for live, kept, columns in (
        (
            "official_cells",
            "submission_cells",
            "official_table, year, category, part, item, value, text",
        ),
        (
            "emissions",
            "submission_emissions",
            "activity, plant, fuel, year, pollutant, tonnes, method, factor",
        ),
    ):
        rows = [
            sorted(acid.sql(f"SELECT ROW({columns})::text FROM report.{view}"))
            for view in (live, kept)
        ]
        assert rows[0] == rows[1] != []
    assert acid.one("SELECT category FROM report.submission_emissions WHERE fuel = 'wood'") == "1D3"


def test_the_gwp_set_of_a_session_is_neither_frozen_nor_exported_and_stays_the_session_s(frozen):
    frozen.sql("SET tierfall.gwp = 'AR6'")
    path = frozen.folder / "crf.csv"
    with frozen.connection.transaction():
        assert review.freeze(frozen.connection, "2026")[0].endswith("the GWP set AR5")
        assert export(frozen.connection, "crf", path, Selection())[-1].endswith("the GWP set AR5")
        assert frozen.one("SELECT base.gwp_set()") == "AR6"
    assert "Table10,2010,TOTAL,,Total CO2e,26.5\n" in path.read_text()
    query = "SELECT value FROM report.submission_cells WHERE (submission, official_table, category, part, item) = %s"
    assert frozen.one(query.replace("%s", "('2026', 'Table10', 'TOTAL', '', 'Total CO2e')")) == 26.5


def test_errors_are_counted_and_with_strict_refuse(frozen, login):
    def errors(connection=frozen.connection, **options):
        path.unlink(missing_ok=True)
        return export(connection, "nfr", path, Selection(**options))[-1]

    path = frozen.folder / "nfr.csv"
    assert errors(strict=True) == "no error stands"
    frozen.load(measurements=MEASURED + "acid,A,,,2010,PM10,9,t\nacid,A,,,2010,TSP,1,t")
    assert errors() == "1 error stands: `tierfall check` lists them"
    with pytest.raises(TierfallError, match="--strict: 1 error stands"):
        errors(strict=True)
    assert not path.exists()
    with pytest.raises(psycopg.errors.CheckViolation, match="nothing was frozen"):
        review.freeze(frozen.connection, "2026", strict=True)
    assert review.freeze(frozen.connection, "2026")[1].startswith("1 error stands")
    _, url = login(frozen.url, "IN ROLE tierfall_public")
    with connect(url) as public:
        connection = public.connection
        assert "errors were not counted" in errors(connection, public=True)
        assert errors(connection, public=True, submission="2025", strict=True).startswith(
            "no error stood"
        )
        for submission, why in ((None, "cannot run the checks"), ("2026", "1 error stood")):
            with pytest.raises(TierfallError, match=why):
                errors(connection, public=True, submission=submission, strict=True)


def test_an_option_of_another_table_is_refused(frozen):
    for table, option, message in (
        ("nfr", {"thresholds": True}, "--thresholds does not go with nfr: it is for lps"),
        ("crf", {"by_facility": True}, "--by-facility does not go with crf"),
        ("crt", {"version": "v2.0"}, "--version does not go with crt"),
        ("lps", {"compare": "2025"}, "--compare does not go with lps"),
        ("etf", {}, "etf needs --template"),
        ("crf", {"years": [1999]}, "no figures for 1999: it spans 2010 to 2010"),
        ("crf", {"submission": "2024"}, r"no submission '2024' \(submissions: 2025\)"),
    ):
        with pytest.raises(TierfallError, match=message):
            export(frozen.connection, table, frozen.folder / "out.csv", Selection(**option))


def changes(db, pollutant):
    """The change and its three causes, in each category that activities name here."""
    rows = db.sql(
        "SELECT category, change_tonnes, from_activity_data, from_factor, from_method"
        " FROM report.recalculations('2025') WHERE pollutant = %s AND change_tonnes <> 0"
        " AND category IN ('1A2f', '1D3', '2B2', 'NATIONAL TOTAL')",
        pollutant,
    )
    return {category: pytest.approx(split, abs=1e-9) for category, *split in rows}


def test_a_biogenic_share_and_a_recovery_are_no_change_in_activity_data(acid):
    acid.load(
        activity_data=DATA + "kiln,K,,coke,2010,10,TJ",
        factors=FACTORS + "kiln,,,coke,CO2,100,t/TJ,T1,D\nkiln,,,coke,CH4,1,t/TJ,T1,D",
    )
    review.freeze(acid.connection, "2025")
    acid.load(fuel_properties="fuel,biogenic_pct\ncoke,30")
    assert changes(acid, "CO2") == {"1A2f": [-300, 0, -300, 0], "1D3": [300, 0, 0, 300]}
    assert changes(acid, "CH4") == {}
    acid.load(
        activity_data=DATA + "kiln,K,,coke,2010,12,TJ",
        recoveries="activity,plant,year,pollutant,value,unit,biogenic\n"
        "kiln,K,2010,CO2,40,t,no\nkiln,K,2010,CO2,60,t,yes",
    )
    # 12 TJ give 840 t that are fossil, less 40 t captured and 60 t of biogenic CO2 stored.
    assert changes(acid, "CO2")["1A2f"] == [-260, 200, -400, -60]
    assert changes(acid, "CH4") == {"1A2f": [2, 2, 0, 0]}


def test_only_what_is_inside_the_emep_area_is_a_cause_in_nfr(acid):
    acid.load(
        activity_data=DATA + "acid,A,,,2010,1000,t\nacid,B,,,2010,500,t",
        factors=FACTORS + "acid,,,,NOx,0.1,t/t,T1,D",
    )
    review.freeze(acid.connection, "2025")
    acid.sql("UPDATE ref.provinces SET in_emep = FALSE WHERE province = '46'")
    acid.load(activity_data=DATA + "acid,A,,,2010,1100,t\nacid,B,,,2010,900,t")
    assert changes(acid, "NOx") == {key: [-40, 10, 0, -50] for key in ("2B2", "NATIONAL TOTAL")}


def test_an_imported_crt_is_compared_in_its_greenhouse_gases_and_not_with_an_annex(frozen):
    def keep(name, table, **values):
        cell = {"official_table": table, "year": 2010, "category": "2B2"}
        cells = [cell | {"item": item, "value": value} for item, value in values.items()]
        frozen.sql(
            "SELECT archive.import_cells(%s, 'ES', 'f', '', %s::json)", name, json.dumps(cells)
        )

    keep("crt", "CRT", N2O=0.08, NOx=1)
    keep("annex", "Annex I", NOx=1)
    rows = review.diff(frozen.connection, "crt")
    assert {row["convention"] for row in rows} == {"CRF"}
    (row,) = (row for row in rows if row["category"] == "2B2")
    assert (row["pollutant"], row["change_tonnes"], row["from_method"]) == ("N2O", near(20), None)
    with pytest.raises(psycopg.errors.InvalidParameterValue, match="nothing to compare"):
        review.diff(frozen.connection, "crt", "annex")


def test_a_submission_of_release_0_2_0_is_compared_and_what_it_hid_stays_hidden(
    empty_url, run, tmp_path
):
    assert run("restore", ROOT / "tests/released/0.2.0.backup", url=empty_url).returncode == 0
    with connect(empty_url) as inventory:
        db = Bench(inventory, empty_url, tmp_path)
        old = db.one("SELECT max(submission) FROM report.submissions WHERE imported_from IS NULL")
        review.freeze(db.connection, "new")
        hidden, shown_again = db.one(
            "SELECT count(*), count(n.value) FROM public_report.submission_cells AS o"
            " JOIN public_report.submission_cells AS n USING (official_table, year, category, part, item)"
            " WHERE (o.submission, o.text, n.submission) = (%s, 'C', 'new')",
            old,
        )
        assert hidden > 0 and shown_again == 0
        rows = [row for row in review.diff(db.connection, old, "new") if row["change_tonnes"]]
        causes = [
            row["from_activity_data"] + row["from_factor"] + row["from_method"] for row in rows
        ]
        assert causes == pytest.approx([row["change_tonnes"] for row in rows]) and rows
        with pytest.raises(TierfallError, match="never counted"):
            export(
                db.connection, "nfr", tmp_path / "nfr.csv", Selection(submission=old, strict=True)
            )
