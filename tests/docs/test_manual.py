"""The manual's queries and examples run, and its lists are complete."""

import os
import re

import pytest
from support import ROOT

from tierfall.intake.validation.kinds import KINDS

DOCS = ROOT / "docs"


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (DOCS / page).read_text(), re.DOTALL)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def test_every_query_of_the_cookbook_gives_rows(spain):
    spain.inventory.seed("example-plants")
    spain.sql(
        "SELECT archive.freeze('2025'); UPDATE input.factors SET value = 60 WHERE value = 56.1"
    )
    queries = [*blocks("cookbook.md", "sql"), (DOCS / "demo.sql").read_text()]
    assert len(queries) > 10 and [query for query in queries if not spain.sql(query)] == []


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.name)
def test_the_input_tables_are_listed_with_their_columns(kind):
    (row,) = re.findall(
        rf"^\| `{kind.name}` \|(.*)", (DOCS / "input-tables.md").read_text(), re.MULTILINE
    )
    assert set(kind.columns) - set(re.findall(r"\w+", row)) <= {"reference", "note"}


def test_links_lead_somewhere():
    for page in [ROOT / "README.md", *DOCS.glob("*.md"), *(ROOT / "seeds").rglob("README.md")]:
        for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)", page.read_text()):
            target = page.parent / name if name else page
            assert target.exists(), (page, name)
            assert not anchor or anchor in anchors(target), (page, name, anchor)


def test_the_reference_of_views_is_that_of_the_database(db):
    views = db.sql(
        """
        SELECT c.oid::regclass::text, obj_description(c.oid),
            array_agg(ARRAY[attname::text, col_description(c.oid, attnum)] ORDER BY attnum)
        FROM pg_class AS c JOIN pg_attribute ON attrelid = c.oid
        WHERE relnamespace::regnamespace::text IN ('report', 'public_report')
        GROUP BY c.oid, relnamespace, relname ORDER BY relnamespace::regnamespace::text DESC, relname
        """
    )
    lines = [
        "# Reference of views",
        "",
        "Written by `make reference` from the comments in `schema/`; `\\d+` in psql shows the same.",
        "The function `report.recalculations` is in [Submissions](submissions.md#recalculations).",
    ]
    for view, comment, columns in views:
        lines += ["", f"## {view}", "", comment, ""]
        if view.startswith("public_") or view.endswith("_wide"):
            lines.append(f"Columns: {', '.join(name for name, _ in columns)}.")
        else:
            lines += [
                "| Column | Meaning |",
                "|---|---|",
                *(f"| `{name}` | {text} |" for name, text in columns),
            ]
    text = "\n".join(lines) + "\n"
    if os.environ.get("UPDATE_DOCS"):
        (DOCS / "views.md").write_text(text)
    assert (DOCS / "views.md").read_text() == text, "run `make reference`"
