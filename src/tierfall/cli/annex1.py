"""import nfr."""

from pathlib import Path
from typing import Annotated

import typer

from tierfall.cli.app import importing, inventory, say
from tierfall.cli.options import Decimal, DryRun, require_one_destination


@importing.command("nfr")
def import_nfr(
    file: Path,
    submission: Annotated[
        str | None, typer.Option(help="Keep it as a past submission of this name.")
    ] = None,
    live: Annotated[bool, typer.Option("--live", help="Load it as reported estimates.")] = False,
    decimal: Decimal = None,
    dry_run: DryRun = False,
) -> None:
    """Read an Annex I workbook."""
    from tierfall.cli.summary import print_summary
    from tierfall.importers.annex1 import import_live, import_submission

    require_one_destination(submission, live=live, dry_run=dry_run)
    with inventory() as connection:
        if submission is None:
            print_summary(import_live(connection, file, decimal, dry_run=dry_run))
        else:
            say(*import_submission(connection, file, submission, decimal))
