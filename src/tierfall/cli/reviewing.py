"""explain, check, accept, reconcile, freeze and diff."""

from itertools import groupby
from pathlib import PurePath
from typing import Annotated

import typer

from tierfall.cli.app import app, inventory, say
from tierfall.cli.exports import Gwp
from tierfall.cli.tables import Format, FormatOption, print_records
from tierfall.database import Row
from tierfall.errors import TierfallError

_FINDING_COLUMNS = (
    "finding",
    "severity",
    "check_name",
    "activity",
    "plant",
    "year",
    "pollutant",
    "message",
)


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


@app.command()
def check(
    activity: Annotated[str | None, typer.Option(help="Only this activity's findings.")] = None,
    accepted: Annotated[
        bool, typer.Option("--accepted", help="List the accepted findings instead.")
    ] = False,
    form: FormatOption = Format.TABLE,
) -> None:
    """Run the quality checks. Exits 1 if any finding is an error."""
    from tierfall import review

    with inventory() as connection:
        code = review.code_of(connection, "activity", activity)
        findings = review.findings(connection, code, accepted=accepted)
    print_records(findings, form, _FINDING_COLUMNS)
    errors = sum(finding["severity"] == "error" for finding in findings)
    say(f"Errors: {errors:,}. Warnings: {len(findings) - errors:,}.")
    raise typer.Exit(1 if errors and not accepted else 0)


@app.command()
def accept(
    findings: Annotated[
        list[str], typer.Argument(metavar="FINDING...", help="Ids from `tierfall check`.")
    ],
    reason: Annotated[str, typer.Option(help="Why the figures are right as they are.")],
) -> None:
    """Accept findings. Each stays accepted until its figures change."""
    from tierfall import review

    with inventory() as connection:
        review.accept(connection, findings, reason)
    say("Accepted.")


@app.command()
def reconcile(
    status: Annotated[
        str | None, typer.Option(help="List the values of one class, such as unexplained, or all.")
    ] = None,
    form: FormatOption = Format.TABLE,
) -> None:
    """Compare the published figures with the computed ones."""
    from tierfall import review

    with inventory() as connection:
        counts = review.reconciliation(connection)
        if status is not None and status not in (*list(counts[-1])[2:], "all"):
            raise typer.BadParameter(f"--status is one of {', '.join(list(counts[-1])[2:])} or all")
        print_records(review.reconciled_values(connection, status) if status else counts, form)
    if not status and counts[-1]["unexplained"]:
        say(
            f"{counts[-1]['unexplained']} values are unexplained: add --status unexplained to list them."
        )


@app.command()
def freeze(name: str, gwp: Gwp = None) -> None:
    """Keep the results as a submission, which can never be changed."""
    from tierfall import review

    with inventory() as connection:
        review.freeze(connection, name, gwp)
    say(f"Frozen as {name!r}.")


@app.command()
def diff(
    old: Annotated[str, typer.Argument(help="A submission.")],
    new: Annotated[str | None, typer.Argument(help="Another. Default: the live data.")] = None,
    year: Annotated[list[int] | None, typer.Option(help="Repeatable. Default: all.")] = None,
    form: FormatOption = Format.TABLE,
) -> None:
    """Show the recalculations, in tonnes, split into activity data, factor and method."""
    from tierfall import review

    with inventory() as connection:
        rows = review.diff(connection, old, new, year or ())
    print_records(rows, form)
    say(f"{len(rows):,} cells differ.")
