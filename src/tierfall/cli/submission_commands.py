"""The commands that make a submission: freeze, diff, export and sheet."""

from pathlib import Path
from typing import Annotated, Any

import typer

from tierfall.arguments import EXPORTS_USING, Export, GwpSet, Language
from tierfall.cli.app import Command, app, inventory, say
from tierfall.cli.options import flag
from tierfall.cli.row_output import Format, FormatOption, print_listing

_EXPORT_SUMMARIES = {
    "nfr": "Write Annex I, the air pollutants, as .xlsx or .csv.",
    "lps": "Write Annex VI, the large point sources, as .xlsx or .csv.",
    "grid": "Write the gridded emissions, as .csv.",
    "crt": "Write the Common Reporting Tables to a folder, one workbook a year.",
    "crf": "Write the main greenhouse gas tables in one file, as .xlsx or .csv.",
    "etf": "Fill in the .json file of the UNFCCC's reporting tool.",
}
Gwp = Annotated[
    GwpSet | None, typer.Option(case_sensitive=False, help="Default: the setting gwp, else AR5.")
]
Public = Annotated[bool, flag("--public", "Show confidential figures as C.")]
Strict = Annotated[bool, flag("--strict", "Refuse while any error stands.")]
Years = Annotated[list[int] | None, typer.Option(help="Repeatable. Default: all.")]


class _ExportCommand(Command):
    """One command takes all options, before the table or after it. Each table has its own help."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        given, _, _ = self.make_parser(ctx).parse_args(list(args))
        ctx.meta["table"] = str(given.get("tables")).lower()
        return super().parse_args(ctx, args)

    def format_help(self, ctx: Any, formatter: Any) -> None:
        table = ctx.meta["table"] if ctx.meta["table"] in _EXPORT_SUMMARIES else None
        formatter.write_usage(ctx.command_path, f"{table or 'TABLE'} [OPTIONS]")
        formatter.write_paragraph()
        with formatter.indentation():
            formatter.write_text(_EXPORT_SUMMARIES[table] if table else self.help)
        if not table:
            with formatter.section("Tables"):
                formatter.write_dl(_EXPORT_SUMMARIES.items())
        own = [p for p in self.get_params(ctx) if table in EXPORTS_USING.get(p.name or "", [table])]
        with formatter.section("Options" if table else "Options of every table"):
            formatter.write_dl(filter(None, (option.get_help_record(ctx) for option in own)))


@app.command()
def freeze(
    name: str,
    gwp: Gwp = None,
    strict: Strict = False,
    alone: Annotated[
        bool, flag("--alone", "Choose what to hide as if there were no earlier submission.")
    ] = False,
) -> None:
    """Keep the results as a submission, which never changes."""
    remarks = inventory().freeze(name, gwp=gwp, strict=strict, alone=alone)
    say(*(f"note: {remark}" for remark in remarks), f"Frozen as {name!r}.")


@app.command()
def diff(
    old: Annotated[str, typer.Argument(help="A submission.")],
    new: Annotated[str | None, typer.Argument(help="Another. Default: the live data.")] = None,
    year: Years = None,
    form: FormatOption = Format.TABLE,
) -> None:
    """Show the recalculations since a submission.

    They are in tonnes, and are split into activity data, factor and method.
    """
    print_listing(inventory().diff(old, new, year=year), form)


@app.command(cls=_ExportCommand)
def export(
    context: typer.Context,
    tables: Annotated[Export, typer.Argument(case_sensitive=False, hidden=True)],
    out: Annotated[Path, typer.Option(help="Where to write it.")],
    year: Years = None,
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
        typer.Option(metavar="SUBMISSION", help="The submission that Table8 compares with."),
    ] = None,
    template: Annotated[
        Path | None, typer.Option(help="The JSON file that the reporting tool exported. Required.")
    ] = None,
    thresholds: Annotated[bool, flag("--thresholds", "Only what must be reported.")] = False,
    by_facility: Annotated[
        bool, flag("--by-facility", "Add up a facility's stacks of one height class.")
    ] = False,
    version: Annotated[
        str | None, typer.Option(help="The version of the workbook. Default: v1.0.")
    ] = None,
) -> None:
    """Write the official tables.

    `tierfall export TABLE --help` lists all the options of one table.
    """
    options = {name: value for name, value in context.params.items() if name != "tables"}
    remarks = inventory().export(tables, **options)
    say(*(f"note: {remark}" for remark in remarks), f"Wrote {out}.")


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
    ] = Language.en,
    public: Public = False,
) -> None:
    """Write the methodology sheets, from the data."""
    say(f"Wrote {inventory().sheet(activity, out=out, lang=lang, public=public)}.")
