"""The options that every command which loads something shares."""

from collections import Counter
from collections.abc import Iterable
from enum import StrEnum
from typing import Annotated, Any

import typer
from typer.core import TyperCommand

from tierfall.names.spelling import loose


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
    list[str] | None,
    typer.Option(
        metavar="COLUMN=VALUE",
        help="Take only these rows. A column that is named twice may have either value.",
    ),
]


def values_by_name(options: Iterable[str] | None) -> dict[str, list[str]]:
    """Options of the form NAME=VALUE, with every value that a name was given."""
    found: dict[str, list[str]] = {}
    for option in options or ():
        name, equals, value = map(str.strip, option.partition("="))
        if not (name and equals):
            raise typer.BadParameter(f"write COLUMN=VALUE, not {option!r}")
        name = next((known for known in found if loose(known) == loose(name)), name)
        found[name] = list(dict.fromkeys([*found.get(name, ()), value]))
    return found


def value_by_name(options: Iterable[str] | None, flag: str) -> dict[str, str]:
    """The same, where a name can have only one value."""
    found = values_by_name(options)
    for name, values in found.items():
        if len(values) > 1:
            raise typer.BadParameter(f"{flag} gives {name} both {values[0]!r} and {values[1]!r}")
    return {name: values[0] for name, values in found.items()}


class OnceOnly(TyperCommand):
    """Refuses an option that takes one value and is given two, where the last would win."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        _, _, met = self.make_parser(ctx).parse_args(list(args))
        for option, times in Counter(met).items():
            if times > 1 and not (option.multiple or getattr(option, "is_flag", False)):
                ctx.fail(f"{option.opts[0]} is given {times} times, and takes one value")
        return super().parse_args(ctx, args)
