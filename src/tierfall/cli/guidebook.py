"""import guidebook and adopt."""

from pathlib import Path
from typing import Annotated

import typer

from tierfall.cli.app import app, importing, inventory
from tierfall.cli.options import DryRun, Replace, value_by_name
from tierfall.intake.options import LoadOptions


@importing.command("guidebook")
def import_guidebook(file: Path) -> None:
    """Read the export of the EMEP/EEA factor database into report.guidebook."""
    from tierfall.cli.summary import print_summary
    from tierfall.formats.guidebook import importer as guidebook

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
) -> None:
    """Make tables of the guidebook the default factors of an activity."""
    from tierfall.cli.summary import print_summary
    from tierfall.formats.guidebook import adoption

    target = adoption.Target(
        activity,
        technology,
        fuel or (),
        abatement,
        from_year,
        to_year,
        value_by_name(where, "--where"),
    )
    options = LoadOptions(replace=replace, dry_run=dry_run)
    with inventory() as connection:
        print_summary(adoption.adopt(connection, chapter, table, target, options))
