"""The commands that start an inventory: init, seed, import and adopt."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from tierfall.arguments import value_by_name
from tierfall.cli.app import app, inventory, say
from tierfall.cli.load_summary import print_summary
from tierfall.cli.notes import shortened
from tierfall.cli.options import AllNotes, Decimal, DryRun, Replace, flag
from tierfall.cli.row_output import print_rows

if TYPE_CHECKING:
    from tierfall.api import Outcome

_CORRECTIONS_SHOWN = 40
Submission = Annotated[str | None, typer.Option(help="Keep as a past submission of this name.")]
Live = Annotated[bool, flag("--live", "Load as reported estimates.")]
importing = typer.Typer(no_args_is_help=True, help="Read an official file.")
app.add_typer(importing, name="import")


@app.command()
def init() -> None:
    """Create or upgrade the schema and the code lists.

    It is safe to repeat.
    """
    print_outcome(inventory().init())
    say("The inventory is ready.")


@app.command()
def seed(
    name: Annotated[str, typer.Argument(help="Such as ipcc-2006, spain or example-plants.")],
    dry_run: DryRun = False,
    all_notes: AllNotes = False,
) -> None:
    """Load a data set that comes with tierfall."""
    print_summary(inventory().seed(name, dry_run=dry_run), every_note=all_notes)


@importing.command("nfr")
def import_nfr(
    file: Path,
    submission: Submission = None,
    live: Live = False,
    decimal: Decimal = None,
    dry_run: DryRun = False,
    all_notes: AllNotes = False,
) -> None:
    """Read an Annex I workbook."""
    _import_workbooks("nfr", [file], submission, live, decimal, dry_run, all_notes)


@importing.command("crt")
def import_crt(
    files: Annotated[list[Path], typer.Argument(help="One workbook a year.")],
    submission: Submission = None,
    live: Live = False,
    decimal: Decimal = None,
    dry_run: DryRun = False,
    all_notes: AllNotes = False,
) -> None:
    """Read workbooks of the Common Reporting Tables."""
    _import_workbooks("crt", files, submission, live, decimal, dry_run, all_notes)


@importing.command("guidebook")
def import_guidebook(file: Path, all_notes: AllNotes = False) -> None:
    """Read the export of the EMEP/EEA factor database.

    Its rows are then in report.guidebook.
    """
    summary = inventory().import_files("guidebook", file)
    print_summary(summary, every_note=all_notes)
    found = summary.coverage
    assert found
    print(
        f"\nUnderstood {found.understood:,} of {found.rows:,} rows. The others, by `problem` in report.guidebook:"
    )
    for problem, count in found.problems:
        print(f"{count:7,}  {problem}")
    if found.core:
        print(
            f"Of the {found.core:,} numeric emission factors in 1.A.1, 1.A.2, 1.A.4 and sector 2,"
            f" {found.core_understood:,} are understood: {found.core_understood / found.core:.1%}."
        )


@importing.command("variables")
def import_variables(file: Path, all_notes: AllNotes = False) -> None:
    """Read the UNFCCC's list of variables, for `export etf`."""
    print_summary(inventory().import_files("variables", file), every_note=all_notes)


@app.command()
def adopt(
    context: typer.Context,
    chapter: Annotated[str, typer.Argument(help="The guidebook's chapter, such as 2.B.2.")],
    activity: Annotated[str, typer.Option(help="The activity that takes the factors.")],
    table: Annotated[
        str | None,
        typer.Argument(help="Its table, such as 3-9. Default: its Tier 1 tables, for each fuel."),
    ] = None,
    technology: Annotated[str | None, typer.Option(help="Only for this technology.")] = None,
    fuel: Annotated[list[str] | None, typer.Option(help="For this fuel. Repeatable.")] = None,
    abatement: Annotated[str | None, typer.Option(help="Only under this technique.")] = None,
    from_year: int | None = None,
    to_year: int | None = None,
    where: Annotated[
        list[str] | None,
        typer.Option(
            metavar="COLUMN=VALUE", help="Of a table's variants, such as regions, this one."
        ),
    ] = None,
    replace: Replace = False,
    dry_run: DryRun = False,
    all_notes: AllNotes = False,
) -> None:
    """Take an activity's default factors from the guidebook."""
    options = context.params | {"where": value_by_name(where, "--where")}
    del options["all_notes"]
    print_summary(inventory().adopt(**options), every_note=all_notes)


def _import_workbooks(
    name: str,
    files: list[Path],
    submission: str | None,
    live: bool,
    decimal: str | None,
    dry_run: bool,
    all_notes: bool,
) -> None:
    summary = inventory().import_files(
        name, *files, submission=submission, live=live, decimal=decimal, dry_run=dry_run
    )
    if live:
        print_summary(summary, every_note=all_notes, workbooks=files)
    else:
        say(*(summary.remarks if all_notes else shortened(summary.remarks, files)))


def print_outcome(outcome: "Outcome") -> None:
    say(*outcome.remarks)
    if outcome.corrections == []:
        say("The rules of this release change no figure of report.nfr or report.crf.")
    if not outcome.corrections:
        return
    print("Totals that the corrected rules change, summed over the years that change:")
    print_rows(
        ("table", "category", "pollutant", "from", "to", "before", "after", "unit"),
        [list(row.values()) for row in outcome.corrections[:_CORRECTIONS_SHOWN]],
    )
    if (hidden := len(outcome.corrections) - _CORRECTIONS_SHOWN) > 0:
        print(f"... and {hidden:,} more")
    say("report.corrections has them all, by year. Frozen submissions are as they were.")
