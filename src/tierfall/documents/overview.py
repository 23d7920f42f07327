"""Arranges the national totals into the charts, maps and tables of the overview."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from tierfall.database import Connection, Row, rows_of
from tierfall.documents import queries
from tierfall.documents.atlas import Atlas, Plate
from tierfall.documents.charts import Chart, Stack, chart
from tierfall.documents.confidential_figures import ConfidentialFigures

# A category is in the first of these that its code starts with.
SECTORS = ("1A1", "1A2", "1A3", "1A", "1B", "2", "3", "4", "5")
_MAPPED = ("NOx", "SOx", "PM2.5", "NH3", "NMVOC", "TSP")
_MOST_MAPS, _MOST_MISSING = 4, 15

_AIR = """
SELECT year, nfr AS category, pollutant, value, unit, kind FROM {}.nfr
WHERE (value IS NOT NULL OR notation_key = 'C') AND kind IN ('category', 'total', 'compliance')
"""
_GASES = """
SELECT
    year, crf AS category,
    CASE WHEN bool_and(notation_key IS DISTINCT FROM 'C') THEN sum(co2e_kt) END AS value,
    bool_or(value IS NOT NULL AND co2e_kt IS NULL) AS no_gwp
FROM {}.crf
WHERE (value IS NOT NULL OR notation_key = 'C') AND crf = ANY(%s)
GROUP BY year, crf
"""
_CRF_SECTORS = ["TOTAL", "1A1", "1A2", "1A3", "1A4", "1A5", "1B", "2", "3", "4", "5"]
_MISSING = """
SELECT m.*, tables.assessed_scope(p.convention, p.pollutant) AS scope, coalesce(l.name, m.plant) AS plant_name
FROM tables.all_rows(NULL::review.missing_series) AS m
JOIN ref.pollutants AS p USING (pollutant) LEFT JOIN input.plants AS l USING (plant)
ORDER BY m.activity, m.plant NULLS FIRST, m.year
"""
_KEY_CATEGORIES = """
SELECT * FROM report.key_categories
WHERE year = %s AND (key_by_level OR key_by_trend)
    AND (convention = 'CRF' OR pollutant IN ('NOx', 'NMVOC', 'SOx', 'NH3', 'PM2.5'))
