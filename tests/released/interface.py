"""Lists what users of a release can depend on.

Run by a release itself, on an inventory that is initialised and empty, it writes that release's list:

    python tests/released/interface.py > tests/released/VERSION.json
"""

import csv
import dataclasses
import inspect
import io
import json
import tempfile
from contextlib import redirect_stdout
from pathlib import Path

import typer.main
from psycopg.conninfo import make_conninfo

import tierfall
from tierfall.arguments import ExportArguments
from tierfall.cli import app
from tierfall.intake.options import LoadArguments
from tierfall.intake.storing import recording
from tierfall.intake.validation.kinds import KINDS

OUTPUTS = (
    *("check", "diff 2025", "history", "history 1", "reconcile --status unexplained"),
    *(
        "explain --activity boilers --year 2015 --pollutant NOx",
        "export nfr",
        "export crf",
        "export lps",
    ),
)
PUBLISHED = {"activity": "boilers", "year": 2015, "pollutant": "NOx", "value": 1, "unit": "t"}
RELATIONS = """
SELECT c.oid::regclass::text AS name,
    array_agg(attname || CASE WHEN relkind = 'v' THEN ' ' || atttypid::regtype ELSE '' END ORDER BY attnum) AS parts
FROM pg_class AS c JOIN pg_attribute ON attrelid = c.oid AND attnum > 0 AND NOT attisdropped
WHERE relkind = %s AND relnamespace::regnamespace::text = ANY(%s)
GROUP BY c.oid ORDER BY 1
"""
FUNCTIONS = """
SELECT oid::regproc::text AS name, proargnames AS parts FROM pg_proc
WHERE pronamespace = 'report'::regnamespace ORDER BY 1
"""


def interface(inventory):
    """By section, the parts of each thing. In a section whose name says so, order matters."""

    def listed(query, *parameters):
        return {row["name"]: row["parts"] for row in inventory.query(query, parameters or None)}

    commands = dict(_commands("tierfall", typer.main.get_command(app)))
    methods = inspect.getmembers(tierfall.Inventory, inspect.isfunction)
    callables = {"connect": tierfall.connect} | {
        f"Inventory.{n}": f for n, f in methods if n[0] != "_"
    }
    records = (tierfall.Fault, recording.LoadSummary, recording.Effect, recording.Counts)
    return {
        "commands": {name: _flags(command) for name, command in commands.items()},
        "file columns": {kind.name: list(kind.columns) for kind in KINDS},
        "columns of output": _output_columns(inventory),
        "tables": listed(RELATIONS, "r", ["input", "ref"]),
        "views, in order": listed(RELATIONS, "v", ["report", "public_report"]),
        "SQL functions, in order": listed(FUNCTIONS),
        "Python functions, in order": {
            name: list(inspect.signature(function).parameters)
            for name, function in callables.items()
        },
        "Python names": {
            "tierfall": list(tierfall.__all__),
            "options of a load": list(LoadArguments.__annotations__),
            "options of an export": list(ExportArguments.__annotations__),
            **{r.__name__: [field.name for field in dataclasses.fields(r)] for r in records},
        },
    }


def _output_columns(inventory):
    inventory.load(Path(__file__).with_name("returns"))
    inventory.query("SELECT archive.freeze('2025'); UPDATE input.factors SET value = value + 1")
    inventory.load_rows({"published": [PUBLISHED]})
    info, headers = inventory.connection.info, {}
    url = make_conninfo(info.dsn, password=info.password)
    with tempfile.TemporaryDirectory() as folder:
        for line in OUTPUTS:
            out = Path(folder) / "out.csv"
            where = ["--out", str(out)] if line.startswith("export") else ["--format", "csv"]
            with redirect_stdout(printed := io.StringIO()):
                app(["--database", url, *line.split(), *where], standalone_mode=False)
            text = out.read_text() if line.startswith("export") else printed.getvalue()
            headers[line] = next(csv.reader(io.StringIO(text)))
    return headers


def _commands(name, command):
    yield name, command
    for word, inner in getattr(command, "commands", {}).items():
        yield from _commands(f"{name} {word}", inner)


def _flags(command):
    """Each option, and each of its choices. `export nfr` may be a choice or a command of its own."""
    flags = list(getattr(command, "commands", ()))
    for parameter in command.params:
        choices = getattr(parameter.type, "choices", ())
        if parameter.param_type_name == "option":
            flags += [*parameter.opts, *(f"{parameter.opts[0]} {choice}" for choice in choices)]
        else:
            flags += choices
    return flags


if __name__ == "__main__":
    with tierfall.connect() as inventory:
        sections = [
            f" {json.dumps(title)}: {{\n"
            + ",\n".join(f"  {json.dumps(n)}: {json.dumps(parts)}" for n, parts in things.items())
            + "\n }"
            for title, things in interface(inventory).items()
        ]
    print("{\n" + ",\n".join(sections) + "\n}")
