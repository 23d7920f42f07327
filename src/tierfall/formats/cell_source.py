"""The cells to export: live or frozen, whole or public, all of one moment."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from tierfall.database import Connection, Row, rows_of
from tierfall.database.connection import snapshot
from tierfall.errors import TierfallError

_SUBMISSION = "SELECT * FROM public_report.submissions WHERE submission IS NOT DISTINCT FROM %s"


@dataclass(frozen=True, kw_only=True)
class Selection:
    """Each field is the `tierfall export` option of the same name."""

    years: Sequence[int] = ()
    country: str | None = None
    submission: str | None = None
    public: bool = False
    gwp: str | None = None
    strict: bool = False
    compare: str | None = None
    template: Path | None = None
    thresholds: bool = False
    by_facility: bool = False
    version: str | None = None

    @property
    def subject(self) -> str:
        return f"the submission {self.submission!r}" if self.submission else "the inventory"

    def years_among(self, known: list[int]) -> list[int]:
        """Those asked for, oldest first, or else all."""
        if known and (absent := sorted(set(self.years) - set(known))):
            raise TierfallError(
                f"{self.subject} has no figures for {absent[0]}: it spans {known[0]} to {known[-1]}"
            )
        return [year for year in known if year in self.years or not self.years]


@dataclass(frozen=True)
class Source:
    cells: dict[tuple[str, int, str, str, str], float | str]
    years: list[int]  # those to export, oldest first
    all_years: list[int]
    country: str
    made: datetime
    gwp_set: str | None
    submission: str | None
    categories: list[Row]
    pollutants: list[Row]

    @property
    def remarks(self) -> list[str]:
        """What whoever submits the workbook should know."""
        return [] if self.country else ["the country is blank: add --country, or load the setting"]

    def cell(
        self, table: str, year: int, category: str, item: str, part: str = ""
    ) -> float | str | None:
        return self.cells.get((table, year, category, part, item))


@contextmanager
def reading(connection: Connection, selection: Selection) -> Iterator[Row]:
    """One snapshot, under the selection's GWP set. Yields its row of public_report.submissions.

    The session's own choice of GWP set is put aside: behind a pooler it may be another client's.
    """
    name = selection.submission
    with snapshot(connection), gwp_set(connection, selection.gwp):
        if not (found := rows_of(connection, _SUBMISSION, [name])):
            known = connection.execute("SELECT submission FROM public_report.submissions")
            others = ", ".join(sorted(other for (other,) in known if other)) or "none yet"
            raise TierfallError(f"there is no submission {name!r} (submissions: {others})")
        about = found[0]
        if name and selection.gwp and selection.gwp.upper() != about["gwp_set"]:
            raise TierfallError(
                f"the submission {name!r} keeps its own GWP set, {about['gwp_set']}"
            )
        if selection.public and selection.compare and not name and about["has_secrets"]:
            _require_imported(connection, selection.compare)
        yield about


def _require_imported(connection: Connection, compared: str) -> None:
    """Only `freeze` hides what the difference with a frozen submission would give away."""
    if any(row["gwp_set"] for row in rows_of(connection, _SUBMISSION, [compared])):
        raise TierfallError(
            f"the difference between {compared!r} and the live data could give a confidential figure"
            " away: freeze first, and export that with --submission"
        )


@contextmanager
def gwp_set(connection: Connection, name: str | None) -> Iterator[None]:
    """Within a transaction: use this GWP set, or with None the inventory's."""
    choose = "SELECT set_config('tierfall.gwp', %s, TRUE)"
    [(before,)] = connection.execute("SELECT current_setting('tierfall.gwp', TRUE)")
    connection.execute(choose, [name or ""])
    yield
    connection.execute(choose, [before or ""])


def read_source(
    connection: Connection,
    convention: str,
    tables: Sequence[str],
    selection: Selection,
    *,
    every_year: bool = False,
) -> Source:
    """The cells of the selected years; of all years if asked, or for the trends of Table10.

    With `public` only the schema public_report is read, so the public role can export.
    """
    schema = "public_report" if selection.public else "report"
    every_year = every_year or "Table10" in tables
    name = selection.submission
    with reading(connection, selection) as about:
        years = selection.years_among(about["years"] or [])
        query = (
            "SELECT official_table, year, category, part, item, value, text"
            f" FROM {schema}.{'submission_cells' if name else 'official_cells'}"
            " WHERE official_table = ANY(%(tables)s)" + " AND submission = %(name)s" * bool(name)
        )
        cells: dict[tuple[str, int, str, str, str], float | str] = {}
        # One year at a time: only an equality reaches the hiding, which is worked out by year.
        for year in [None] if every_year or not selection.years else set(selection.years):
            rows = connection.execute(
                (query + " AND year = %(year)s::integer" * bool(year)).encode(),
                {"tables": list(tables), "name": name, "year": year},
            )
            cells |= {row[:5]: row[6] if row[5] is None else row[5] for row in rows.fetchall()}
        listed = "SELECT * FROM public_report.{} WHERE convention = %s AND position IS NOT NULL ORDER BY position"
        categories = rows_of(connection, listed.format("categories"), [convention])
        pollutants = rows_of(connection, listed.format("pollutants"), [convention])
    if not cells:
        raise TierfallError(f"{selection.subject} has no figures for {tables[0]}")
    return Source(
        cells=cells,
        years=years,
        all_years=about["years"],
        country=selection.country or about["country"] or "",
        made=about["frozen_at"],
        gwp_set=about["gwp_set"],
        submission=name,
        categories=categories,
        pollutants=pollutants,
    )
