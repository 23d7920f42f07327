"""Hides a fifth of an inventory's measured plant-years, and sees how near the fallback comes.

    python benchmarks/holdout.py [SEEDS]

It works on the inventory that `tierfall` connects to, in transactions that it rolls back.
"""

import random
import statistics
import sys

import tierfall

POLLUTANTS = ("NOx", "SOx", "TSP")
NO_LIMITS = {"reference_min_share": "none", "reference_max_ratio": "none"}
RULES = {
    "Nearest year, with no limits": NO_LIMITS,
    "Nearest year": {},
    "Interpolated": {"implicit_method": "interpolate"},
}
HIDE = """
UPDATE input.measurements SET quality = 'rejected'
WHERE quality <> 'rejected' AND (plant, year) IN (SELECT * FROM unnest(%s::text[], %s::integer[]))
"""
ERRORS = """
WITH estimates AS (
    SELECT plant, year, pollutant, sum(tonnes) AS tonnes FROM engine.emissions GROUP BY 1, 2, 3
)
SELECT pollutant, 100 * sum(abs(coalesce(e.tonnes, 0) - truth.tonnes)) / sum(truth.tonnes)
FROM unnest(%s::text[], %s::integer[], %s::text[], %s::float8[]) AS truth (plant, year, pollutant, tonnes)
LEFT JOIN estimates AS e USING (plant, year, pollutant)
GROUP BY pollutant
"""


def weighted_errors(
    inventory: tierfall.Inventory, seed: int, settings: dict[str, str]
) -> dict[str, float]:
    """The sum of the absolute errors over the sum of what was hidden, in per cent."""
    connection = inventory.connection
    measured = connection.execute(
        "SELECT plant, year, pollutant, sum(tonnes) FROM engine.measurements"
        " WHERE plant IS NOT NULL GROUP BY 1, 2, 3"
    ).fetchall()
    plant_years = sorted({row[:2] for row in measured})
    hidden = set(random.Random(seed).sample(plant_years, len(plant_years) // 5))
    truth = [row for row in measured if row[:2] in hidden]
    with connection.transaction(force_rollback=True):
        connection.execute(HIDE, list(map(list, zip(*hidden, strict=True))))
        for setting in settings.items():
            connection.execute(
                "INSERT INTO input.settings VALUES (%s, %s)"
                " ON CONFLICT (setting) DO UPDATE SET value = excluded.value",
                setting,
            )
        connection.execute("SELECT store.refresh()")
        return dict(
            connection.execute(ERRORS, list(map(list, zip(*truth, strict=True)))).fetchall()
        )


def medians(inventory: tierfall.Inventory, seeds: int, settings: dict[str, str]) -> list[float]:
    trials = [weighted_errors(inventory, seed, settings) for seed in range(seeds)]
    return [statistics.median(trial[pollutant] for trial in trials) for pollutant in POLLUTANTS]


if __name__ == "__main__":
    print(f"| Rule | {' | '.join(POLLUTANTS)} |\n|---|---:|---:|---:|")
    with tierfall.connect() as inventory:
        for name, settings in RULES.items():
            errors = medians(inventory, int(sys.argv[1]) if sys.argv[1:] else 20, settings)
            print(f"| {name} | {' | '.join(f'{error:.1f}' for error in errors)} |", flush=True)
