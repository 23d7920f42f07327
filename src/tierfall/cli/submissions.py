"""freeze and diff."""

from typing import Annotated

import typer

from tierfall.cli.app import app, inventory, say
from tierfall.cli.exports import Gwp, Strict
from tierfall.cli.tables import Format, FormatOption, print_records


@app.command()
def freeze(
    name: str,
    gwp: Gwp = None,
    strict: Strict = False,
    alone: Annotated[
        bool,
        typer.Option("--alone", help="Choose what to hide as if there were no earlier submission."),
    ] = False,
) -> None:
    """Keep the results as a submission, which can never be changed."""
    from tierfall import review

    with inventory() as connection:
        remarks = review.freeze(connection, name, gwp, strict=strict, alone=alone)
    say(*(f"note: {remark}" for remark in remarks), f"Frozen as {name!r}.")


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
