"""export."""

from enum import StrEnum
from importlib import import_module
from pathlib import Path
from typing import Annotated

import typer

from tierfall.cli.app import app, inventory, say


class Tables(StrEnum):
    NFR = "nfr"
    CRF = "crf"
    LPS = "lps"


class GwpSet(StrEnum):
    AR4 = "AR4"
    AR5 = "AR5"
    AR6 = "AR6"


Gwp = Annotated[
    GwpSet | None, typer.Option(case_sensitive=False, help="Default: the setting gwp, else AR5.")
]


Public = Annotated[bool, typer.Option("--public", help="Show confidential figures as C.")]


@app.command()
def export(
    tables: Annotated[
        Tables, typer.Argument(case_sensitive=False, help="Annex I, the CRF tables, or Annex VI.")
    ],
    out: Annotated[Path, typer.Option(help="The .xlsx or .csv file to write.")],
    year: Annotated[list[int] | None, typer.Option(help="Repeatable. Default: all.")] = None,
    country: Annotated[
        str | None, typer.Option(help="The ISO2 code. Default: the setting country.")
    ] = None,
    submission: Annotated[
        str | None, typer.Option(help="Export this submission, not the live data.")
    ] = None,
    public: Public = False,
    gwp: Gwp = None,
) -> None:
    """Write the official tables."""
    from tierfall.export.source import Selection

    selection = Selection(
        years=year or (), country=country, submission=submission, public=public, gwp=gwp
    )
    write = getattr(import_module(f"tierfall.export.{tables}"), f"export_{tables}")
    with inventory() as connection:
        remarks = write(connection, out, selection)
    say(*(f"note: {remark}" for remark in remarks), f"Wrote {out}.")
