"""The application object, its help by task, and what all its commands share."""

import sys
from collections import Counter
from typing import Annotated, Any

import typer
from typer.core import TyperCommand, TyperGroup

from tierfall import progress
from tierfall.api import Inventory
from tierfall.refusals import UsageError
from tierfall.version import __version__

# In the order of the yearly round.
TASKS = {
    "Start an inventory": ("init", "seed", "import", "adopt"),
    "Collect the year's data": ("template", "load", "history", "undo", "outstanding"),
    "Check the figures": ("check", "explain", "accept", "reconcile", "backtest"),
    "Submit": ("freeze", "diff", "export", "sheet"),
    "Look after the database": ("backup", "restore", "refresh", "sql", "psql", "db"),
}


class _GroupByTask(TyperGroup):
    def format_commands(self, ctx: Any, formatter: Any) -> None:
        """A command's summary is the first paragraph of its help."""
        width = max(map(len, self.commands))
        for task, names in TASKS.items():
            summaries = [(self.commands[name].help or "").partition("\n\n")[0] for name in names]
            with formatter.section(task):
                formatter.write_dl(zip((n.ljust(width) for n in names), summaries, strict=True))


class Command(TyperCommand):
    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        """Refuses an option that takes one value and is given two, where the last would win."""
        _, _, met = self.make_parser(ctx).parse_args(list(args))
        for option, times in Counter(met).items():
            if times > 1 and not (option.multiple or getattr(option, "is_flag", False)):
                ctx.fail(f"{option.opts[0]} is given {times} times, and takes one value")
        return super().parse_args(ctx, args)

    def invoke(self, ctx: Any) -> Any:
        try:
            return super().invoke(ctx)
        except UsageError as error:
            raise typer.BadParameter(str(error), ctx) from None


app = typer.Typer(
    cls=_GroupByTask,
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
_chosen: dict[str, Inventory] = {}


def _show_version(asked: bool) -> None:
    if asked:
        print(f"tierfall {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    context: typer.Context,
    database: Annotated[
        str | None,
        typer.Option(
            metavar="URL",
            help="A PostgreSQL server. Default: TIERFALL_DATABASE_URL, else the embedded one.",
        ),
    ] = None,
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """A national emission inventory that lives in PostgreSQL."""
    _chosen["inventory"] = context.with_resource(Inventory(url=database))
    progress.report(f"Running {context.invoked_subcommand}")


def inventory() -> Inventory:
    """The one that --database names. It is closed when the command ends."""
    return _chosen["inventory"]


def say(*messages: str) -> None:
    """Messages go to standard error, so that standard output holds only data."""
    for message in messages:
        print(message, file=sys.stderr)
