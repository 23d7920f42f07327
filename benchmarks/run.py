"""Times tierfall beside the pandas script, on an embedded server of its own. See docs/speed.md."""

import argparse
import csv
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import count, islice
from pathlib import Path

from extras import GRID_POINTS, write_extras
from generate import generate
from stopwatch import Stopwatch, process, seconds

import tierfall
from tierfall.database import server
from tierfall.database.embedded import Home

PANDAS = Path(__file__).with_name("pandas_inventory.py")
DUCKDB = Path(__file__).with_name("duckdb_inventory.py")
ROWS = (
    *("load", "duckdb", "sum", "questionnaire", "recompute", "plant"),
    *("report", "public", "grid", "check", "freeze", "export", "tenfold"),
)
VARIANTS = {"plain": "Each stream measured", "stacks": "With shared stacks and ratios"}
PLANT, YEAR = "plant-00007", 2020
# The yardsticks sum the whole country, so what the NFR's territory leaves out is added back.
# They know no rows of their own for the biomass of bunkers and waste.
TOTALS = """
SELECT year, nfr AS category, pollutant, sum(tonnes) AS tonnes FROM (
    SELECT year, nfr, pollutant, value * u.scale AS tonnes
    FROM report.nfr JOIN ref.units AS u ON split_part(nfr.unit, ' ', 1) = u.unit
    WHERE kind = 'category' AND value IS NOT NULL
    UNION ALL
    SELECT year, nfr, pollutant, tonnes FROM report.outside_territory
) AS parts GROUP BY 1, 2, 3
UNION ALL
SELECT year, CASE category WHEN '1D3' THEN category ELSE burned_in END, pollutant, sum(tonnes)::float8
FROM engine.category_totals WHERE convention = 'CRF' GROUP BY 1, 2, 3
"""
# These run the method again, and have no target.
UNTUNED = ("report.explanations", "report.backtest")
# A refresh writes only what differs. After this, every stored row does.
SPOIL_THE_STORE = """
UPDATE store.series SET fraction = -1; UPDATE store.inside_shares SET share = -1;
UPDATE store.measured SET share = -1; UPDATE store.runs SET fraction = -1; UPDATE store.sums SET gases = -1
"""
# The findings are timed as `check`, and the grid has a target of its own.
YEARLY_VIEWS = """
SELECT c.oid::regclass::text AS name
FROM pg_class AS c JOIN pg_attribute ON attrelid = c.oid AND attname = 'year'
WHERE relnamespace = %s::regnamespace AND relname NOT IN ('findings', 'all_findings', 'grid')
ORDER BY 1
"""


def disagreement(inventory: tierfall.Inventory, data: Path, script: Path = PANDAS) -> float:
    """The largest relative difference in any cell. A cell that only one side has counts as 1."""
    with tempfile.NamedTemporaryFile(suffix=".csv") as file:
        subprocess.run([sys.executable, script, data, file.name], check=True, capture_output=True)
        theirs = {
            (int(r["year"]), r["category"], r["pollutant"]): float(r["tonnes"])
            for r in csv.DictReader(Path(file.name).read_text().splitlines())
        }
    ours = {
        (r["year"], r["category"], r["pollutant"]): r["tonnes"] for r in inventory.query(TOTALS)
    }
    return (
        max(abs(ours[key] / theirs[key] - 1) for key in ours) if ours.keys() == theirs.keys() else 1
    )


def command(*arguments: object, statuses: tuple[int, ...] = (0,)) -> float:
    return process("-m", "tierfall", *arguments, statuses=statuses)


def settle() -> None:
    command("sql", "VACUUM ANALYZE")
    command("sql", "CHECKPOINT")


@contextmanager
def fresh_inventory(activities: int, stacks_and_ratios: bool = False) -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="tierfall-bench-") as scratch:
        os.environ.pop("TIERFALL_DATABASE_URL", None)
        os.environ["TIERFALL_HOME"] = f"{scratch}/home"
        generate(data := Path(scratch) / "data", activities, stacks_and_ratios)
        try:
            command("init")
            yield data
        finally:
            server.stop(Home())


def questionnaires(data: Path) -> Iterator[Path]:
    """One plant's last year, each time with other figures."""
    for number in count(1):
        (folder := data.parent / f"questionnaire-{number}").mkdir()
        for name in ("activity_data.csv", "measurements.csv"):
            with (data / name).open() as source, (folder / name).open("w", newline="") as target:
                rows = csv.DictReader(source)
                writer = csv.DictWriter(target, rows.fieldnames or ())
                writer.writeheader()
                own = (row for row in rows if (row["plant"], row["year"]) == (PLANT, "2024"))
                writer.writerows(row | {"value": float(row["value"]) + number} for row in own)
        yield folder


