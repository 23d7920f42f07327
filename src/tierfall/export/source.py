"""The cells to export: live or frozen, whole or public, all of one moment."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from tierfall.database import Connection, Row, rows_of
from tierfall.database.connection import snapshot
from tierfall.errors import TierfallError


@dataclass(frozen=True, kw_only=True)
class Selection:
    """Each field is the `tierfall export` option of the same name."""

    years: Sequence[int] = ()
    country: str | None = None
    submission: str | None = None
    public: bool = False
    gwp: str | None = None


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


def read_source(
    connection: Connection, convention: str, tables: Sequence[str], selection: Selection
) -> Source:
    """With `public` only the schema public_report is read, so the public role can export."""
    schema = "public_report" if selection.public else "report"
    name = selection.submission
    with snapshot(connection):
        if selection.gwp:
            connection.execute("SELECT set_config('tierfall.gwp', %s, TRUE)", [selection.gwp])
        known = {
            row["submission"]: row for row in rows_of(connection, "TABLE public_report.submissions")
        }
        if name not in known:
            others = ", ".join(sorted(filter(None, known))) or "none yet"
            raise TierfallError(f"there is no submission {name!r} (submissions: {others})")
        about = known[name]
        if name and selection.gwp and selection.gwp.upper() != about["gwp_set"]:
            raise TierfallError(
                f"the submission {name!r} keeps its own GWP set, {about['gwp_set']}"
            )
        view = f"{schema}.submission_cells" if name else f"{schema}.official_cells"
        rows = connection.execute(
            f"SELECT official_table, year, category, part, item, value, text FROM {view}"
            f" WHERE official_table = ANY(%(tables)s) {'AND submission = %(name)s' * bool(name)}".encode(),
            {"tables": list(tables), "name": name},
        )
        cells = {row[:5]: row[6] if row[5] is None else row[5] for row in rows.fetchall()}
        listed = "SELECT * FROM public_report.{} WHERE convention = %s AND position IS NOT NULL ORDER BY position"
        categories = rows_of(connection, listed.format("categories"), [convention])
        pollutants = rows_of(connection, listed.format("pollutants"), [convention])
    years = sorted({key[1] for key in cells})
    what = f"the submission {name!r}" if name else "the inventory"
    if not years:
        raise TierfallError(f"{what} has no figures for {tables[0]}")
    if absent := sorted(set(selection.years) - set(years)):
        raise TierfallError(
            f"{what} has no figures for {absent[0]}: it spans {years[0]} to {years[-1]}"
        )
    return Source(
        cells=cells,
        years=sorted(set(selection.years)) or years,
        all_years=years,
        country=selection.country or about["country"] or "",
        made=about["frozen_at"],
        gwp_set=about["gwp_set"],
        submission=name,
        categories=categories,
        pollutants=pollutants,
    )
