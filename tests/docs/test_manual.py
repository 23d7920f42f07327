"""The manual's queries and examples run, and its lists are complete."""

import re

import write_reference
from support import ROOT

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


def test_links_lead_somewhere():
    for page in [ROOT / "README.md", *DOCS.glob("*.md"), *ROOT.glob("s*/**/README.md")]:
        for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)", page.read_text()):
            target = page.parent / name if name else page
            assert target.exists(), (page, name)
            assert not anchor or anchor in anchors(target), (page, name, anchor)


def test_the_generated_files_are_up_to_date(db):
    for path, text in write_reference.reference(db.connection).items():
        assert path.read_text() == text, f"{path}: run `make reference`"
