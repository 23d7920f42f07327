"""Every command has a method of Inventory, and a place in the help."""

import inspect
import re

import pytest
import typer.main
from typer.testing import CliRunner

from tierfall import Inventory
from tierfall.arguments import ExportArguments
from tierfall.cli import app
from tierfall.intake.options import LoadArguments

COMMANDS = typer.main.get_command(app).commands
# These choose how much is printed, or how. A method returns everything.
PRINTING = {"--format", "check --all", "load --all-effects", "--all-notes"}


def keywords(method):
    typed = {"load": LoadArguments, "export": ExportArguments}.get(method.__name__)
    return {*inspect.signature(method).parameters, *(typed.__annotations__ if typed else ())}


@pytest.mark.parametrize("name", COMMANDS)
def test_a_command_has_a_method_and_each_option_a_keyword(name):
    owner = Inventory().db if name == "db" else Inventory()
    for word, command in getattr(COMMANDS[name], "commands", {name: COMMANDS[name]}).items():
        method = getattr(owner, "import_files" if name == "import" else word)
        flags = {p.opts[0] for p in command.params if p.param_type_name == "option"}
        wanted = {f[2:].replace("-", "_") for f in flags if not {f, f"{word} {f}"} & PRINTING}
        assert wanted - keywords(method) == ({"suggest_mapping"} if name == "load" else set())


def help_of(*words):
    return CliRunner().invoke(app, [*words, "--help"], terminal_width=78).stdout


def test_the_help_lists_every_command_once_and_cuts_no_summary():
    listed = re.findall(r"^  ([a-z]+)  ", help_of(), re.MULTILINE)
    assert sorted(listed) == sorted(COMMANDS)
    assert not re.search(r"\w\.\.\.$", help_of() + help_of("import") + help_of("db"), re.MULTILINE)


def test_the_help_of_an_export_has_only_its_options():
    for table, own in {
        "nfr": "country submission version",
        "lps": "country submission thresholds by-facility version",
        "grid": "",
        "crt": "country submission gwp compare",
        "crf": "country submission gwp",
        "etf": "submission gwp template",
    }.items():
        listed = re.findall(r"^  --([\w-]+)", help_of("export", table), re.MULTILINE)
        assert set(listed) == {"out", "year", "public", "strict", "help", *own.split()}, table


def test_the_options_of_an_export_may_stand_before_the_table(examples, run):
    options = ["--out", examples.folder / "x.csv", "--year", 2015, "--gwp", "ar5"]
    refused = run("export", *options, "--thresholds", "nfr", url=examples.url)
    assert refused.returncode == 1
    assert refused.stderr == "error: --thresholds does not go with nfr: it is for lps\n"
    assert run("export", *options, "NFR", url=examples.url).returncode == 0
