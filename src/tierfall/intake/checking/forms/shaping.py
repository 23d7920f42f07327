"""Squares the rows with their header, and stops those that are plainly no data."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, islice

from tierfall.intake.checking.forms import words
from tierfall.intake.checking.forms.context import Context
from tierfall.intake.checking.forms.supplying import SCALE_ADVICE
from tierfall.intake.checking.forms.titles import TitleReader
from tierfall.intake.checking.headers import column_named
from tierfall.intake.reading.sheet import Cell, Row, as_text
from tierfall.names.spelling import loose

_UNQUOTED = "is a separator or a decimal comma unquoted?"
_WHOLE, _REST_OF_NUMBER = re.compile(r"-?[\d.]*\d"), re.compile(r"\d[\d.]*([eE][-+]?\d+)?")


class Shaper:
    """An ordinary row costs three quick tests, since a large file has millions."""

    def __init__(self, context: Context, advance: Callable[[int], None]) -> None:
        self._context, self._advance = context, advance
        self._layout = layout = context.layout
        self._headless = [index for index, header in enumerate(layout.headers) if not header]
        self._named = {index: column for column, index in layout.columns.items()}
        self._is_text = layout.sheet.name is None and not layout.turned
        self._surplus_is_usual = 0
        # The cell after a figure, which takes the 500 of an unquoted 12,500.
        self._spills = [
            index
            for column, index in layout.columns.items()
            if column in ("note", "reference") and index - 1 in context.numeric
            if layout.sheet.comma_separated and not layout.turned
        ]

    def rows(self) -> Iterator[Row]:
        layout, rows = self._layout, self._layout.sheet.typed_rows()
        width, merged, first = len(layout.headers), layout.sheet.merged, layout.first_row
        head = list(islice(rows, 100))
        lengths = [len(cells) for number, cells in head if number >= first and any(cells)]
        if len(set(lengths)) == 1 and (len(lengths) > 1 or not layout.sheet.comma_separated):
            self._surplus_is_usual = lengths[0]
        probe = next(iter(self._named), min(layout.figure_indexes, default=0))
        unusual = {"", "\xa0", *layout.headers[probe : probe + 1]}
        closely = bool(layout.kind.declares)
        # A footer fills one cell; a signature may fill a few.
        watched, sparse = (
            [*self._headless, *self._spills],
            width - (4 if self._context.typed else 1),
        )
        for count, row in enumerate(chain(head, rows), start=1):
            number, cells = row
            if not count % 10_000:
                self._advance(10_000)
            if number < first:
                continue
            if not (
                closely
                or len(cells) != width
                or cells[probe] in unusual
                or cells.count("") >= sparse
                or number in merged
                or (watched and any(cells[index] != "" for index in watched))
            ):
                yield row
            elif (shaped := self._shaped(number, cells)) is not None:
                yield number, shaped

    def _shaped(self, number: int, given: Sequence[Cell]) -> list[Cell] | None:
        layout, width = self._layout, len(self._layout.headers)
        texts = words.filled(given)
        cells = [*given, *[""] * (width - len(given))]
        if not texts:
            return None
        if layout.sheet.kind:
            return cells
        if (
            all(index < width and text == layout.headers[index] for index, text in texts.items())
            and len(texts) + len(self._headless) == width
        ):
            return None  # the header again, as at the top of a page
        if self._is_no_data(number, cells, texts) or self._is_shifted(number, cells, texts):
            return None
        for index, cell in layout.sheet.merged.get(number, ()):
            if index in self._named or index == layout.month:
                cells[index] = cell
        return cells

    def _is_no_data(self, number: int, cells: list[Cell], texts: dict[int, str]) -> bool:
        context, layout = self._context, self._layout
        index, first = next(iter(texts.items()))
        column = self._named.get(index, "")
        read = (t for at, t in texts.items() if at in self._named or not layout.header(at))
        headers = set(map(column_named, read)) if layout.kind.declares else set()
        if layout.kind.declares not in (None, "alias") and len(headers - {None}) > 1:
            # Anywhere else these would be unknown names; here they would become new ones.
            context.refuse(
                "another table starts here: give it a sheet of its own", number, index, first
            )
            return True
        if context.phrases.codes(column, first) or (index in context.numeric and len(first) < 12):
            return False
        if (
            len(texts) <= 2
            and TitleReader(context.phrases).labelled((number, cells), strictly=True)
            and layout.kind.declares != "alias"
        ):
            context.refuse(
                "this title stands among the rows: give what follows a sheet of its own",
                number,
                index,
                first,
            )
            return True
        has_figure = any(at in texts for at in layout.figure_indexes)
        aside = words.is_aside(first) or first.endswith(":")
        if len(texts) == 1:
            needed = [at for at, name in self._named.items() if name in layout.kind.required]
            sentence = len(first.split()) > 7 or (
                len(first.split()) > 3 and first.endswith(".") and first[-2].islower()
            )
            aside = (
                aside or sentence or any(at != index for at in (*needed, *layout.figure_indexes))
            )
        elif not any(map(str.isalnum, first)):
            aside = not any(map(str.isalnum, "".join(texts.values())))
        elif (
            column in ("note", "reference")
            or index in self._headless
            or has_figure
            or len(texts) > 2
        ):
            aside = bool(words.SIGNATURE.match(loose(first))) and first.endswith(":")
        if aside:
            context.notes.add("passed over, as no data", number, " ".join(texts.values()))
        return aside

    def _is_shifted(self, number: int, cells: list[Cell], texts: dict[int, str]) -> bool:
        context, width = self._context, len(self._layout.headers)
        comma = self._layout.sheet.comma_separated
        for index, text in texts.items():
            if index >= width or index in self._headless:
                spilt = self._is_text and index >= width
                if (
                    spilt
                    or words.is_figure(text)
                    or words.year_in(text)
                    or (self._is_text and index > min(self._named, default=0))
                ):
                    context.refuse(
                        f"a cell under no header; {_UNQUOTED}"
                        if self._is_text
                        else "a figure under no header",
                        number,
                        index,
                        text,
                    )
                    return True
                if words.SCALE.search(loose(text)):
                    context.refuse(SCALE_ADVICE, number, index, text)
                    return True
                if not words.SUM.match(loose(text)):
                    context.notes.add("passed over, under no header", number, text)
        split = [
            index
            for index in (context.numeric if comma else ())
            if _WHOLE.fullmatch(texts.get(index, ""))
            and _REST_OF_NUMBER.fullmatch(texts.get(index + 1, ""))
        ]
        if self._is_text and len(cells) > width and (split or len(cells) != self._surplus_is_usual):
            more = len(cells) - width
            cause = (
                f"the row has {'one cell' if more == 1 else f'{more} cells'} more than the header"
            )
            at = split[0] if len(split) == 1 else None
            found = "" if at is None else f"{texts[at]},{texts[at + 1]}"
            context.refuse(f"{cause}; {_UNQUOTED}", number, at, found)
            return True
        for index in self._spills:
            if index - 1 in split and not words.year_in(texts[index]):
                both = f"{texts[index - 1]},{as_text(cells[index])}"
                context.refuse(
                    f"the {self._named[index]} is a bare number; {_UNQUOTED}",
                    number,
                    index - 1,
                    both,
                )
                return True
        return False
