"""Reads a header of one, two or three rows: what each column holds."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from tierfall.intake.forms import words
from tierfall.intake.forms.periods import NUMBERED
from tierfall.intake.forms.phrases import PhraseMeaning, Phrases
from tierfall.intake.options import LoadOptions
from tierfall.intake.reading.sheet import Row, Sheet
from tierfall.intake.validation.cells import read_keys
from tierfall.intake.validation.headers import IGNORED, MONTH, column_named
from tierfall.intake.validation.spelling import without_marks
from tierfall.names.spelling import loose

# The columns that the rows of a wide table may be about.
_ROW_SUBJECTS = {"activity", "plant", "province", "technology", "fuel", "pollutant", "year", MONTH}
_DEEPEST = 3


@dataclass
class Heading:
    """`texts` has each column's cells from the top down, a group's under each of its columns."""

    first: int
    last: int
    width: int
    texts: dict[int, list[str]]
    columns: dict[str, int] = field(default_factory=dict)
    values: dict[int, PhraseMeaning] = field(default_factory=dict)
    passed: list[int] = field(default_factory=list)  # by an option, or as holding nothing of use
    unknown: list[int] = field(default_factory=list)
    concept: int | None = None
    units_beside: dict[int, int] = field(default_factory=dict)
    remarks: list[tuple[int, str]] = field(default_factory=list)
    renamed: set[str] = field(default_factory=set)

    @property
    def understood(self) -> int:
        return len(self.columns) + len(self.values) + (self.concept is not None)

    @property
    def says_a_column_twice(self) -> bool:
        return any(
            column in self.columns for meaning in self.values.values() for column in meaning.facts
        )

    @property
    def has_labels(self) -> bool:
        """Whether it starts as `Plant: | North` does."""
        first, *others = (texts[-1] for texts in self.texts.values())
        return first.endswith(":") and not (others and others[0].endswith(":"))

    @property
    def is_convincing(self) -> bool:
        """`Plant | North` is a title, and `boilers | North | gas | 2023` a row of data."""
        subjects = [
            set(value.facts) - {"unit"} for value in self.values.values() if not value.total
        ]
        if self.understood < 2 or self.understood + len(self.passed) <= len(self.unknown):
            return False
        if self.has_labels:
            return False
        if len(self.columns) > 2:
            return True
        if self.says_a_column_twice:
            return False
        if len(self.columns) == 2 and len(self.texts) != 4:
            return True
        places = [facts & {"plant", "activity", "province"} for facts in subjects]
        if any(places) and any(facts != subjects[0] for facts in subjects):
            return False
        if len(self.columns) == 2:
            return list(self.columns.values()) != list(self.texts)[::2] or not self.unknown
        # Among settings, `base_year | 1990` is a row.
        is_wide = set(self.columns) <= {*_ROW_SUBJECTS, "unit", "note", "surrogate"}
        return len(self.unknown) < len(self.values) and (is_wide or not any(subjects))


class HeadingReader:
    def __init__(self, sheet: Sheet, phrases: Phrases, options: LoadOptions) -> None:
        self._sheet, self._phrases = sheet, phrases
        self._renames = {loose(old): (old, new) for old, new in options.rename.items()}
        self._ignored = set(map(loose, options.ignore_columns))
        self._selecting = set(map(loose, options.where))

    def one_row(self, row: Row) -> Heading:
        return self._read([row])

    def around(self, rows: Sequence[Row], at: int, not_above: int) -> Heading:
        """The header that the row at this position is part of."""
        top = end = at
        heading = self._read(rows[at : at + 1])
        if at > not_above and self._groups(rows[at - 1], heading):
            top -= 1
            heading = self._read(rows[top : end + 1])
        while end - top + 1 < _DEEPEST and end + 1 < len(rows):
            if not self._continues(rows[end + 1], heading):
                break
            end += 1
            heading = self._read(rows[top : end + 1])
        return heading

    def _groups(self, row: Row, heading: Heading) -> bool:
        """Whether the row above holds such groups as `Emissions (t)` or `2023`, over values."""
        cells = words.filled(row[1])
        over_values = [text for index, text in cells.items() if index in heading.values]
        others = [text for index, text in cells.items() if index not in heading.values]
        return (
            row[0] + 1 == heading.first
            and bool(over_values)
            and all(map(self._phrases.read, over_values))
            and not any(map(words.is_figure, others))
            and not any(map(self._is_title, others))
            and (len(cells) > 1 or min(cells) > min(heading.texts))
        )

    def _is_title(self, text: str) -> bool:
        """Unlike a group such as `General data`, it may say whose figures these are."""
        return bool(
            column_named(text) in ("plant", "activity", "province")
            or len(text.split()) > 3
            or ":" in text
            or words.A_PLANT.match(text)
            or any(self._phrases.mentions("plant", text))
            or self._phrases.read(text)
        )

    def _continues(self, row: Row, heading: Heading) -> bool:
        cells = words.filled(row[1])
        if not cells or any(map(words.is_figure, cells.values())):
            return False
        named = {index: column for column, index in heading.columns.items()}
        understood, units = 0, 0
        for index, text in cells.items():
            if index in named:
                if _with_unit(heading.texts[index][-1], text):
                    understood += 1
                elif column_named(text) != "unit" and loose(text):
                    return False
            elif column_named(text) or self._phrases.read(text):
                understood += 1
            elif read_keys(text):
                return False
            else:
                units += index in heading.values and text[0].isalpha()
        if all(words.year_in(text) for text in cells.values()):
            return len(cells) > 1 and not any("year" in v.facts for v in heading.values.values())
        beside_names = bool(named) and units == len(cells) == len(heading.values)
        return understood * 2 >= len(cells) or (beside_names and units > 1)

    def _read(self, rows: Sequence[Row]) -> Heading:
        texts = self._stacks(rows)
        lowest = [stack[-1] for stack in texts.values()]
        if [text for text in lowest if words.is_figure(text)] == list(NUMBERED):
            texts = {
                i: [*stack[:-1], NUMBERED.get(stack[-1], stack[-1])] for i, stack in texts.items()
            }
        heading = Heading(rows[0][0], rows[-1][0], max(len(cells) for _, cells in rows), texts)
        for index, stack in texts.items():
            self._column(heading, index, stack)
        _pair_units(heading)
        # Among provinces, a name that is also a plant's is the province.
        if any("province" in meaning.facts for meaning in heading.values.values()):
            for index, meaning in heading.values.items():
                if self._phrases.codes("province", meaning.facts.get("plant", "")):
                    facts = {"province" if c == "plant" else c: t for c, t in meaning.facts.items()}
                    heading.values[index] = replace(meaning, facts=facts)
        return heading

    def _stacks(self, rows: Sequence[Row]) -> dict[int, list[str]]:
        """A group reaches as far as it is merged, or else up to the next cell of its row."""
        stacks: dict[int, list[str]] = defaultdict(list)
        starts: set[int] = set()
        levels = [words.filled(cells) for _, cells in rows]
        for depth, (level, (number, _)) in enumerate(zip(levels, rows, strict=True)):
            lower = {index: text for below in levels[depth + 1 :] for index, text in below.items()}
            starts |= set(level)
            for index, text in level.items():
                stacks[index].append(text)
                reach = self._sheet.appearance.reaches.get((number, index))
                is_group = index in lower and column_named(text) in (None, "value")
                beside = index + 1
                while is_group and beside in lower and beside not in starts:
                    if reach is not None and beside > reach:
                        break
                    stacks[beside].append(text)
                    beside += 1
        return dict(sorted(stacks.items()))

    def _column(self, heading: Heading, index: int, stack: list[str]) -> None:
        spellings = {loose(text) for text in (*stack, " ".join(stack))}
        if spellings & self._ignored:
            heading.passed.append(index)
            return
        cell_texts = [" ".join(stack)] if loose(" ".join(stack)) in self._renames else stack
        heading.renamed |= {
            self._renames[t][0] for t in map(loose, cell_texts) if t in self._renames
        }
        stack = [self._renames.get(loose(text), ("", text))[1] for text in cell_texts]
        column, above = self._named(stack)
        if column == IGNORED or words.DERIVED.fullmatch(loose(stack[-1])):
            heading.passed.append(index)
            if stack != [IGNORED]:
                heading.remarks.append((index, "passed over, as given for comparison"))
        elif column in ("value", "weight") and len(stack) == 1:
            heading.values[index] = PhraseMeaning()
        elif column and column not in ("value", "weight") and column not in heading.columns:
            heading.columns[column] = index
            heading.remarks += [(index, f"{text!r} is passed over") for text in above]
        elif column in (None, "value") and (meaning := self._meaning_of(stack)):
            heading.values[index] = meaning
        elif spellings & self._selecting:
            heading.passed.append(index)
        elif loose(stack[-1]) in words.CONCEPTS and heading.concept is None:
            heading.concept = index
        elif loose(stack[-1]) in words.SERIAL_NUMBERS and index == min(heading.texts):
            heading.passed.append(index)
            heading.remarks.append((index, "passed over, as the numbers of the rows"))
        else:
            heading.unknown.append(index)

    def _named(self, stack: list[str]) -> tuple[str | None, list[str]]:
        """The column that the cells name, and those of them that play no part in it."""
        if len(stack) > 1 and (column := _with_unit(stack[-2], stack[-1])):
            return column, stack[:-2]
        named = [column_named(text) for text in stack]
        if named[0] and all(
            c == "unit" or not loose(t) for c, t in zip(named[1:], stack[1:], strict=True)
        ):
            return named[0], []  # beside a row of units, `Unit` is only that row's label
        for depth in range(len(stack)):
            if column := column_named(" ".join(stack[depth:])):
                return column, stack[:depth]
        return None, []

    def _meaning_of(self, stack: list[str]) -> PhraseMeaning | None:
        meaning: PhraseMeaning | None = PhraseMeaning()
        for depth, text in enumerate(stack):
            piece = self._phrases.read(text)
            if piece is None and loose(text) in words.FILLERS and depth + 1 < len(stack):
                continue
            if piece is None and depth and depth + 1 == len(stack) and meaning:
                piece = (
                    None if "unit" in meaning.facts else PhraseMeaning({"unit": text.strip("()[]")})
                )
            # A column's own unit may overrule its group's, but not `thousands` or `t CO2e`.
            units = [
                each.facts["unit"] for each in (meaning, piece) if each and "unit" in each.facts
            ]
            if len(set(units)) > 1 and not self._phrases.is_plain_unit(units[0]):
                return None
            meaning = meaning and piece and meaning.refined_by(piece)
        return meaning


def _pair_units(heading: Heading) -> None:
    """Several columns called Unit each belong to the figures on their left."""
    units = [index for index, stack in heading.texts.items() if column_named(stack[-1]) == "unit"]
    if len(units) > 1 and all(index - 1 in heading.values.keys() - units for index in units):
        heading.units_beside = {index - 1: index for index in units}
        heading.columns.pop("unit", None)
        heading.values = {i: meaning for i, meaning in heading.values.items() if i not in units}
        heading.unknown = [index for index in heading.unknown if index not in units]
        heading.remarks = [remark for remark in heading.remarks if remark[0] not in units]


def _with_unit(name: str, unit: str) -> str | None:
    """The column of `NCV` over `GJ/t`."""
    both, column = f"{name} ({unit.strip('()[]')})", column_named(name)
    if both.endswith("(%)") and column and column.endswith("_pct"):
        return column
    return column_named(both) if without_marks(both) == both else None