ORDER BY convention, CASE convention WHEN 'NFR' THEN pollutant END, level_pct DESC, trend_pct DESC
"""


class Overview:
    """With `public`, every figure comes from the schema public_report."""

    def __init__(
        self, connection: Connection, atlas: Atlas, confidential: ConfidentialFigures, public: bool
    ) -> None:
        schema = "public_report" if public else "report"
        self._years = [year for (year,) in connection.execute("TABLE engine.years ORDER BY 1")]
        self._pollutants = rows_of(connection, queries.POLLUTANTS)
        self._air: dict[str, list[Row]] = defaultdict(list)
        for row in rows_of(connection, _AIR.format(schema)):
            self._air[row["pollutant"]].append(row)
        self._missing = [
            {**row, "plant_name": None} if row["plant"] in confidential.plants else row
            for row in rows_of(connection, _MISSING)
        ]
        gases = rows_of(connection, _GASES.format(schema), [_CRF_SECTORS])
        self.lacks_gwp = any(row["no_gwp"] for row in gases)
        charts = [self._by_sector("GHG", "kt CO2e", gases, "TOTAL")] + [
            self._by_sector(
                p["pollutant"],
                p["unit_label"],
                [row for row in self._air[p["pollutant"]] if row["kind"] != "compliance"],
                "NATIONAL TOTAL",
            )
            for p in self._pollutants
        ]
        self.charts = [chart for chart in charts if chart]
        drawn = {bar.kind for chart in self.charts for bar in chart.bars}
        self.sectors = [s for s in (*map(_kind, SECTORS), "rest", "hidden") if s in drawn]
        self.commitments = rows_of(connection, f"TABLE {schema}.commitments ORDER BY year")
        # A cell may be one plant, and shares of a total would give hidden figures away.
        self.hides_figures = bool(confidential.items)
        self.plates = [] if self.hides_figures else self._plates(atlas)
        self.key_categories = (
            rows_of(connection, _KEY_CATEGORIES, self._years[-1:])
            if self._years and not self.hides_figures
            else []
        )

    def _by_sector(self, scope: str, unit: str, rows: list[Row], total: str) -> Chart | None:
        """What the sectors that are shown leave of the total is hidden, or else of other sources."""
        totals = {row["year"]: row["value"] for row in rows if row["category"] == total}
        if not totals:
            return None
        parts: dict[int, dict[str, float]] = defaultdict(lambda: dict.fromkeys(SECTORS, 0.0))
        with_hidden = {row["year"] for row in rows if row["value"] is None}
        for row in rows:
            sector = next((s for s in SECTORS if row["category"].startswith(s)), None)
            if sector and row["value"]:
                parts[row["year"]][sector] += row["value"]
        stacks: dict[int, Stack] = {}
        for year, whole in totals.items():
            stack = {_kind(sector): value for sector, value in parts[year].items() if value}
            rest = (whole or 0) - sum(stack.values())
            if abs(rest) > 1e-9 * sum(map(abs, stack.values())):
                stack["hidden" if year in with_hidden else "rest"] = rest
            stacks[year] = "C" if whole is None else stack
        # A bar without one of its gases would pass for the whole.
        stacks |= {row["year"]: "?" for row in rows if row.get("no_gwp")}
        missing = _by_year(row for row in self._missing if row["scope"] == scope)
        return chart(scope, unit, self._years, stacks, missing=missing)

    def _plates(self, atlas: Atlas) -> list[Plate]:
        """Each is of the latest year in which no whole activity is missing, if there is one."""
        plates: list[Plate] = []
        for pollutant in _MAPPED:
            years = {row["year"] for row in self._air[pollutant] if row["value"]}
            gaps = {r["year"] for r in self._missing if r["scope"] == pollutant and not r["plant"]}
            year = max(years - gaps or years, default=None)
            if year and len(plates) < _MOST_MAPS and (plate := atlas.plate(year, pollutant)):
                plates.append(plate)
        return plates

    def missing_series(self) -> tuple[list[Row], int]:
        """Whole activities first, then plants, each with its years; and how many more there are."""
        series: dict[tuple[str, str | None], Row] = {}
        for row in self._missing:
            series.setdefault((row["activity"], row["plant"]), {**row, "years": set()})[
                "years"
            ].add(row["year"])
        rows = sorted(
            series.values(), key=lambda row: (row["plant"] is not None, -len(row["years"]))
        )
        return rows[:_MOST_MISSING], len(rows[_MOST_MISSING:])

    def commitment_charts(self) -> list[tuple[Chart, Row]]:
        """Each pollutant's compliance total from its base year on, with its latest commitment."""
        charts = []
        for pollutant in self._pollutants:
            name, unit = pollutant["pollutant"], pollutant["unit_label"]
            binding = {row["year"]: row for row in self.commitments if row["pollutant"] == name}
            if not binding:
                continue
            latest = binding[max(binding)]
            years = [year for year in self._years if year >= min(latest["base_year"], *binding)]
            stacks: dict[int, Stack] = {}
            for row in self._air[name]:
                commitment = binding.get(row["year"])
                if row["year"] in years and row["category"] == (commitment or latest)["total"]:
                    kind = {True: "met", False: "exceeded", None: "given"}[
                        commitment["met"] if commitment else None
                    ]
                    value = row["value"]
                    if commitment and commitment["tonnes"] is not None:  # on its own basis
                        value = commitment["tonnes"] * pollutant["per_tonne"]
                    stacks[row["year"]] = "C" if value is None else {kind: value}
            ceilings = {
                year: row["ceiling_tonnes"] * pollutant["per_tonne"]
                for year, row in binding.items()
                if row["ceiling_tonnes"] is not None
            }
            missing = _by_year(
                row for row in self._missing if row["scope"] == name and row["year"] in years
            )
            charts.append(
                (chart(name, unit, years, stacks, ceilings=ceilings, missing=missing), latest)
            )
        return charts


def _kind(sector: str) -> str:
    return f"sector-{sector}"


def _by_year(missing: Iterable[Row]) -> Mapping[int, list[str]]:
    activities: dict[int, set[str]] = defaultdict(set)
    for row in missing:
        activities[row["year"]].add(row["activity"])
    return {year: sorted(names) for year, names in activities.items()}
