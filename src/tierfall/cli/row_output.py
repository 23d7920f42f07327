"""Prints rows as a table, as CSV or as JSON."""

import csv
import json
import math
import re
import sys
from collections.abc import Sequence
from decimal import Decimal
from enum import StrEnum
from typing import Annotated

import typer

from tierfall.cli.app import say
from tierfall.results import Row, Rows, distinct_names

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")


class Format(StrEnum):
    TABLE = "table"
    CSV = "csv"
    JSON = "json"


FormatOption = Annotated[Format, typer.Option("--format", help="CSV and JSON have full precision.")]


def print_listing(rows: Rows, form: Format) -> None:
    print_records(rows, form, rows.columns)
    say(*rows.remarks)


def print_records(rows: Sequence[Row], form: Format, when_empty: Sequence[str] = ()) -> None:
    if rows or when_empty or form is Format.JSON:
        print_rows(
            list(rows[0] if rows else when_empty), [list(row.values()) for row in rows], form
        )


def print_rows(
    header: Sequence[str], rows: Sequence[Sequence[object]], form: Format = Format.TABLE
) -> None:
    if form is Format.CSV:
        writer = csv.writer(sys.stdout, lineterminator="\n")
        writer.writerow(header)
        writer.writerows(map(_exact, row) for row in rows)
    elif form is Format.JSON:
        names = distinct_names(header)
        records = [dict(zip(names, map(_for_json, row), strict=True)) for row in rows]
        print(json.dumps(records, ensure_ascii=False, indent=1, default=str))
    else:
        _print_table(header, rows)


def _print_table(header: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    lines = [list(header), *([_readable(cell) for cell in row] for row in rows)]
    widths = [max(len(line[i]) for line in lines) for i in range(len(header))]
    numeric = [
        any(isinstance(row[i], int | float | Decimal) for row in rows) for i in range(len(header))
    ]
    lines.insert(1, ["-" * min(width, 60) for width in widths])
    for line in lines:
        cells = zip(line, widths, numeric, strict=True)
        print("  ".join(c.rjust(w) if right else c.ljust(w) for c, w, right in cells).rstrip())


def _readable(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.0f}" if 1e7 <= abs(cell) < 1e15 else f"{cell:.7g}"
    return _CONTROL.sub(" ", str(_exact(cell)))


def _exact(cell: object) -> object:
    if isinstance(cell, bool | dict | list):
        return json.dumps(cell, ensure_ascii=False, default=str)
    if isinstance(cell, float):
        return repr(cell).removesuffix(".0")
    return "" if cell is None else cell


def _for_json(cell: object) -> object:
    if isinstance(cell, float | Decimal) and not math.isfinite(cell):
        return str(cell)
    if isinstance(cell, Decimal):
        return int(cell) if cell == cell.to_integral_value() else float(cell)
    return cell
