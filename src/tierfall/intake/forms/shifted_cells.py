"""Cells that stand under no header, and rows that an unquoted comma has shifted."""

import re
from collections.abc import Sequence

from tierfall.intake.forms import words
from tierfall.intake.forms.context import TableContext
from tierfall.intake.forms.titles import SCALE_ADVICE
from tierfall.names.spelling import loose

_UNQUOTED = "is a separator or a decimal comma unquoted?"
_WHOLE, _REST_OF_NUMBER = re.compile(r"-?[\d.]*\d"), re.compile(r"\d[\d.]*([eE][-+]?\d+)?")


class ShiftedCells:
    """`lengths` are those of the first rows: some programs end every row with a separator."""

    def __init__(self, context: TableContext, lengths: Sequence[int]) -> None:
        self._context, layout = context, context.layout
        self._width = len(layout.headers)
        self._first_name = min(layout.columns.values(), default=0)
        self._is_text = layout.sheet.name is None and not layout.turned
        commas = self._is_text and layout.sheet.comma_separated
        self._splittable = context.numeric if commas else []
        alike = len(set(lengths)) == 1 and (len(lengths) > 1 or not commas)
        self._usual_length = lengths[0] if alike else self._width
        # A note after a figure takes the 500 of an unquoted 12,500.
        self._spills = [index for index in context.remark_indexes if index - 1 in self._splittable]
        self.watched = [*context.headless, *self._spills]

    def refuses(self, number: int, length: int, texts: dict[int, str]) -> bool:
        for index, text in texts.items():
            if not self._context.layout.header(index) and (cause := self._stray(index, text)):
                return self._refuse(cause, number, index, text)
            if not self._context.layout.header(index) and not words.SUM.match(loose(text)):
                self._context.notes.add("passed over, under no header", number, text)
        split = {
            index: f"{texts[index]},{texts[index + 1]}"
            for index in self._splittable
            if _WHOLE.fullmatch(texts.get(index, ""))
            and _REST_OF_NUMBER.fullmatch(texts.get(index + 1, ""))
        }
        more = length - self._width
        if self._is_text and more > 0 and (split or length != self._usual_length):
            cause = (
                f"the row has {'one cell' if more == 1 else f'{more} cells'} more than the header"
            )
            at, found = split.popitem() if len(split) == 1 else (None, "")
            return self._refuse(f"{cause}; {_UNQUOTED}", number, at, found)
        for index in self._spills:
            if index - 1 in split and not words.year_in(texts[index]):
                cause = f"the note is a bare number; {_UNQUOTED}"
                return self._refuse(cause, number, index - 1, split[index - 1])
        return False

    def _stray(self, index: int, text: str) -> str | None:
        """Words in a margin are a remark, except where a separator may have pushed them there."""
        if self._is_text and index > self._first_name:
            return f"a cell under no header; {_UNQUOTED}"
        if words.is_figure(text) or words.year_in(text):
            return "a figure under no header"
        return SCALE_ADVICE if words.SCALE.search(loose(text)) else None

    def _refuse(self, cause: str, number: int, index: int | None, found: str) -> bool:
        self._context.refuse(cause, number, index, found)
        return True
