"""export."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from tierfall.cli.app import app, inventory, say


class Tables(StrEnum):
    NFR = "nfr"
    LPS = "lps"
    GRID = "grid"
    CRT = "crt"
    CRF = "crf"
    ETF = "etf"


class GwpSet(StrEnum):
    AR4 = "AR4"
    AR5 = "AR5"
    AR6 = "AR6"


Gwp = Annotated[
    GwpSet | None, typer.Option(case_sensitive=False, help="Default: the setting gwp, else AR5.")
]


Public = Annotated[bool, typer.Option("--public", help="Show confidential figures as C.")]
Strict = Annotated[bool, typer.Option("--strict", help="Refuse while any error stands.")]


@app.command()
def export(
    tables: Annotated[
        Tables,
        typer.Argument(
            case_sensitive=False,
            help="nfr: Annex I. lps: Annex VI. grid: gridded emissions. crt: the Common Reporting"
            " Tables. crf: the main ones, in one workbook. etf: the file for the UNFCCC's tool.",
        ),
    ],
    out: Annotated[Path, typer.Option(help="The file to write. For crt, a folder.")],
    year: Annotated[list[int] | None, typer.Option(help="Repeatable. Default: all.")] = None,
    country: Annotated[
        str | None, typer.Option(help="The ISO2 code. Default: the setting country.")
    ] = None,
    submission: Annotated[
        str | None, typer.Option(help="Export this submission, not the live data.")
    ] = None,
    public: Public = False,
    gwp: Gwp = None,
    strict: Strict = False,
    compare: Annotated[
        str | None,
        typer.Option(metavar="SUBMISSION", help="crt: the submission that Table8 compares with."),
    ] = None,
    template: Annotated[
        Path | None, typer.Option(help="etf: the JSON file that the reporting tool exported.")
    ] = None,
    thresholds: Annotated[
        bool, typer.Option("--thresholds", help="lps: only what must be reported.")
    ] = False,
    by_facility: Annotated[
        bool,
        typer.Option("--by-facility", help="lps: add up a facility's stacks of one height class."),
    ] = False,
    version: Annotated[
        str | None, typer.Option(help="nfr, lps: the version of the workbook. Default: v1.0.")
    ] = None,
) -> None:
    """Write the official tables."""
    from tierfall.formats import official
    from tierfall.formats.cell_source import Selection

    selection = Selection(
        years=year or (),
        country=country,
        submission=submission,
        public=public,
        gwp=gwp,
        strict=strict,
        compare=compare,
        template=template,
        thresholds=thresholds,
        by_facility=by_facility,
        version=version,
    )
    with inventory() as connection:
        remarks = official.export(connection, tables, out, selection)
    say(*(f"note: {remark}" for remark in remarks), f"Wrote {out}.")
