"""One method for each command. The command line calls nothing else.

Modules are imported where they are needed, so that a query does not pay for the loader.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self, Unpack

from tierfall import arguments
from tierfall.arguments import YEARS, ExportArguments, as_list, require, require_among
from tierfall.database import Connection, Row, rows_of
from tierfall.database.connection import chosen_url
from tierfall.database.location import Server, is_like_new, url_of
from tierfall.database.versions import require_current
from tierfall.intake.options import LoadArguments, LoadOptions
from tierfall.refusals import database_refusals
from tierfall.results import Explanation, Findings, Rows, SqlResult

if TYPE_CHECKING:
    from sqlalchemy import ClauseElement, Engine

    from tierfall.database.install import Outcome
    from tierfall.formats.file_import import ImportSummary
    from tierfall.intake.reading.records import Records
    from tierfall.intake.storing.recording import LoadSummary

    __all__ = ["ImportSummary", "Inventory", "LoadSummary", "Outcome", "connect"]


def connect(url: str | None = None) -> Inventory:
    """The inventory at `url`, or at TIERFALL_DATABASE_URL, or else the embedded one."""
    inventory = Inventory(url=url)
    inventory.connection = inventory.db.connect()
    return inventory


class Inventory:
    """Each call is one transaction. Given no connection, it opens one when it first needs it."""

    def __init__(self, connection: Connection | None = None, *, url: str | None = None) -> None:
        if connection:
            self.connection, url = connection, url_of(connection)
        self.db = Server(chosen_url(url))

    @cached_property
    def connection(self) -> Connection:
        """The psycopg connection, in autocommit mode."""
        return self.db.connect()

    @cached_property
    def engine(self) -> Engine:
        """An SQLAlchemy engine on the same database, with connections of its own."""
        from tierfall.database.alchemy import engine_beside

        return engine_beside(self._current())

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        if "engine" in vars(self):
            self.engine.dispose()
        if "connection" in vars(self):
            self.connection.close()

    def _current(self) -> Connection:
        require_current(self.connection)
        return self.connection

    # Start an inventory

    def init(self) -> Outcome:
        """Create or upgrade the schema and the code lists."""
        from tierfall.database.install import install

        return install(self.connection)

    def seed(self, name: str, *, dry_run: bool = False) -> LoadSummary:
        """Load one of the data sets that come with tierfall."""
        from tierfall.intake.seeds import load_seed

        return load_seed(self._current(), name, dry_run=dry_run)

    @database_refusals()
    def import_files(
        self,
        format: str,
        *paths: str | Path,
        submission: str | None = None,
        live: bool = False,
        decimal: str | None = None,
        dry_run: bool = False,
    ) -> ImportSummary:
        """Read official files. `format` is nfr, crt, guidebook or variables."""
        from tierfall.formats.file_import import import_catalogue, import_workbooks

        require_among("the format", format, arguments.Import)
        files = [Path(path) for path in paths]
        require(len(files) == 1 or (files and format == "crt"), "give one file, or several for crt")
        if format not in ("nfr", "crt"):
            require(not (submission or live or decimal or dry_run), f"{format} takes no options")
            return import_catalogue(self._current(), format, files[0])
        require(
            submission is None if live else submission is not None and not dry_run,
            "give --submission NAME or --live; --dry-run goes with --live",
        )
        return import_workbooks(self._current(), format, files, submission, decimal, dry_run)

    @database_refusals()
    def adopt(
        self,
        chapter: str,
        table: str | None = None,
        *,
        activity: str,
        technology: str | None = None,
        fuel: str | Iterable[str] | None = None,
        abatement: str | None = None,
        from_year: int | None = None,
        to_year: int | None = None,
        where: Mapping[str, str] | None = None,
        replace: bool = False,
        dry_run: bool = False,
    ) -> LoadSummary:
        """Make tables of the guidebook the default factors of an activity."""
        from tierfall.formats.guidebook.adoption import Target, adopt

        fuels = as_list(fuel)
        target = Target(activity, technology, fuels, abatement, from_year, to_year, where or {})
        options = LoadOptions(replace=replace, dry_run=dry_run)
        return adopt(self._current(), chapter, table, target, options)

    # Collect the year's data

    @database_refusals()
    def template(
        self,
        out: str | Path,
        *,
        plant: str | None = None,
        year: int | None = None,
        all: bool = False,
    ) -> list[Path]:
        """Write one plant's questionnaire, all plants', or blank tables. Returns the files."""
        from tierfall.formats.questionnaire import writer

        require_among("--year", year, YEARS)
        require(not all or plant is None, "give --plant or --all, not both")
        if all or plant is not None:
            require(year, f"{'--all' if all else '--plant'} needs --year")
        if year and all:
            return writer.write_questionnaires(self._current(), Path(out), year)
        if year and plant is not None:
            writer.write_questionnaire(self._current(), Path(out), plant, year)
        else:
            writer.write_blank_tables(self._current(), Path(out))
        return [Path(out)]

    def load(self, *paths: str | Path, **options: Unpack[LoadArguments]) -> LoadSummary:
        """Load files or folders, all or nothing. Raises LoadRefused, which lists the faults."""
        from tierfall.intake.load import load_files

        chosen = LoadOptions(**options)
        return load_files(self._current(), paths, chosen)

    def load_rows(
        self, tables: Mapping[str, Records], **options: Unpack[LoadArguments]
    ) -> LoadSummary:
        """Load rows or data frames by kind, such as {"plants": [{"plant": "A"}]}, all or nothing."""
        from tierfall.intake.load import load_rows

        return load_rows(self._current(), tables, LoadOptions(**options))

    def suggest_mapping(self, *paths: str | Path, **options: Unpack[LoadArguments]) -> str:
        """The text of a mapping to start from, for one file. Nothing is loaded."""
        from tierfall.intake.load import mapping_to_start_from

        return mapping_to_start_from(self._current(), paths, LoadOptions(**options))

    @database_refusals()
    def history(self, load: int | None = None, *, sql: bool = False) -> Rows:
        """List the loads, or the rows that one load changed, or those that plain SQL changed."""
        from tierfall.intake.storing.history import history

        return history(self._current(), load, sql)

    def undo(self, load: int, *, dry_run: bool = False) -> LoadSummary:
        """Take a load back."""
        from tierfall.intake.storing.undo import undo

        return undo(self._current(), load, dry_run=dry_run)

    @database_refusals()
    def outstanding(self, *, year: int | None = None, activity: str | None = None) -> Rows:
        """List who has not answered, and how much they emitted last time."""
        from tierfall.review.listings import outstanding

        require_among("--year", year, YEARS)
        return outstanding(self._current(), year, activity)

    # Check the figures

    @database_refusals()
    def check(
        self,
        *,
        severity: str | None = None,
        check: str | Iterable[str] | None = None,
        activity: str | None = None,
        plant: str | None = None,
        year: int | None = None,
        accepted: bool = False,
    ) -> Findings:
        """Run the quality checks, and list every finding. Errors come first."""
        from tierfall.review import code_of, findings
        from tierfall.review.listings import with_summary

        require_among("--severity", severity, arguments.Severity)
        require_among("--year", year, YEARS)
        connection = self._current()
        found = findings(
            connection,
            code_of(connection, "activity", activity),
            accepted=accepted,
            severity=severity and str(severity),
            checks=as_list(check),
            plant=code_of(connection, "plant", plant),
            year=year,
            connect=self.db.connect if is_like_new(connection) else None,
        )
        return with_summary(connection, found)

    @database_refusals()
    def explain(
        self,
        *,
        year: int,
        pollutant: str,
        activity: str | None = None,
        plant: str | None = None,
        nfr: str | None = None,
        crf: str | None = None,
        all: bool = True,
    ) -> Explanation:
        """Show the arithmetic of a figure. With all=False, only that of its largest streams."""
        from tierfall.review.listings import explain

        require(
            [activity, nfr, crf].count(None) == 2 and (activity or not plant),
            "give one of --activity, --nfr and --crf; --plant goes with --activity",
        )
        return explain(self._current(), year, pollutant, activity, plant, nfr, crf, all)

    @database_refusals()
    def accept(self, *findings: str, reason: str) -> None:
        """Accept findings, by their ids. Each stays accepted until its figures change."""
        from tierfall.review import accept

        require(findings, "give the findings to accept")
        accept(self._current(), findings, reason)

    @database_refusals()
    def reconcile(self, *, status: str | None = None) -> Rows:
        """Count the published figures by how they compare, or list those of one status."""
        from tierfall.review.listings import reconcile

        return reconcile(self._current(), status)

    @database_refusals()
    def backtest(self, *, activity: str | None = None) -> Rows:
        """Compare each measurement with what the fallback would have estimated without it."""
        from tierfall.review.listings import backtest

        return backtest(self._current(), activity)

    # Submit

    @database_refusals()
    def freeze(
        self, name: str, *, gwp: str | None = None, strict: bool = False, alone: bool = False
    ) -> list[str]:
        """Keep the results as a submission, which can never be changed. Returns the remarks."""
        from tierfall.review import freeze

        require_among("--gwp", gwp := gwp and gwp.upper(), arguments.GwpSet)
        return freeze(self._current(), str(name), gwp, strict=strict, alone=alone)

    @database_refusals()
    def diff(
        self, old: str, new: str | None = None, *, year: int | Iterable[int] | None = None
    ) -> Rows:
        """List the recalculations from one submission to another, or to the live data."""
        from tierfall.review import diff

        rows = diff(self._current(), old, new, as_list(year))
        return Rows(rows, f"{len(rows):,} cells differ.")

    @database_refusals()
    def export(self, table: str, out: str | Path, **options: Unpack[ExportArguments]) -> list[str]:
        """Write the official file nfr, lps, grid, crt, crf or etf. Returns the remarks."""
        from tierfall.formats.official import export, selection_of

        require_among("the table", table := table.lower(), arguments.Export)
        require_among("--gwp", (gwp := options.get("gwp")) and gwp.upper(), arguments.GwpSet)
        return export(self._current(), table, Path(out), selection_of(options))

    @database_refusals()
    def sheet(
        self,
        activity: str | None = None,
        *,
        out: str | Path,
        lang: str = "en",
        public: bool = False,
    ) -> Path:
        """Write the methodology sheet of one activity, or of all. Returns the page to open."""
        from tierfall.documents.pages import write_all_sheets, write_sheet

        require_among("--lang", lang, arguments.Language)
        if activity is None:
            return write_all_sheets(self._current(), Path(out), lang, public=public)
        write_sheet(self._current(), activity, Path(out), lang, public=public)
        return Path(out)

    # Look after the database

    @database_refusals()
    def backup(self, path: str | Path) -> list[str]:
        """Write the whole inventory to one file. Returns the remarks."""
        from tierfall.database.backup import backup

        return backup(self._current(), Path(path))

    @database_refusals()
    def restore(self, path: str | Path, *, overwrite: bool = False) -> Outcome:
        """Read a backup into an empty database."""
        from tierfall.database.backup import restore

        return restore(self.connection, Path(path), overwrite=overwrite)

    @database_refusals()
    def refresh(self, *, all: bool = False) -> int:
        """Store the results again. Returns the number of activities that were recomputed."""
        return int(self._current().execute("SELECT store.refresh(%s)", [all]).fetchall()[0][0])

    def sql(
        self,
        query: str | None = None,
        *,
        file: str | Path | None = None,
        spreadsheet: bool = False,
        each: Callable[[SqlResult], object] | None = None,
    ) -> Rows:
        """Run statements, and return the rows of them all, or else pass each result to `each`."""
        from tierfall.database.statements import run_sql

        require((query is None) != (file is None), "give a query or --file, and not both")
        text = Path(file).read_text(encoding="utf-8-sig") if file else query or ""
        return run_sql(self.connection, text, spreadsheet, each)

    def query(
        self, sql: str | ClauseElement, parameters: Sequence[Any] | Mapping[str, Any] | None = None
    ) -> list[Row]:
        """Run a select(), or SQL with %s or %(name)s placeholders. Returns rows as dictionaries."""
        if not isinstance(sql, str):
            from tierfall.database.alchemy import compiled

            sql, parameters = compiled(sql, parameters)
        return rows_of(self._current(), sql, parameters)

    def psql(self, *options: str, replace_process: bool = False) -> int:
        """Run psql and return its exit status, or let psql take the place of this process."""
        return self.db.run_psql(options, replace_process)
