"""check, accept and reconcile."""

from collections.abc import Mapping, Sequence
from enum import StrEnum
from typing import Annotated

import typer

from tierfall.cli.app import app, inventory, say
from tierfall.cli.tables import Format, FormatOption, print_records
from tierfall.database import Row

_FIRST_SCREEN = 20


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"


@app.command()
def check(
    *,
    every_finding: Annotated[
        bool, typer.Option("--all", help=f"List every finding, not the largest {_FIRST_SCREEN}.")
    ] = False,
    severity: Annotated[Severity | None, typer.Option(help="Only errors, or warnings.")] = None,
    checks: Annotated[
        list[str] | None,
        typer.Option("--check", metavar="NAME", help="Run only this check. May be repeated."),
    ] = None,
    activity: Annotated[str | None, typer.Option(help="Only this activity's findings.")] = None,
    plant: Annotated[str | None, typer.Option(help="Only those about this plant.")] = None,
    year: Annotated[
        int | None, typer.Option(min=1900, max=2100, help="Only those that bear on this year.")
    ] = None,
    accepted: Annotated[
        bool, typer.Option("--accepted", help="List the accepted findings instead.")
    ] = False,
    form: FormatOption = Format.TABLE,
) -> None:
    """Run the quality checks. Exits 1 if any finding is an error. CSV and JSON list them all."""
    from tierfall import review

    with inventory() as connection:
        found = review.findings(
            connection,
            review.code_of(connection, "activity", activity),
            accepted=accepted,
            severity=severity and severity.value,
            checks=checks or (),
            plant=review.code_of(connection, "plant", plant),
            year=year,
            connect=inventory,
        )
        names = review.checks.plant_names(connection)
    if form is not Format.TABLE:
        print_records(found, form, review.checks.COLUMNS)
    elif found:
        _print_largest(found, None if every_finding or accepted else _FIRST_SCREEN, names)
    errors = _errors(found)
    say(f"Errors: {errors:,}. Warnings: {len(found) - errors:,}.")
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


def _print_largest(found: Sequence[Row], limit: int | None, names: Mapping[str, str]) -> None:
    from tierfall.review.checks import counts, largest_first

    print_records(
        [c | {"share_pct": _rounded(c["share_pct"])} for c in counts(found)], Format.TABLE
    )
    print()
    shown = largest_first(found)[:limit]
    print_records([_line(finding, names) for finding in shown], Format.TABLE)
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
