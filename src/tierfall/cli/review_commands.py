"""The commands that check the figures: check, explain, accept, reconcile and backtest."""

from collections.abc import Mapping, Sequence
from typing import Annotated

import typer

from tierfall.arguments import Severity
from tierfall.cli.app import app, inventory, say
from tierfall.cli.options import OneActivity, flag, year_option
from tierfall.cli.row_output import Format, FormatOption, print_listing, print_records
from tierfall.results import Findings, Row

_FIRST_SCREEN = 20


@app.command()
def check(
    *,
    every_finding: Annotated[
        bool, flag("--all", f"List every finding, not the largest {_FIRST_SCREEN}.")
    ] = False,
    severity: Annotated[Severity | None, typer.Option(help="Only errors, or warnings.")] = None,
    checks: Annotated[
        list[str] | None,
        typer.Option("--check", metavar="NAME", help="Run only this check. May be repeated."),
    ] = None,
    activity: Annotated[str | None, typer.Option(help="Only this activity's findings.")] = None,
    plant: Annotated[str | None, typer.Option(help="Only those about this plant.")] = None,
    year: Annotated[int | None, year_option("Only those that bear on this year.")] = None,
    accepted: Annotated[bool, flag("--accepted", "List the accepted findings instead.")] = False,
    form: FormatOption = Format.TABLE,
) -> None:
    """Run the quality checks.

    The exit status is 1 if any finding is an error. CSV and JSON list every finding.
    """
    found = inventory().check(
        severity=severity,
        check=checks,
        activity=activity,
        plant=plant,
        year=year,
        accepted=accepted,
    )
    if form is not Format.TABLE:
        print_records(found, form, found.columns)
    elif found:
        _print_largest(found, None if every_finding or accepted else _FIRST_SCREEN)
    say(*found.remarks)
    raise typer.Exit(1 if _errors(found) and not accepted else 0)


@app.command()
def explain(
    year: Annotated[int, typer.Option()],
    pollutant: Annotated[str, typer.Option()],
    activity: Annotated[str | None, typer.Option(help="Explain this activity's streams.")] = None,
    plant: Annotated[str | None, typer.Option(help="Only this plant's.")] = None,
    nfr: Annotated[str | None, typer.Option(help="Explain a cell of this NFR row.")] = None,
    crf: Annotated[str | None, typer.Option(help="Explain a cell of this CRF category.")] = None,
    everything: Annotated[
        bool, flag("--all", "Every stream and line, however long that is.")
    ] = False,
    form: FormatOption = Format.TABLE,
) -> None:
    """Show the arithmetic of a figure.

    It names the inputs that were used, and the candidates that were not.
    """
    everything = everything or form is not Format.TABLE
    lines = inventory().explain(
        year=year,
        pollutant=pollutant,
        activity=activity,
        plant=plant,
        nfr=nfr,
        crf=crf,
        all=everything,
    )
    if form is Format.TABLE:
        print(lines.text)
    else:
        print_listing(lines, form)


@app.command()
def accept(
    findings: Annotated[
        list[str], typer.Argument(metavar="FINDING...", help="Ids from `tierfall check`.")
    ],
    reason: Annotated[str, typer.Option(help="Why the figures are right as they are.")],
) -> None:
    """Accept findings, until their figures change."""
    inventory().accept(*findings, reason=reason)
    say("Accepted.")


@app.command()
def reconcile(
    status: Annotated[
        str | None, typer.Option(help="List the values of one class, such as unexplained, or all.")
    ] = None,
    form: FormatOption = Format.TABLE,
) -> None:
    """Compare the published figures with the computed ones."""
    print_listing(inventory().reconcile(status=status), form)


@app.command()
def backtest(activity: OneActivity = None, form: FormatOption = Format.TABLE) -> None:
    """Test the fallback against the measurements.

    Each measurement is compared with what the fallback would have estimated without it.
    """
    rows = inventory().backtest(activity=activity)
    if form is Format.TABLE:
        for row in rows:
            row |= {name: round(cell, 1) for name, cell in row.items() if isinstance(cell, float)}
            row["activity"] = row["activity"] or "(all)"
    print_listing(rows, form)


def _print_largest(found: Findings, limit: int | None) -> None:
    print_records([c | {"share_pct": _rounded(c["share_pct"])} for c in found.counts], Format.TABLE)
    print()
    shown = found.largest_first[:limit]
    print_records([_line(finding, found.plant_names) for finding in shown], Format.TABLE)
    if len(shown) < len(found):
        advice = "--all lists them all"
        if unseen := _errors(found) - _errors(shown):
            advice += f", and --severity error the errors ({unseen:,} are not shown)"
        say(f"These are the {len(shown)} largest of {len(found):,} findings: {advice}.")


def _line(finding: Row, names: Mapping[str, str]) -> Row:
    plant = finding["plant"]
    return {
        "finding": finding["finding"],
        "severity": finding["severity"],
        "share_pct": _rounded(finding["share_pct"]),
        "tonnes": _rounded(finding["tonnes"]),
        "of": finding["share_of"] or finding["pollutant"],
        "check_name": finding["check_name"],
        "activity": finding["activity"],
        "plant": f"{plant} ({names[plant]})" if plant in names else plant,
        "year": finding["year"],
        **{name: finding[name] for name in ("accepted_because", "message") if name in finding},
    }


def _rounded(figure: float | None) -> float | None:
    """To three digits, or to whole units."""
    if figure is None:
        return None
    return float(f"{figure:.0f}" if figure >= 100 else f"{figure:.3g}")


def _errors(found: Sequence[Row]) -> int:
    return sum(finding["severity"] == "error" for finding in found)