class Run:
    """One inventory, and the rows of the table that were asked for."""

    def __init__(
        self, inventory: tierfall.Inventory, data: Path, asked: argparse.Namespace
    ) -> None:
        self.inventory, self.data, self.asked = inventory, data, asked
        self.watch = Stopwatch(partial(process, PANDAS, data), settle)
        self.times: dict[str, float] = {}
        self.remarks: list[str] = []
        self.empty: set[str] = set()

    def wants(self, *rows: str) -> bool:
        return any(row in self.asked.only for row in rows)

    def load(self) -> None:
        load = partial(command, "load", self.data)
        if self.wants("load", "tenfold"):
            self.times["load"] = self.watch.row("First load, with history and totals", load, 1, 10)
        else:
            load()
        self.compare_with(PANDAS)
        if self.wants("duckdb"):
            self.compare_with(DUCKDB)
            self.watch.row("The same fallback in DuckDB", partial(process, DUCKDB, self.data), 3)
        write_extras(self.data, extras := self.data.parent / "extras")
        command("load", extras)
        settle()

    def compare_with(self, script: Path) -> None:
        if (worst := disagreement(self.inventory, self.data, script)) > 1e-9:
            sys.exit(f"tierfall and {script.name} disagree, by {worst:.2g}")
        self.remarks.append(f"{script.name} agrees with tierfall within {worst:.1g} in every cell.")

    def daily_work(self) -> None:
        row = self.watch.row
        if self.wants("sum"):
            total = partial(command, "sql", "SELECT sum(value) FROM report.nfr")
            row("`sql`: sum of all of `report.nfr`", total, 5, 0.4)
        if self.wants("questionnaire"):
            forms = list(islice(questionnaires(self.data), 3))
            row("Load one plant's questionnaire", lambda: command("load", forms.pop()), 3, 0.5)
            if self.inventory.query("TABLE store.stale"):
                sys.exit("the load left totals to be computed")
        if self.wants("recompute", "tenfold"):
            refresh = partial(command, "refresh", "--all")
            self.times["recompute"] = row("Recompute everything", refresh, 3, 3)
            self.inventory.connection.execute(SPOIL_THE_STORE)
            settle()
            row("... when every figure changes", refresh, 1, 3)
        if self.wants("plant"):
            query = "SELECT * FROM report.emissions WHERE plant = %s"
            rows = partial(self.inventory.query, query, [PLANT])
            row("One plant's rows, open connection", rows, 3, 0.03)

    def views(self) -> None:
        if self.wants("report", "public"):
            command("freeze", "first")  # for the views of submissions
            settle()
        for row, schema, target in (("report", "report", 0.3), ("public", "public_report", 0.6)):
            if self.wants(row):
                names = [view["name"] for view in self.inventory.query(YEARLY_VIEWS, [schema])]
                works = {n: partial(self.one_year, n) for n in names if n not in UNTUNED}
                title = f"One year of a view in `{schema}`"
                self.watch.slowest(title, works, target, self.asked.every_view)
        if self.wants("report"):
            for view in UNTUNED:
                self.watch.row(f"One year of `{view}`", partial(self.one_year, view), 1)
        if self.wants("grid"):
            title = f"One year of `report.grid`, {GRID_POINTS:,} points"
            self.watch.row(title, partial(self.one_year, "report.grid"), 3, 3)
        if self.empty:
            self.remarks.append(f"Timed with no rows: {', '.join(sorted(self.empty))}.")

    def one_year(self, view: str) -> None:
        """Until every row has reached the client, on an open connection."""
        query = f"SELECT * FROM {view} WHERE year = {YEAR}"
        if not self.inventory.connection.execute(query.encode()).rowcount:
            self.empty.add(view)

    def submission(self) -> None:
        if self.wants("check"):
            self.watch.row("`check`", partial(command, "check", statuses=(0, 1)), 3, 1.6)
        if self.wants("freeze"):
            names = count(2025)
            self.watch.row("`freeze`", lambda: command("freeze", next(names)), 3, 2.5)
        if self.wants("export"):
            export = partial(command, "export", "nfr", "--out", self.data.parent / "nfr.xlsx")
            self.watch.row("`export nfr`", export, 1)


def measure(variant: str, asked: argparse.Namespace) -> dict[str, float]:
    with (
        fresh_inventory(asked.activities, variant == "stacks") as data,
        tierfall.connect() as inventory,
    ):
        run = Run(inventory, data, asked)
        run.watch.start_table(f"{VARIANTS[variant]}: {asked.activities:,} activities")
        run.load()
        run.daily_work()
        run.views()
        run.submission()
        (results,) = inventory.query("SELECT count(*) FROM report.emissions")
    print(f"\n{results['count']:,} results.", *run.remarks)
    return run.times


def measure_tenfold(activities: int, base: dict[str, float]) -> None:
    with fresh_inventory(10 * activities) as data:
        memory: list[float] = []
        load = seconds(lambda: memory.append(command("load", data)))
        settle()
        refresh = seconds(lambda: command("refresh", "--all"))
    print("\nTen times the activities (targets: 12 times the time, 1,000 MB).\n")
    print(
        f"First load: {load:.0f} s, {load / base['load']:.1f} times. Loader memory: {memory[0]:.0f} MB."
    )
    print(f"Recompute everything: {refresh:.0f} s, {refresh / base['recompute']:.1f} times.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    option = parser.add_argument
    option("--only", nargs="+", choices=ROWS, default=ROWS, help="time only these rows")
    option("--quick", action="store_true", help="leave out the inventory ten times the size")
    option("--variant", choices=VARIANTS, help="run only this one of the two inventories")
    option("--activities", type=int, default=400, help="the targets are for 400")
    option("--every-view", action="store_true", help="print the time of each view")
    asked = parser.parse_args()
    if asked.quick or asked.variant == "stacks":
        asked.only = [row for row in asked.only if row != "tenfold"]
    times = {
        name: measure(name, asked) for name in ([asked.variant] if asked.variant else VARIANTS)
    }
    if "tenfold" in asked.only:
        measure_tenfold(asked.activities, times["plain"])


if __name__ == "__main__":
    main()
