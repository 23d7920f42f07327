"""load, seed, import, adopt, template, history and undo."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from tierfall.cli.app import app, inventory, pairs, say
from tierfall.cli.tables import Format, FormatOption, print_records
from tierfall.intake.options import LoadOptions

importing = typer.Typer(no_args_is_help=True, help="Read an official file.")
app.add_typer(importing, name="import")


class DecimalMark(StrEnum):
    POINT = "point"
    COMMA = "comma"
    POINT_ITSELF = "."
    COMMA_ITSELF = ","


DryRun = Annotated[
    bool, typer.Option("--dry-run", help="Show what would change, and store nothing.")
]
Replace = Annotated[
    bool,
    typer.Option(
        "--replace", help="Remove the stored rows of the same sets, such as old factor periods."
    ),
]
Decimal = Annotated[
    DecimalMark | None, typer.Option(help="The decimal mark, where a file leaves it open.")
]
Where = Annotated[
    list[str] | None, typer.Option(metavar="COLUMN=VALUE", help="Take only these rows.")
]


@app.command()
def load(
    paths: Annotated[list[Path], typer.Argument(metavar="PATH...", help="Files or folders.")],
    dry_run: DryRun = False,
    replace: Replace = False,
    remove: Annotated[
        bool, typer.Option("--remove", help="Remove the rows that the files name.")
    ] = False,
    decimal: Decimal = None,
    encoding: Annotated[
        str | None, typer.Option(help="The encoding of text files, such as cp850.")
    ] = None,
    kind: Annotated[
        str | None, typer.Option(help="The kind of table, where the header leaves it open.")
    ] = None,
    constants: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="COLUMN=VALUE", help="Supply a column that a file lacks."),
    ] = None,
    where: Where = None,
    ignore_column: Annotated[list[str] | None, typer.Option(help="Pass over this column.")] = None,
    all_effects: Annotated[
        bool, typer.Option("--all-effects", help="List every emission that changes.")
    ] = False,
) -> None:
    """Load tables from CSV files and workbooks: all of them, or none."""
    from tierfall.cli.summary import print_summary, progress_bar
    from tierfall.intake.load import load_files

    options = LoadOptions(
        dry_run=dry_run,
        replace=replace,
        remove=remove,
        decimal=decimal,
        encoding=encoding,
        kind=kind,
        set=pairs(constants),
        where=pairs(where),
        ignore_columns=ignore_column or (),
    )
    with inventory() as connection, progress_bar() as progress:
        summary = load_files(connection, paths, options, progress)
    print_summary(summary, all_effects)


@app.command()
def seed(
    name: Annotated[str, typer.Argument(help="spain, example-plants or ipcc-2006.")],
    dry_run: DryRun = False,
) -> None:
    """Load a data set that comes with tierfall."""
    from tierfall.cli.summary import print_summary
    from tierfall.intake.seeds import load_seed

    with inventory() as connection:
        print_summary(load_seed(connection, name, dry_run=dry_run))


@importing.command("nfr")
def import_nfr(
    file: Path,
    submission: Annotated[
        str | None, typer.Option(help="Keep it as a past submission of this name.")
    ] = None,
    live: Annotated[bool, typer.Option("--live", help="Load it as reported estimates.")] = False,
    decimal: Decimal = None,
    dry_run: DryRun = False,
) -> None:
    """Read an Annex I workbook."""
    from tierfall.cli.summary import print_summary
    from tierfall.importers.annex1 import import_live, import_submission

    if live == (submission is not None) or (dry_run and not live):
        raise typer.BadParameter("give --submission NAME or --live; --dry-run goes with --live")
    with inventory() as connection:
        if submission is None:
            print_summary(import_live(connection, file, decimal, dry_run=dry_run))
        else:
            say(*import_submission(connection, file, submission, decimal))


@importing.command("guidebook")
def import_guidebook(file: Path) -> None:
    """Read the export of the EMEP/EEA factor database into report.guidebook."""
    from tierfall.cli.summary import print_summary
    from tierfall.importers import guidebook

    with inventory() as connection:
        print_summary(guidebook.import_guidebook(connection, file))
        found = guidebook.coverage(connection)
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


@app.command()
def adopt(
    chapter: Annotated[str, typer.Argument(help="The guidebook's chapter, such as 2.B.2.")],
    table: Annotated[str, typer.Argument(help="Its table, such as 3-9.")],
    activity: Annotated[str, typer.Option(help="The activity that takes the factors.")],
    technology: Annotated[str | None, typer.Option(help="Only for this technology.")] = None,
    fuel: Annotated[list[str] | None, typer.Option(help="For this fuel. Repeatable.")] = None,
    abatement: Annotated[str | None, typer.Option(help="Only under this technique.")] = None,
    from_year: int | None = None,
    to_year: int | None = None,
    where: Where = None,
    replace: Replace = False,
    dry_run: DryRun = False,
) -> None:
    """Make a table of the guidebook the default factors of an activity."""
    from tierfall.cli.summary import print_summary
    from tierfall.importers import adoption

    target = adoption.Target(
        activity, technology, fuel or (), abatement, from_year, to_year, pairs(where)
    )
    options = LoadOptions(replace=replace, dry_run=dry_run)
    with inventory() as connection:
        print_summary(adoption.adopt(connection, chapter, table, target, options))


@app.command()
def template(
    out: Annotated[Path, typer.Option(help="The .xlsx file to write.")],
    plant: Annotated[
        str | None, typer.Option(help="Without it: blank tables of every kind.")
    ] = None,
    year: Annotated[
        int | None, typer.Option(min=1900, max=2100, help="The year that is asked for.")
    ] = None,
) -> None:
    """Write a plant's questionnaire, or blank tables."""
    from tierfall.export.questionnaire import write_blank_tables, write_questionnaire

    if plant is not None and year is None:
        raise typer.BadParameter("--plant needs --year")
    with inventory() as connection:
        if plant is None or year is None:
            write_blank_tables(connection, out)
        else:
            write_questionnaire(connection, out, plant, year)
    say(f"Wrote {out}.")


@app.command()
def history(
    load: Annotated[int | None, typer.Argument(help="Show the changes of this load.")] = None,
    plain_sql: Annotated[
        bool, typer.Option("--sql", help="Show the changes made by plain SQL.")
    ] = False,
    form: FormatOption = Format.TABLE,
) -> None:
    """List the loads and the changes by plain SQL, or show their rows."""
    from tierfall.intake.storing.history import changes, events

    with inventory() as connection:
        rows = changes(connection, load) if plain_sql or load is not None else events(connection)
    print_records(rows, form, ["load"])


@app.command()
def undo(load: int, dry_run: DryRun = False) -> None:
    """Take a load back."""
    from tierfall.cli.summary import print_summary
    from tierfall.intake.storing import undo

    with inventory() as connection:
        print_summary(undo.undo(connection, load, dry_run=dry_run))
