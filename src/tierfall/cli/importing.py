"""import nfr, crt and variables."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from tierfall.cli.app import importing, inventory, say
from tierfall.cli.options import Decimal, DryRun

if TYPE_CHECKING:
    from tierfall.intake.storing.recording import LoadSummary

Submission = Annotated[str | None, typer.Option(help="Keep as a past submission of this name.")]
Live = Annotated[bool, typer.Option("--live", help="Load as reported estimates.")]


@importing.command("nfr")
def import_nfr(
    file: Path,
    submission: Submission = None,
    live: Live = False,
    decimal: Decimal = None,
    dry_run: DryRun = False,
) -> None:
    """Read an Annex I workbook."""
    from tierfall.formats.nfr.importer import import_live, import_submission

    _take_in(import_live, import_submission, file, submission, live, decimal, dry_run)


@importing.command("crt")
def import_crt(
    files: Annotated[list[Path], typer.Argument(help="One workbook a year.")],
    submission: Submission = None,
    live: Live = False,
    decimal: Decimal = None,
    dry_run: DryRun = False,
) -> None:
    """Read workbooks of the Common Reporting Tables."""
    from tierfall.formats.crt.importer import import_live, import_submission

    _take_in(import_live, import_submission, files, submission, live, decimal, dry_run)


@importing.command("variables")
def import_variables(file: Path) -> None:
    """Read the UNFCCC's list of the variables of its reporting tool, for `export etf`."""
    from tierfall.cli.summary import print_summary
    from tierfall.formats.etf import importer as variables

    with inventory() as connection:
        print_summary(variables.import_variables(connection, file))


def _take_in(
    load: Callable[..., "LoadSummary"],
    keep: Callable[..., list[str]],
    files: Path | list[Path],
    submission: str | None,
    live: bool,
    decimal: str | None,
    dry_run: bool,
) -> None:
    """An official workbook is loaded into the live data, or kept as a submission."""
    from tierfall.cli.summary import print_summary

    if live == (submission is not None) or (dry_run and not live):
        raise typer.BadParameter("give --submission NAME or --live; --dry-run goes with --live")
    with inventory() as connection:
        if live:
            print_summary(load(connection, files, decimal, dry_run=dry_run))
        else:
            say(*keep(connection, files, submission, decimal))
