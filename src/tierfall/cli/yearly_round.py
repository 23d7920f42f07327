"""template and outstanding."""

from pathlib import Path
from typing import Annotated

import typer

from tierfall.cli.app import app, inventory, say
from tierfall.cli.tables import Format, FormatOption, print_records


@app.command()
def template(
    out: Annotated[Path, typer.Option(help="The .xlsx file to write; with --all, a folder.")],
    plant: Annotated[
        str | None, typer.Option(help="Without it or --all: blank tables of every kind.")
    ] = None,
    year: Annotated[
        int | None, typer.Option(min=1900, max=2100, help="The year that is asked for.")
    ] = None,
    every_plant: Annotated[
        bool, typer.Option("--all", help="A questionnaire for each plant that is open that year.")
    ] = False,
) -> None:
    """Write plants' questionnaires, or blank tables."""
    from tierfall.formats.questionnaire import writer as questionnaire

    if every_plant and plant is not None:
        raise typer.BadParameter("give --plant or --all, not both")
    if year is None and (every_plant or plant is not None):
        raise typer.BadParameter(f"{'--all' if every_plant else '--plant'} needs --year")
    written = str(out)
    with inventory() as connection:
        if year is not None and every_plant:
            count = len(questionnaire.write_questionnaires(connection, out, year))
            written = f"{count:,} questionnaire{'s' * (count > 1)} to {out}"
        elif year is not None and plant is not None:
            questionnaire.write_questionnaire(connection, out, plant, year)
        else:
            questionnaire.write_blank_tables(connection, out)
    say(f"Wrote {written}.")


@app.command()
def outstanding(
    year: Annotated[
        int | None,
        typer.Option(min=1900, max=2100, help="Default: the last year of the inventory."),
    ] = None,
    activity: Annotated[str | None, typer.Option(help="Only this activity.")] = None,
    form: FormatOption = Format.TABLE,
) -> None:
    """List who has not answered, and how much they emitted last time."""
    from tierfall.review import code_of
    from tierfall.review import outstanding as returns

    with inventory() as connection:
        late = returns.outstanding(connection, year, code_of(connection, "activity", activity))
    print_records(late, form, returns.COLUMNS)
    say(f"Outstanding: {len(late):,}." if late else "Nothing is outstanding.")
