"""load, seed, history and undo."""

from pathlib import Path
from typing import Annotated

import typer

from tierfall.cli.app import app, inventory, say
from tierfall.cli.options import (
    Decimal,
    DryRun,
    Replace,
    Where,
    value_by_name,
    values_by_name,
)
from tierfall.cli.tables import Format, FormatOption, print_records
from tierfall.intake.options import LoadOptions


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
    rename: Annotated[
        list[str] | None, typer.Option(metavar="OLD=NEW", help="Read a header as another.")
    ] = None,
    sheet: Annotated[list[str] | None, typer.Option(help="Read only this worksheet.")] = None,
    visible_only: Annotated[
        bool, typer.Option("--visible-only", help="Pass over what is hidden or struck out.")
    ] = False,
    mapping: Annotated[
        str | None,
        typer.Option(
            metavar="FILE",
            help="Read the files by this TOML file, or by a shipped mapping such as annex-vi.",
        ),
    ] = None,
    suggest_mapping: Annotated[
        bool,
        typer.Option("--suggest-mapping", help="Print a mapping to start from, and load nothing."),
    ] = False,
    all_effects: Annotated[
        bool, typer.Option("--all-effects", help="List every emission that changes.")
    ] = False,
    all_notes: Annotated[
        bool, typer.Option("--all-notes", help="List every note, however many are alike.")
    ] = False,
) -> None:
    """Load tables from CSV files and workbooks: all of them, or none."""
    from tierfall.cli.summary import print_summary
    from tierfall.intake.load import load_files, mapping_to_start_from

    options = LoadOptions(
        dry_run=dry_run,
        replace=replace,
        remove=remove,
        decimal=decimal,
        encoding=encoding,
        kind=kind,
        set=value_by_name(constants, "--set"),
        where=values_by_name(where),
        ignore_columns=ignore_column or (),
        rename=value_by_name(rename, "--rename"),
        sheet=sheet or (),
        visible_only=visible_only,
        mapping=mapping,
    )
    with inventory() as connection:
        if suggest_mapping:
            print(mapping_to_start_from(connection, paths, options), end="")
        else:
            print_summary(load_files(connection, paths, options), all_effects, all_notes)


@app.command()
def seed(
    name: Annotated[str, typer.Argument(help="Such as ipcc-2006, spain or example-plants.")],
    dry_run: DryRun = False,
) -> None:
    """Load a data set that comes with tierfall."""
    from tierfall.cli.summary import print_summary
    from tierfall.intake.seeds import load_seed

    with inventory() as connection:
        print_summary(load_seed(connection, name, dry_run=dry_run))


@app.command()
def history(
    load: Annotated[int | None, typer.Argument(help="Show the changes of this load.")] = None,
    plain_sql: Annotated[
        bool, typer.Option("--sql", help="Show the changes made by plain SQL.")
    ] = False,
    form: FormatOption = Format.TABLE,
) -> None:
    """List the loads and the changes by plain SQL, or show their rows."""
    from tierfall.intake.storing.history import changes, events, how_read

    with inventory() as connection:
        rows = changes(connection, load) if plain_sql or load is not None else events(connection)
        readings = [] if load is None else how_read(connection, load)
    print_records(rows, form, ["load"])
    for files, text in readings:
        show = print if form is Format.TABLE else say  # CSV and JSON stay whole
        show(f"\nHow {files} was read:\n\n{text.rstrip()}")


@app.command()
def undo(load: int, dry_run: DryRun = False) -> None:
    """Take a load back."""
    from tierfall.cli.summary import print_summary
    from tierfall.intake.storing import undo

    with inventory() as connection:
        print_summary(undo.undo(connection, load, dry_run=dry_run))
