"""explain."""

from typing import Annotated

import typer

from tierfall.cli.app import app, inventory
from tierfall.cli.tables import Format, FormatOption, print_records
from tierfall.errors import TierfallError


@app.command()
def explain(
    year: Annotated[int, typer.Option()],
    pollutant: Annotated[str, typer.Option()],
    activity: Annotated[str | None, typer.Option(help="Explain this activity's streams.")] = None,
    plant: Annotated[str | None, typer.Option(help="Only this plant's.")] = None,
    nfr: Annotated[str | None, typer.Option(help="Explain a cell of this NFR row.")] = None,
    crf: Annotated[str | None, typer.Option(help="Explain a cell of this CRF category.")] = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Every stream and line, however long that is.")
    ] = False,
    form: FormatOption = Format.TABLE,
) -> None:
    """Show the arithmetic of a figure, its inputs, and the candidates that lost."""
    from tierfall import review
    from tierfall.review.narration import LISTED, narrate

    if [activity, nfr, crf].count(None) != 2 or (plant and not activity):
        raise typer.BadParameter(
            "give one of --activity, --nfr and --crf; --plant goes with --activity"
        )
    cell = None
    with inventory() as connection:
        pollutant = review.code_of(connection, "pollutant", pollutant) or ""
        if activity := review.code_of(connection, "activity", activity):
            plant = review.code_of(connection, "plant", plant)
            lines = review.explain(connection, [activity], year, pollutant, plant)
            if not lines:
                raise TierfallError(
                    f"{activity} has no {pollutant} in {year}: there is no activity data,"
                    " or no factor or measurement for it"
                )
            subject = ", ".join(filter(None, [activity, plant]))
        else:
            convention = "NFR" if nfr else "CRF"
            largest = None if everything or form is not Format.TABLE else LISTED
            cell, lines = review.explain_cell(
                connection, convention, nfr or crf or "", year, pollutant, largest
            )
            subject = f"{convention} {cell['category']}"
    if form is Format.TABLE:
        print(*narrate(subject, pollutant, year, lines, cell, everything=everything), sep="\n")
    else:
        print_records(lines, form)
