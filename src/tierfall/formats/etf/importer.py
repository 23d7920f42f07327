"""Reads the UNFCCC's list of the variables of its reporting tool: a table, or the metadata's JSON."""

import hashlib
import json
from collections.abc import Iterator
from pathlib import Path

from tierfall.database import Connection
from tierfall.formats.catalogues import replace_catalogue
from tierfall.intake.faults import Fault, Faults, LoadRefused
from tierfall.intake.reading.files import read_sheets
from tierfall.intake.reading.sheet import Sheet, as_text
from tierfall.intake.storing.recording import LoadSummary, recording
from tierfall.names.spelling import loose
from tierfall.tables.reporting_tool import STANDARD_UID

_NAME_HEADERS = ("crt name", "name", "variable name")
_UID_HEADERS = ("uid", "variable uid")


def import_variables(connection: Connection, path: Path) -> LoadSummary:
    """The list becomes this file's."""
    sheets = [_from_metadata(path)] if path.suffix.lower() == ".json" else read_sheets(path)
    sheet, variables = next(((s, found) for s in sheets if (found := _variables(s))), (None, []))
    if sheet is None:
        raise LoadRefused(
            Fault(
                "not a list of variables, which has rows under the columns UID and CRT_name",
                str(path),
            )
        )
    with recording(connection, "import variables") as record:
        replace_catalogue(record, "etf_variables", "uid", variables, sheet)
    return record.summary


def _variables(sheet: Sheet) -> list[dict[str, object]]:
    found: dict[str, dict[str, object]] = {}
    faults = Faults()
    for number, uid, name in _rows(sheet):
        if not STANDARD_UID.fullmatch(uid):
            faults.add(
                sheet.fault(
                    "not a UID, which is 32 hexadecimal digits with four hyphens",
                    number,
                    "UID",
                    uid,
                )
            )
        elif not (name.startswith("[") and name.endswith("]")):
            faults.add(
                sheet.fault(
                    "not a variable's name, such as [category][measure][gas]", number, "name", name
                )
            )
        elif (
            found.setdefault(uid, {"uid": uid, "name": name, "source_row": number})["name"] != name
        ):
            faults.add(
                sheet.fault(
                    f"row {found[uid]['source_row']} gives it another name", number, "UID", uid
                )
            )
    faults.refuse_if_any()
    return list(found.values())


def _rows(sheet: Sheet) -> Iterator[tuple[int, str, str]]:
    """The number, UID and name of each row under the header."""
    columns: list[int | None] = [None]
    for number, cells in sheet.rows():
        texts = [as_text(cell) for cell in cells]
        if None in columns:
            header = [loose(text) for text in texts]
            columns = [
                next((header.index(h) for h in names if h in header), None)
                for names in (_UID_HEADERS, _NAME_HEADERS)
            ]
        elif any(texts):
            uid, name = (texts[c] if c is not None and c < len(texts) else "" for c in columns)
            yield number, uid.lower(), name


def _from_metadata(path: Path) -> Sheet:
    """The patterns that a country's own rows are copied from hold no figure, and are left out."""
    content = path.read_bytes()
    try:
        variables = json.loads(content)["Metadata"][0]["variable"]
        rows = [
            [str(each["uid"]), str(each["name"])]
            for each in variables
            if not each.get("is_template")
        ]
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        cause = "not the reporting tool's metadata, which has a uid and a name in each of Metadata[0].variable"
        raise LoadRefused(Fault(cause, str(path))) from None
    grid = [["uid", "name"], *rows]
    return Sheet(str(path), hashlib.sha256(content).hexdigest(), lambda: enumerate(grid))
