"""check, accept and reconcile."""

from typing import Annotated

import typer

from tierfall.cli.app import app, inventory, say
from tierfall.cli.tables import Format, FormatOption, print_records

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
