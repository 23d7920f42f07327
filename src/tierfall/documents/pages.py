"""Writes the sheets, and the national overview that links them."""

import hashlib
import math
import re
from itertools import pairwise
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined

from tierfall import progress
from tierfall.database import Connection, Row, rows_of
from tierfall.database.connection import snapshot
from tierfall.documents import charts, maps, queries
from tierfall.documents.atlas import Atlas
from tierfall.documents.confidential_figures import ConfidentialFigures
from tierfall.documents.content import METHODS, ActivityContent
from tierfall.documents.overview import Overview
from tierfall.documents.words import Language
from tierfall.output import require_suffix, written_whole
from tierfall.review import code_of


def write_sheet(
    connection: Connection, activity: str, path: Path, language: str = "en", *, public: bool = False
) -> None:
    require_suffix(path, ".html", ".htm")
    with snapshot(connection):
        code = code_of(connection, "activity", activity) or ""
        confidential = ConfidentialFigures.of(connection) if public else ConfidentialFigures()
        content = ActivityContent(connection, code, confidential, Atlas(connection))
        _render(_templates(language), "sheet.html", path, sheet=content, index=None)


def write_all_sheets(
    connection: Connection, out: Path, language: str = "en", *, public: bool = False
) -> Path:
    """`out` is the index, with the sheets beside it, or a folder for them all. Returns the index."""
    index = out if out.suffix.lower() in (".html", ".htm") else out / "index.html"
    templates = _templates(language)
    with snapshot(connection):
        confidential = ConfidentialFigures.of(connection) if public else ConfidentialFigures()
        activities = rows_of(connection, queries.ACTIVITIES)
        atlas = Atlas(connection)
        for done, activity in enumerate(activities):
            progress.report("Writing the sheets", done, len(activities))
            activity["file"] = _file_name(activity["activity"], index)
            content = ActivityContent(connection, activity["activity"], confidential, atlas)
            _render(
                templates,
                "sheet.html",
                index.with_name(activity["file"]),
                sheet=content,
                index=index.name,
            )
        _render(
            templates,
            "overview.html",
            index,
            activities=activities,
            overview=Overview(connection, atlas, confidential, public),
            fictional=bool(activities) and all(activity["fictional"] for activity in activities),
        )
    return index


def _file_name(activity: str, index: Path) -> str:
    """The activity's name if that is safe on any file system; otherwise with a hash to keep it apart."""
    safe = re.sub(r"[^A-Za-z0-9-]+", "_", activity)[:80]
    if safe != activity or safe.lower() == index.stem.lower():
        safe += "_" + hashlib.sha256(activity.encode()).hexdigest()[:8]
    return f"{safe}.html"


def _templates(language: str) -> Environment:
    words = Language(language)
    templates = Environment(
        loader=PackageLoader("tierfall.documents"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: "" if value is None else value,
    )
    templates.filters.update(number=words.number, years=words.years, in_tables=_in_tables)
    templates.filters["named"] = lambda name: words.word(name) if " " in name else name
    templates.globals.update(
        _=words.word,
        period=words.period,
        language=words.code,
        letters=dict(zip(METHODS, "MRPICD%Σ−", strict=True)),
        chart_box=f"0 0 {charts.WIDTH} {charts.HEIGHT}",
        map_width=maps.WIDTH,
    )
    return templates


def _in_tables(columns: list[Row], most: int) -> list[list[Row]]:
    """As few tables as fit the page, of nearly equal width."""
    count = math.ceil(len(columns) / most)
    ends = [len(columns) * (n + 1) // count for n in range(count)]
    return [columns[start:end] for start, end in pairwise([0, *ends])]


def _render(templates: Environment, name: str, path: Path, **content: object) -> None:
    with written_whole(path) as draft:
        draft.write_text(templates.get_template(name).render(**content), encoding="utf-8")
