"""Reads from Table9 why a source is not estimated, or where it is included."""

from collections.abc import Sequence

from tierfall.formats.crt.row_labels import code_of, folded
from tierfall.formats.crt.workbook_figures import Workbook
from tierfall.intake.reading.sheet import as_text

Category = tuple[str, str | None, str]  # code, parent, name


def explanations(book: Workbook, categories: Sequence[Category]) -> dict[tuple[str, str], str]:
    """By category and gas. One that is about a source finer than the tree is left out."""
    found = {}
    for _, cells in book.completeness.rows() if book.completeness else ():
        gas, *texts = [as_text(cell) for cell in cells[1:6]] + [""] * 5
        # The block of NE has its source and explanation in D and E, that of IE in C and F.
        for source, explanation in ((texts[0], texts[3]), (texts[1], texts[2])):
            if explanation and (category := _category(source, categories)):
                found[category, gas] = explanation
                break
    return found


def _category(source: str, categories: Sequence[Category]) -> str | None:
    """A source is a label with its code, or a path of names such as `Sectors/Totals > Waste`."""
    code, steps = code_of(source), source.split(": ")[1:]
    if not code:
        code, steps = "TOTAL", source.split(" > ")[1:]
    for step in map(folded, steps):
        if step != "memoitems":
            under = (
                c
                for c, parent, name in categories
                if parent in (code, None) and folded(name) == step
            )
            code = next(under, None)
        if not code:
            break
    return code
