"""A workbook's cover says once whose form it is, for all the sheets that follow."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tierfall.intake.forms import words
from tierfall.intake.forms.heading import Heading
from tierfall.intake.forms.phrases import Phrases
from tierfall.intake.forms.title_text import FACTS, LASTING, Title, TitleReader
from tierfall.intake.reading.sheet import Row, Sheet
from tierfall.names.spelling import loose

_MOST_ROWS = 100


def may_be_covers(sheet: Sheet) -> Iterator[Sheet]:
    for other in sheet.workbook[:2]:
        short = other.approximate_rows <= _MOST_ROWS
        shown = not other.appearance.hidden and loose(other.name or "") not in words.EXAMPLES
        if other is not sheet and short and shown:
            yield other


def only_identifies(labels: Heading) -> bool:
    """Labels such as Plant and Year, with nothing else under them, declare no plant."""
    return not labels.values and set(labels.columns) <= {*FACTS, "name", "note", "reference_year"}


def titles_on(cover: Sheet, rows: Sequence[Row], phrases: Phrases) -> Iterator[Title]:
    explains = loose(cover.name or "") in words.INSTRUCTIONS
    for title in TitleReader(phrases).read(rows):
        if title.labelled:
            counts = title.column in LASTING and _is_an_answer(title, phrases)
        else:  # instructions have examples
            counts = title.column in ("plant", "year") and not (explains or title.changes_figures)
        if counts:
            origin = f"row {title.row} of sheet {cover.name!r}"
            certain = title.labelled and title.column != "year"  # it may be the survey's year
            yield replace(title, origin=origin, row=None, certain=certain)


def _is_an_answer(title: Title, phrases: Phrases) -> bool:
    """Not so in `Plant: the code that you were sent`."""
    if phrases.codes(title.column, title.text) or title.doubt:
        return True
    # A plant that is not declared must be refused: left out, its figures would be public.
    return title.column == "plant" and len(title.text.split()) < 6 and title.text[0].isupper()
