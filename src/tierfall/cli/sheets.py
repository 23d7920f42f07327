"""sheet."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from tierfall.cli.app import app, inventory, say
from tierfall.cli.exports import Public


class Language(StrEnum):
    EN = "en"
    ES = "es"


@app.command()
def sheet(
    out: Annotated[
        Path, typer.Option(help="The .html file; for all activities, the index or a folder.")
    ],
    activity: Annotated[
        str | None, typer.Argument(help="Default: all, with a national overview.")
    ] = None,
    lang: Annotated[
        Language, typer.Option(help="The language of headings and numbers.")
    ] = Language.EN,
    public: Public = False,
) -> None:
    """Write the methodology sheet of an activity, from the data."""
    from tierfall.documents.pages import write_all_sheets, write_sheet

    with inventory() as connection:
        if activity is None:
            out = write_all_sheets(connection, out, lang, public=public)
        else:
            write_sheet(connection, activity, out, lang, public=public)
    say(f"Wrote {out}.")
