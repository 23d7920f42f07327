"""The options that every command which loads something shares."""

from enum import StrEnum
from typing import Annotated

import typer


class DecimalMark(StrEnum):
    POINT = "point"
    COMMA = "comma"
    POINT_ITSELF = "."
    COMMA_ITSELF = ","


DryRun = Annotated[
    bool, typer.Option("--dry-run", help="Show what would change, and store nothing.")
]


Replace = Annotated[
    bool,
    typer.Option(
        "--replace", help="Remove the stored rows of the same sets, such as old factor periods."
    ),
]


Decimal = Annotated[
    DecimalMark | None, typer.Option(help="The decimal mark, where a file leaves it open.")
]


Where = Annotated[
    list[str] | None, typer.Option(metavar="COLUMN=VALUE", help="Take only these rows.")
]
