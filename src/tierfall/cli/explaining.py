"""explain."""

from itertools import groupby
from pathlib import PurePath
from typing import Annotated

import typer

from tierfall.cli.app import app, inventory
from tierfall.cli.tables import Format, FormatOption, print_records
from tierfall.database import Row
from tierfall.errors import TierfallError


@app.command()
def explain(
    year: Annotated[int, typer.Option()],
    pollutant: Annotated[str, typer.Option()],
    activity: Annotated[str | None, typer.Option(help="Explain this activity's streams.")] = None,
    plant: Annotated[str | None, typer.Option(help="Only this plant's.")] = None,
    nfr: Annotated[str | None, typer.Option(help="Explain a cell of this NFR row.")] = None,
    crf: Annotated[str | None, typer.Option(help="Explain a cell of this CRF category.")] = None,
    form: FormatOption = Format.TABLE,
) -> None:
    """Show the arithmetic of a figure, its inputs, and the candidates that lost."""
    from tierfall import review

    if [activity, nfr, crf].count(None) != 2 or (plant and not activity):
        raise typer.BadParameter(
            "give one of --activity, --nfr and --crf; --plant goes with --activity"
        )
    heading = None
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
        else:
            convention = "NFR" if nfr else "CRF"
            cell, lines = review.explain_cell(
                connection, convention, nfr or crf or "", year, pollutant
            )
            figure = (
                cell["notation_key"] or f"{cell['value']:.7g} {cell['unit']}, from these streams"
            )
            heading = f"{convention} {cell['category']}, {pollutant}, {year}: {figure}"
    if form is not Format.TABLE:
        return print_records(lines, form)
    if heading:
        print(heading, end="\n\n")
    for (stream, gas), group in groupby(
        lines, lambda line: (review.stream_of(line), line["pollutant"])
    ):
        labels = ("", "plant ", "province ", "", "")
        names = ", ".join(label + name for label, name in zip(labels, stream, strict=True) if name)
        _print_explanation(f"{names}: {gas} in {year}", list(group))


def _print_explanation(title: str, lines: list[Row]) -> None:
    print(title)
    if lines[0]["role"] != "result":
        print("  result  no emission: no candidate applies")
    for line in lines:
        if line["role"] == "result":
            print(f"  result  {line['detail']}  [{line['method']}]")
            continue
        source = "plain SQL"
        if line["file"]:
            sheet = f", sheet {line['sheet']}" if line["sheet"] else ""
            file = PurePath(*PurePath(line["file"]).parts[-2:])
            source = f"{file}{sheet}, row {line['file_row']}, load {line['load']}"
        reason = f": {line['reason']}" if line["reason"] else ""
        print(f"  {line['role']:6}  {line['detail']}{reason}  ({source})")
        if line["role"] == "used" and line["reference"]:
            print(f"          {line['reference']}")
    print()
