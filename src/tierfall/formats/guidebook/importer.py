"""Reads the export of the EMEP/EEA factor database into the catalogue."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from tierfall.database import Connection
from tierfall.formats.catalogues import replace_catalogue
from tierfall.formats.guidebook.units import read_unit
from tierfall.intake.faults import Fault, LoadRefused
from tierfall.intake.reading.files import read_sheets
from tierfall.intake.reading.sheet import Cell, Sheet, as_text
from tierfall.intake.storing.recording import LoadSummary, recording
from tierfall.intake.validation.names import Vocabulary
from tierfall.intake.validation.numbers import Evidence, Mark, read_number
from tierfall.intake.validation.units import tidy
from tierfall.names.spelling import Unreadable, loose

_HEADER = (
    *("nfr", "sector", "table", "type", "technology", "fuel", "abatement", "region"),
    *("pollutant", "value", "unit", "ci lower", "ci upper", "reference"),
)
_LIMITS = ("ci lower", "ci upper")
CORE_CHAPTERS = "^(1A[124]|2)"


@dataclass(frozen=True)
class Coverage:
    """`core` counts the numeric emission factors of 1.A.1, 1.A.2, 1.A.4 and sector 2."""

    rows: int
    understood: int
    core: int
    core_understood: int
    problems: list[tuple[str, int]]


def import_guidebook(connection: Connection, path: Path) -> LoadSummary:
    """The catalogue becomes this file. Factors that were adopted from an earlier one stay."""
    sheet = read_sheets(path)[0]
    with recording(connection, "import guidebook") as record:
        entries = list(_entries(sheet, Vocabulary(connection)))
        replace_catalogue(record, "guidebook", "entry", entries, sheet)
    return record.summary


def coverage(connection: Connection) -> Coverage:
    counts = connection.execute(
        """
        SELECT count(*), count(*) FILTER (WHERE problem IS NULL),
            count(*) FILTER (WHERE core), count(*) FILTER (WHERE core AND problem IS NULL)
        FROM input.guidebook,
            LATERAL (SELECT chapter ~ %s AND tier IS NOT NULL AND value IS NOT NULL AS core) AS scope
        """,
        [CORE_CHAPTERS],
    ).fetchall()[0]
    problems = connection.execute(
        "SELECT split_part(problem, ':', 1), count(*) FROM input.guidebook"
        " WHERE problem IS NOT NULL GROUP BY 1 ORDER BY 2 DESC, 1"
    ).fetchall()
    return Coverage(counts[0], counts[1], counts[2], counts[3], problems)


def chapter_code(text: str) -> str:
    """1.A.3.b.i as 1A3bi. A chapter that serves two rows keeps both: 2D3i,2G."""
    codes = re.sub(r"[. ]", "", text).split(",")
    return ",".join(
        re.sub(r"^(\d+[a-z]?)(.*)", lambda m: m[1].upper() + m[2], c.lower()) for c in codes
    )


def table_code(text: str) -> str:
    return re.sub(r"(?i)^table[_ ]*", "", text.strip())


def _entries(sheet: Sheet, vocabulary: Vocabulary) -> Iterator[dict[str, object]]:
    rows = [(number, cells) for number, cells in sheet.rows() if any(map(as_text, cells))]
    headers = [[loose(as_text(cell)) for cell in cells] for _, cells in rows[:20]]
    start = next((i for i, header in enumerate(headers) if set(_HEADER) <= set(header)), None)
    if start is None:
        cause = f"not an export of the factor database, which has the columns {', '.join(_HEADER)}"
        raise LoadRefused(Fault(cause, sheet.file, sheet.name, 1))
    header = headers[start]
    records = []
    for number, cells in rows[start + 1 :]:
        if any(map(as_text, cells[len(header) :])):
            raise LoadRefused(sheet.fault("the row has more cells than the header", number))
        records.append((number, dict(zip(header, [*cells, *[""] * len(header)], strict=False))))
    if not records:
        raise LoadRefused(sheet.fault("the export has no rows, and would empty the catalogue"))
    marks = _marks([record for _, record in records], sheet.comma_separated)
    for number, record in records:
        yield {"entry": number, "source_row": number, **_entry(record, vocabulary, marks)}


def _marks(records: list[dict[str, Cell]], comma_separated: bool) -> dict[str, Mark | None]:
    """The limits may be written with another mark than the values, so each column's own evidence
    comes first, and then that of the others."""

    def evidence(columns: tuple[str, ...]) -> Evidence:
        found = Evidence()
        for cell in (record[column] for record in records for column in columns):
            if isinstance(cell, str):
                found.see(cell)
        return found

    def mark(*choices: tuple[str, ...]) -> Mark | None:
        decisive = (found for found in map(evidence, choices) if any(found.counts.values()))
        return next(decisive, evidence(("value", *_LIMITS))).mark(comma_separated)

    return {"value": mark(("value",))} | {limit: mark((limit,), _LIMITS) for limit in _LIMITS}


def _entry(
    cells: dict[str, Cell], vocabulary: Vocabulary, marks: dict[str, Mark | None]
) -> dict[str, object]:
    text = {column: as_text(cell) for column, cell in cells.items()}

    def number(column: str) -> Decimal | None:
        with suppress(Unreadable):
            cell = text[column] if isinstance(cells[column], str) else cells[column]
            return read_number(cell, marks[column])
        return None

    tier = re.fullmatch(r"tier ([123]) emission factor", loose(text["type"]))
    pollutant = min(vocabulary.lists["pollutant"].matches(text["pollutant"]), default=None)
    if text["pollutant"] == "NO" and "NO2" in tidy(text["unit"]).split():
        pollutant = "NOx"
    value, unit, basis, problem = number("value"), None, None, None
    if tier is None:
        problem = f"not an emission factor: {text['type']}"
    elif value is None or value < 0:
        problem = f"the value is not a number of zero or more: {text['value']!r}"
    elif pollutant is None:
        problem = f"not a reported pollutant: {text['pollutant']!r}"
        problem += " (NOx is due as NO2, which the unit does not say)" * (text["pollutant"] == "NO")
    else:
        try:
            unit, basis = read_unit(text["unit"], pollutant, vocabulary.units)
        except Unreadable as error:
            problem = f"the unit is not understood: {text['unit']!r} ({error})"
    lower, upper = map(number, _LIMITS)
    return {
        **{c: text[c] or None for c in ("sector", "type", "reference")},
        **{c: _unless_na(text[c]) for c in ("technology", "fuel", "abatement", "region")},
        **{f"printed_{c}": text[c] or None for c in ("pollutant", "value", "unit")},
        "chapter": chapter_code(text["nfr"]),
        "table_code": table_code(text["table"]),
        "tier": tier and f"T{tier[1]}",
        "ci_lower": lower,
        "ci_upper": upper,
        "pollutant": pollutant,
        "value": value,
        "unit": unit,
        "basis": basis,
        "problem": problem,
        "note": _doubt(value, (lower, upper), text),
    }


def _doubt(
    value: Decimal | None, limits: tuple[Decimal | None, Decimal | None], text: dict[str, str]
) -> str | None:
    for limit, column in zip(limits, _LIMITS, strict=True):
        if limit is None and _unless_na(text[column]):
            return f"its confidence limit {text[column]!r} could not be read"
    lower, upper = limits
    if value is not None and ((lower is not None and value < lower) or (upper and value > upper)):
        return f"{text['value']} lies outside its confidence limits, {lower} to {upper}"
    return None


def _unless_na(text: str) -> str | None:
    return None if text.upper() in ("", "NA") else text
