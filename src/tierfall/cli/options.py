"""The options that several commands share."""

from enum import StrEnum
from typing import Annotated, Any

import typer

from tierfall.arguments import YEARS


class DecimalMark(StrEnum):
    POINT = "point"
    COMMA = "comma"
    POINT_ITSELF = "."
    COMMA_ITSELF = ","


def flag(name: str, help: str) -> Any:
    """An option that takes no value, and has no --no-... form."""
    return typer.Option(name, help=help)


def year_option(help: str) -> Any:
    return typer.Option(min=YEARS[0], max=YEARS[-1], help=help)


DryRun = Annotated[bool, flag("--dry-run", "Show what would change, and store nothing.")]
Replace = Annotated[
    bool, flag("--replace", "Remove the stored rows of the same sets, such as old factor periods.")
]
AllNotes = Annotated[bool, flag("--all-notes", "List every note, however many are alike.")]
Decimal = Annotated[
    DecimalMark | None, typer.Option(help="The decimal mark, where a file leaves it open.")
]
OneActivity = Annotated[str | None, typer.Option(help="Only this activity.")]
