"""template and outstanding."""

from pathlib import Path
from typing import Annotated

import typer

from tierfall.cli.app import app, inventory, say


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
