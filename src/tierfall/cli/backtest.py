"""backtest."""

from typing import Annotated

import typer

from tierfall.cli.app import app, inventory, say
from tierfall.cli.tables import Format, FormatOption, print_records


@app.command()
def backtest(
    activity: Annotated[str | None, typer.Option(help="Only this activity.")] = None,
    form: FormatOption = Format.TABLE,
) -> None:
    """Set each measurement against what the fallback would have estimated without it."""
    from tierfall import review

    with inventory() as connection:
        rows = review.backtest_errors(connection, review.code_of(connection, "activity", activity))
    if form is Format.TABLE:
        rows = [
            {
                name: round(cell, 1) if isinstance(cell, float) else cell
                for name, cell in row.items()
            }
            | {"activity": row["activity"] or "(all)"}
            for row in rows
        ]
    print_records(rows, form)
    say(
        "Weighted: the sum of the absolute errors, over the sum of the measurements."
        " report.backtest lists each."
        if rows
        else "There is no measurement at a plant to test against."
    )
