"""The commands that collect the year's data: template, load, history, undo and outstanding."""

from pathlib import Path
from typing import Annotated

import typer

from tierfall.arguments import value_by_name, values_by_name
from tierfall.cli.app import app, inventory, say
from tierfall.cli.load_summary import print_summary
from tierfall.cli.options import AllNotes, Decimal, DryRun, OneActivity, Replace, flag, year_option
from tierfall.cli.row_output import Format, FormatOption, print_listing, print_records


@app.command()
def template(
    out: Annotated[Path, typer.Option(help="The .xlsx file to write; with --all, a folder.")],
    plant: Annotated[
        str | None, typer.Option(help="Without it or --all: blank tables of every kind.")
    ] = None,
    year: Annotated[int | None, year_option("The year that is asked for.")] = None,
    every_plant: Annotated[
        bool, flag("--all", "A questionnaire for each plant that is open that year.")
    ] = False,
) -> None:
    """Write plants' questionnaires, or blank tables."""
    count = len(inventory().template(out, plant=plant, year=year, all=every_plant))
    say(
        f"Wrote {count:,} questionnaire{'s' * (count > 1)} to {out}."
        if every_plant
        else f"Wrote {out}."
    )


@app.command()
def load(
    context: typer.Context,
    paths: Annotated[list[Path], typer.Argument(metavar="PATH...", help="Files or folders.")],
    dry_run: DryRun = False,
    replace: Replace = False,
    remove: Annotated[bool, flag("--remove", "Remove the rows that the files name.")] = False,
    decimal: Decimal = None,
    encoding: Annotated[
        str | None, typer.Option(help="The encoding of text files, such as cp850.")
    ] = None,
    kind: Annotated[
        str | None, typer.Option(help="The kind of table, where the header leaves it open.")
    ] = None,
    set: Annotated[
        list[str] | None,
        typer.Option(metavar="COLUMN=VALUE", help="Supply a column that a file lacks."),
    ] = None,
    where: Annotated[
        list[str] | None,
        typer.Option(
            metavar="COLUMN=VALUE",
            help="Take only these rows. A column that is named twice may have either value.",
        ),
    ] = None,
    ignore_column: Annotated[list[str] | None, typer.Option(help="Pass over this column.")] = None,
    rename: Annotated[
        list[str] | None, typer.Option(metavar="OLD=NEW", help="Read a header as another.")
    ] = None,
    sheet: Annotated[list[str] | None, typer.Option(help="Read only this worksheet.")] = None,
    visible_only: Annotated[
        bool, flag("--visible-only", "Pass over what is hidden or struck out.")
    ] = False,
    mapping: Annotated[
        str | None,
        typer.Option(
            metavar="FILE",
            help="Read the files by this TOML file, or by a shipped mapping such as annex-vi.",
        ),
    ] = None,
    suggest_mapping: Annotated[
        bool, flag("--suggest-mapping", "Print a mapping to start from, and load nothing.")
    ] = False,
    all_effects: Annotated[
        bool, flag("--all-effects", "List every emission that changes.")
    ] = False,
    all_notes: AllNotes = False,
) -> None:
    """Load CSV files and workbooks: all of them, or none."""
    options = context.params | {
        "set": value_by_name(set, "--set"),
        "where": values_by_name(where),
        "ignore_column": ignore_column or (),
        "rename": value_by_name(rename, "--rename"),
        "sheet": sheet or (),
    }
    for name in ("paths", "suggest_mapping", "all_effects", "all_notes"):
        del options[name]
    if suggest_mapping:
        print(inventory().suggest_mapping(*paths, **options), end="")
    else:
        print_summary(inventory().load(*paths, **options), all_effects, all_notes)


@app.command()
def history(
    load: Annotated[int | None, typer.Argument(help="Show the changes of this load.")] = None,
    plain_sql: Annotated[bool, flag("--sql", "Show the changes made by plain SQL.")] = False,
    form: FormatOption = Format.TABLE,
) -> None:
    """List the loads and the changes by plain SQL, or their rows."""
    rows = inventory().history(load, sql=plain_sql)
    print_records(rows, form, rows.columns)
    show = print if form is Format.TABLE else say  # CSV and JSON stay whole
    for remark in rows.remarks:
        show(f"\n{remark}")


@app.command()
def undo(load: int, dry_run: DryRun = False, all_notes: AllNotes = False) -> None:
    """Take a load back."""
    print_summary(inventory().undo(load, dry_run=dry_run), every_note=all_notes)


@app.command()
def outstanding(
    year: Annotated[int | None, year_option("Default: the last year of the inventory.")] = None,
    activity: OneActivity = None,
    form: FormatOption = Format.TABLE,
) -> None:
    """List who has not answered, and what they emitted last time."""
    print_listing(inventory().outstanding(year=year, activity=activity), form)
