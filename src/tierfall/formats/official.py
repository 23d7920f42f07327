"""Writes one of the official files, and says what it rests on."""

from dataclasses import fields
from importlib import import_module
from pathlib import Path
from typing import Any

from tierfall.arguments import EXPORTS_USING, Export, ExportArguments, as_list
from tierfall.database import Connection, Row
from tierfall.errors import TierfallError
from tierfall.formats.cell_source import Selection, reading
from tierfall.review.checks import standing_errors
from tierfall.review.submissions import errors_in_words

# An option that a table does not use is refused, except for these harmless ones. The grid refuses
# a submission itself, with the reason.
_EXPORTS_TAKING = EXPORTS_USING | {
    "gwp": ("nfr", "lps", *EXPORTS_USING["gwp"]),
    "country": tuple(Export),
    "submission": tuple(Export),
}


def selection_of(options: ExportArguments) -> Selection:
    given: dict[str, Any] = dict(options)
    given["years"] = as_list(given.pop("year", None))
    given["template"] = Path(template) if (template := options.get("template")) else None
    return Selection(**given)


def export(connection: Connection, table: str, out: Path, selection: Selection) -> list[str]:
    """`table` is nfr, lps, grid, crf, crt or etf. Returns remarks for the user."""
    _require_fitting_options(table, selection)
    module = "crt.crf_writer" if table == "crf" else f"{table}.writer"
    write = getattr(import_module(f"tierfall.formats.{module}"), f"export_{table}")
    with reading(connection, selection) as about:
        remarks = [_errors(connection, about, selection)]
        if table in EXPORTS_USING["gwp"] and about["gwp_set"]:
            remarks.append(f"CO2 equivalents are by the GWP set {about['gwp_set']}")
        return [*write(connection, out, selection), *remarks]


def _require_fitting_options(table: str, selection: Selection) -> None:
    for field in fields(selection):
        tables = _EXPORTS_TAKING.get(field.name, (table,))
        if table not in tables and getattr(selection, field.name) != field.default:
            option = "--" + field.name.replace("_", "-")
            raise TierfallError(f"{option} does not go with {table}: it is for {', '.join(tables)}")
    if table == "etf" and not selection.template:
        raise TierfallError("etf needs --template, the JSON file that the reporting tool exports")


def _errors(connection: Connection, about: Row, selection: Selection) -> str:
    """How many errors stand. With `strict`, anything but a certain none is refused."""
    if selection.submission:
        count = about["errors"]
        said = (
            f"the errors of the submission {selection.submission!r} were never counted"
            if count is None
            else f"{errors_in_words(count, 'stood', 'stood')} when it was frozen"
        )
    elif _may_check(connection):
        count = standing_errors(connection)
        said = errors_in_words(count) + ": `tierfall check` lists them" * bool(count)
    else:
        count, said = None, "this role cannot run the checks, so errors were not counted"
    if selection.strict and count != 0:
        raise TierfallError(f"nothing was written, because of --strict: {said}")
    return said


def _may_check(connection: Connection) -> bool:
    return bool(
        connection.execute("SELECT has_schema_privilege('checks', 'USAGE')").fetchall()[0][0]
    )
