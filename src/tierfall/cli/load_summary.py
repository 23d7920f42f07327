"""What a load prints: its notes, its rows, and its effect on the emissions."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from tierfall.cli.app import say
from tierfall.cli.notes import shortened
from tierfall.cli.row_output import print_rows

if TYPE_CHECKING:
    from tierfall.api import LoadSummary

_EFFECTS_SHOWN = 40


def print_summary(
    summary: "LoadSummary",
    every_effect: bool = False,
    every_note: bool = False,
    workbooks: Sequence[Path] = (),
) -> None:
    notes = summary.remarks if every_note else shortened(summary.remarks, workbooks)
    say(*(f"note: {note}" for note in notes))
    rows = [
        (name, c.added, c.changed, c.unchanged, c.removed) for name, c in summary.tables.items()
    ]
    print_rows(("table", "added", "changed", "unchanged", "removed"), rows)
    effects = summary.effects if every_effect else summary.effects[:_EFFECTS_SHOWN]
    if effects:
        print("\nEmissions that change, in tonnes over the years that change:")
        print_rows(
            ("table", "category", "pollutant", "years", "before", "after"),
            [
                (
                    *(e.convention, e.category, e.pollutant),
                    f"{e.first_year}-{e.last_year}"
                    if e.first_year < e.last_year
                    else str(e.last_year),
                    *(e.before_tonnes, e.after_tonnes),
                )
                for e in effects
            ],
        )
    if hidden := len(summary.effects) - len(effects):
        print(f"... and {hidden:,} more")
    if summary.dry_run:
        say("Dry run: nothing was stored.")
    else:
        say(f"Stored as load {summary.load}." if summary.load else "Nothing changed.")
