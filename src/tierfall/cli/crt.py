"""import crt."""

from pathlib import Path
from typing import Annotated

import typer

from tierfall.cli.app import importing, inventory, say
from tierfall.cli.options import Decimal, DryRun, require_one_destination


@importing.command("crt")
def import_crt(
    files: Annotated[list[Path], typer.Argument(help="One workbook a year.")],
    submission: Annotated[
        str | None, typer.Option(help="Keep them as a past submission of this name.")
    ] = None,
    live: Annotated[bool, typer.Option("--live", help="Load them as reported estimates.")] = False,
    decimal: Decimal = None,
    dry_run: DryRun = False,
) -> None:
    """Read workbooks of the Common Reporting Tables."""
    from tierfall.cli.summary import print_summary
    from tierfall.importers.crt import import_live, import_submission

    require_one_destination(submission, live=live, dry_run=dry_run)
    with inventory() as connection:
        if submission is None:
            print_summary(import_live(connection, files, decimal, dry_run=dry_run))
        else:
            say(*import_submission(connection, files, submission, decimal))
