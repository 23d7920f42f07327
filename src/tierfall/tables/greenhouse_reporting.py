"""What the greenhouse gas submission holds beside the emissions."""

import re
from collections.abc import Mapping
from typing import Any

from tierfall.tables.columns import Flag, Listed, NewName, Number, Text, required
from tierfall.tables.description import NAME, YEAR, Description

_GASES = ("CO2", "CH4", "N2O")
_PRECURSORS = ("NOx", "CO", "NMVOC", "SOx")
# The cells that no view can compute, and that a team therefore loads.
_GIVEN = (
    *("given GE", "given Ym", "given MCF", "given sludge", "given nitrogen"),
    *(f"given {source}" for source in ("CH4", "CO", "NMVOC", "NOx", "NH3")),
    *(f"given waste {item}" for item in ("consumption", *_GASES)),
    *("CH4 recovered used", "N2O plants", "production", "description", "unit", *_PRECURSORS),
)


def _code_follows_parent(row: Mapping[str, Any]) -> tuple[str, str] | None:
    if re.fullmatch(r"[0-9A-Za-z]+-\S+", row["crf"]):
        return None
    return "crf", "write the parent's code without dots, a hyphen and a word: 1B2d-geothermal"


def _known_item(row: Mapping[str, Any]) -> tuple[str, str] | None:
    if row["imported"]:
        return None
    if row["item"] not in _GIVEN:
        return "item", f"unknown item: write one of {', '.join(_GIVEN)}"
    if row["item"].startswith("given waste") != (row["part"] is not None):
        return "part", "the items `given waste` have a part, and no other has"
    if row["part"] not in (None, "biomass", "other"):
        return "part", "write biomass or other"
    value = row["value"] or 0
    if row["item"] == "CH4 recovered used":
        return ("value", "the CRT gives a recovery as a negative number") if value > 0 else None
    return ("value", "cannot be negative") if value < 0 else None


def _number_or_keys(row: Mapping[str, Any]) -> tuple[str, str] | None:
    if (row["value"] is None) == (row["text"] is None):
        return "value", "give a value or a text, and not both"
    keys = re.fullmatch(r"((NO|NE|NA|IE|C|FX)(, ?|$))+", row["text"] or "NO")
    if keys or row["imported"] or row["item"] in ("description", "unit"):
        return None
    return "text", "only notation keys may stand in place of this number"


TABLES = (
    Description(
        "own_categories",
        key=[NewName("crf", required=True, remark="such as 1B2d-geothermal")],
        other=[required(NAME)],
        internal=[Text("parent")],
        order=25,
        only_by_name=True,
        declares="crf",
        checks=[_code_follows_parent],
    ),
    Description(
        "crt_entries",
        key=[
            Listed("crf", required=True),
            required(YEAR),
            Text("item", required=True),
            Text("part"),
        ],
        other=[Number("value", None), Text("text"), Flag("imported")],
        order=510,
        only_by_name=True,
        in_template=False,
        replaces=["crf", "year"],
        checks=[_known_item, _number_or_keys],
        remark="Written by `import crt --live`, too.",
    ),
)
