"""Which official figures an upgrade changes, though no input does."""

import gzip
import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from tierfall.database import Connection, Row, rows_of
from tierfall.database.definitions import Definition
from tierfall.resources import MIGRATIONS
from tierfall.version import __version__

Cell = tuple[str, int, str, str]  # convention, year, category, pollutant

# Only what every release has had, and promises to keep.
_FIGURES = """
SELECT 'NFR', year, nfr, pollutant, value, unit FROM report.nfr WHERE value <> 0
UNION ALL
SELECT 'CRF', year, crf, pollutant, value, 'kt' FROM report.crf WHERE value <> 0
"""
# A sum would only repeat its rows, so it is listed only if it is a national total.
_SUMMARY = """
WITH changed AS (
    SELECT *, category IN ('NATIONAL TOTAL', 'TOTAL') AS is_total
    FROM report.corrections WHERE upgraded_at = now() AND category NOT LIKE 'COMPLIANCE TOTAL%'
)
SELECT
    convention, category, pollutant, min(year) AS first_year, max(year) AS last_year,
    sum(old_value) AS old_value, sum(new_value) AS new_value, unit
FROM changed
WHERE is_total OR (convention, category, pollutant) NOT IN (
    SELECT convention, parent, pollutant FROM changed
    JOIN ref.categories USING (convention, category) WHERE parent IS NOT NULL
)
GROUP BY is_total, convention, category, pollutant, unit
ORDER BY is_total DESC, max(abs(coalesce(change_pct, 100))) DESC, convention, category, pollutant
"""
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Baseline:
    """The figures as one release gives them, and the categories that it knows."""

    version: str
    figures: dict[Cell, tuple[float, str]]
    categories: set[tuple[str, str]]


def figures(connection: Connection) -> list[tuple[Any, ...]]:
    """Each cell that has a figure, with its value and unit."""
    return connection.execute(_FIGURES).fetchall()


def baseline(connection: Connection, version: str, rows: Iterable[Iterable[Any]]) -> Baseline:
    """To be taken before the upgrade, while the code lists are still the old ones."""
    by_cell = _by_cell(rows)
    listed = connection.execute("SELECT convention, category FROM ref.categories")
    return Baseline(version, by_cell, {*listed, *((cell[0], cell[2]) for cell in by_cell)})


def rules_of(version: str) -> Definition | None:
    """The whole schema/ of a release whose backups hold no figures."""
    kept = {p.name.removesuffix(".sql.gz"): p for p in MIGRATIONS.glob("releases/*.sql.gz")}
    path = kept.get(version)
    return Definition(path, gzip.decompress(path.read_bytes()).decode()) if path else None


def record_corrections(connection: Connection, before: Baseline) -> list[Row]:
    """Fills report.corrections. Returns its rows summed over the years, national totals first."""
    old, new = before.figures, _by_cell(figures(connection))
    # A subtotal that is new to the code lists corrects nothing.
    cells = {*old, *(cell for cell in new if (cell[0], cell[2]) in before.categories)}
    (now,) = connection.execute("SELECT now()").fetchall()[0]
    with connection.cursor().copy(
        "COPY audit.corrections (upgraded_at, old_version, new_version, convention, year, category,"
        " pollutant, old_value, new_value, unit) FROM STDIN"
    ) as copy:
        for cell in sorted(cells):
            (was, unit), (value, _) = old.get(cell, (None, "")), new.get(cell, (None, ""))
            if not math.isclose(was or 0, value or 0, rel_tol=_ROUNDING):
                labels = (now, before.version, __version__, *cell)
                copy.write_row((*labels, was, value, unit or new[cell][1]))
    return rows_of(connection, _SUMMARY)


def _by_cell(rows: Iterable[Iterable[Any]]) -> dict[Cell, tuple[float, str]]:
    return {
        (convention, year, category, pollutant): (value, unit)
        for convention, year, category, pollutant, value, unit in rows
    }
