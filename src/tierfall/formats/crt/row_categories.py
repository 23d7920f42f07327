"""Finds the category and the fuel of each row of a sheet, from its label and the rows above it.

A row is one of three kinds:

- The template's, with a category of the tree.
- The template's, from a drop-down list that the tree lacks. It becomes an own row of the nearest
  category above it. If it has rows under it, it is only their subtotal.
- The country's. It goes under the last row of the template, whatever code its label starts with.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from tierfall.formats.crt.layouts import FUEL_ROWS, Layout, Line
from tierfall.formats.crt.row_labels import (
    asks_to_specify,
    code_of,
    folded,
    name_of,
    starts_with_number,
    steps_of,
    word_for,
)

_OPTION = re.compile(r"Option ([A-C])\b")
_DROP_DOWN = "dropdownlist"
_FUEL_NAMES = [*FUEL_ROWS.items(), ("liquid/gas-oil", "Diesel oil")]


class RowCategories:
    """Serves one sheet. Ask for its rows in their order."""

    def __init__(
        self, layout: Layout, parents: Mapping[str, str | None], labels: Sequence[str]
    ) -> None:
        self._layout, self._parents, self._labels = layout, parents, labels
        self._lines = layout.labelled_lines
        self._names = [code_of(line.label) or folded(line.label) for line in self._lines]
        self._template_labels = [line.label for line in self._lines]
        self._words: dict[str, set[str]] = defaultdict(set)  # "Pigs < 20 kg" is not "Pigs > 20 kg"
        for name in map(name_of, labels):
            self._words[word_for(name)].add(word_for(name, with_signs=True))
        self._next = 0  # a label that the layout has twice is looked for from here on
        self._codes: set[str] = set()  # of the template's rows so far
        self._listed = ""  # the category that own rows go under
        self._inviting: list[str] = []  # the last code, if its row is "Other" or asks for rows
        self._asks = False  # whether that row says "please specify"
        self._cattle = ""  # the category whose option B or C this is
        self._fuels: dict[str, Line] = {}
        self._first_fuel = ""
        self._seen: set[str] = set()  # the fuels that the head has had
        self._specified_fuel = ""  # the last row of fuel, if it asks for single fuels
        self._subtotals: list[list[str]] = []
        self.head = self._lines[0]  # the category that rows of fuels and gases belong to
        self.subtotal = ""  # the head's code, if the tree lacks it

    @property
    def subtotals_above(self) -> list[str]:
        return [code for steps in self._subtotals if (code := "".join(steps)) != self.subtotal]

    def line(self, row: int) -> Line | None:
        """The layout's line for a row, or one made for it."""
        label = self._labels[row]
        code, name = code_of(label), folded(label)
        if name == _DROP_DOWN:
            return None
        if option := _OPTION.match(label):
            # The other options for cattle use the codes of option A for other animals.
            self._cattle = "" if option[1] == "A" else f"{self._listed[:2]}1"
            self._listed = self._cattle or self._listed
            self._inviting, self._subtotals = [], []
            return None
        if not code and name in self._fuels and self._fuels[name].part not in self._seen:
            line = self._fuels[name]
            self._seen.add(line.part)
            self._specified_fuel = line.part if asks_to_specify(label) else ""
            return replace(line, category=self.head.category or line.category)
        has_own_rows = self._layout.table == "CRT" and "@years" not in self.head.items
        if code and has_own_rows and self._is_countrys(row):
            return self._own_row(self._listed, label)
        if code and self._cattle and code.startswith(self._cattle):
            return self._unlisted(self._cattle, row)
        if (place := self._place(label)) is not None:
            self._next = place + 1
            return self._template_row(self._lines[place], label)
        if not has_own_rows:
            return None
        if code in self._parents:
            return self._template_row(self._made(code or ""), label)
        if code:
            steps = steps_of(label)
            above = ("".join(steps[:n]) for n in range(len(steps) - 1, 0, -1))
            return self._unlisted(next((c for c in above if c in self._parents), ""), row)
        if self._layout.by_fuel and not self._starts_fuels(row):
            return None
        return self._own_row(self._listed, label)

    def _place(self, label: str) -> int | None:
        code = code_of(label)
        places: list[int] = [*range(self._next, len(self._lines)), *range(self._next)]
        for place in places:
            is_fuel = self._lines[place].part and self._layout.by_fuel
            if self._names[place] == (code or folded(label)) and not is_fuel:
                return place
        # Some workbooks give a row another code, such as 5.F.1.a for 5.F.2.
        if code and self._parents and code not in self._parents and not self._inviting:
            for line in self._lines[self._next : self._next + 1]:
                if _has_name(line, label) and folded(name_of(label)) != "other":
                    return self._next
        return None

    def _is_countrys(self, row: int) -> bool:
        """Whether a row with a code stands where the template cannot have that code."""
        label = self._labels[row]
        steps, code = steps_of(label), code_of(label) or ""
        is_cattle = bool(self._cattle) and code.startswith(self._cattle)
        if not is_cattle and any(_is_row(line, label) for line in self._lines[self._next :]):
            return False
        if not any(name[0] == code[0] for name in self._names):
            return bool(self._listed)
        if starts_with_number(label) and folded(label) not in map(folded, self._template_labels):
            return bool(self._listed)
        if not self._inviting:
            return False
        if is_cattle or (code not in self._parents and code not in self._names):
            return steps[:-1] != self._inviting
        if code in self._codes or not self._is_on_sheet(code):
            return True
        if any(_is_row(line, label) for line in self._lines):
            return False
        if code in self._names[self._next :]:
            # The template's own row is still to come, or one that the template has before it.
            last = self._names.index(code, self._next)
            return any(
                _is_row(line, later)
                for later in self._labels[row + 1 :]
                for line in self._lines[self._next : last + 1]
                if code_of(later) and code_of(line.label) not in self._codes
            )
        # It is out of the template's order, looking back or looking ahead.
        return _order(steps) < _order(self._inviting) or any(
            _order(self._inviting) < _order(steps_of(later)) < _order(steps)
            for later in self._labels[row + 1 :]
            if code_of(later) in self._parents.keys() - self._codes
        )

    def _is_on_sheet(self, code: str) -> bool:
        if not self._layout.written:  # its layout has a row for each letter, and no more
            return any(name[:2] == code[:2] for name in self._names)
        return any(above in self._names for above in self._lineage(code))

    def _lineage(self, code: str | None) -> Iterator[str]:
        while code:
            yield code
            code = self._parents.get(code)

    def _starts_fuels(self, row: int) -> bool:
        """A category has rows of fuels under it. A fuel within "Other liquid fuels" has none."""
        following = self._labels[row + 1 : row + 2]
        fuel = self._fuels.get(folded(following[0])) if following else None
        if not self._seen:
            return bool(fuel)
        if not fuel or fuel.part == self._specified_fuel:
            return False
        if self._specified_fuel and not (self._inviting or "-" in self.head.category):
            return False
        return fuel.part in {*self._seen, self._first_fuel, "liquid"}

    def _made(self, category: str) -> Line:
        items = self.head.items
        return Line("row", ("",) * len(items), items, category)

    def _template_row(self, line: Line, label: str) -> Line:
        self._codes.add(code_of(label) or "")
        self._listed, self._cattle, self._subtotals = line.category, "", []
        self._inviting = steps_of(label) if _invites(label) or _invites(line.label) else []
        self._asks = asks_to_specify(label) or asks_to_specify(line.label)
        return self._enter(line)

    def _unlisted(self, parent: str, row: int) -> Line | None:
        label = self._labels[row]
        steps = steps_of(label)
        is_last = all(steps_of(n)[:-1] != steps[:-1] for n in self._labels[row + 1 : row + 2])
        is_subtotal = asks_to_specify(label) or (_invites(label) and is_last)
        self._subtotals = [s for s in self._subtotals if s == steps[:-1][: len(s)]]
        if is_subtotal:
            self._listed, self._inviting, self._asks = parent, steps, asks_to_specify(label)
        elif not (self._inviting and self._asks):
            self._listed, self._inviting = self._cattle, []
        line = self._own_row(parent, label)
        if line and is_subtotal:
            self._subtotals.append(steps)
            self.subtotal = "".join(steps)
        return line

    def _own_row(self, parent: str, label: str) -> Line | None:
        if parent not in self._parents or parent == "TOTAL" or not self._layout.expands:
            self._fuels, self.head, self.subtotal = {}, self._made(""), ""
            return None
        name = name_of(label)
        word = word_for(name, with_signs=len(self._words[word_for(name)]) > 1)
        return self._enter(self._made(f"{parent}-{word}").relabelled(name or "Other"))

    def _enter(self, head: Line) -> Line:
        self.head, self.subtotal, self._seen, self._specified_fuel = head, "", set(), ""
        if self._layout.by_fuel:
            block = self._block_of(head)
            listed = {line.part: line for line in block}
            self._first_fuel = block[0].part if block else ""
            # Where liquid fuels are listed, one that the template lacks is within "Other liquid fuels".
            self._fuels = {
                folded(name): listed.get(part) or replace(self._made(""), part=part)
                for part, name in _FUEL_NAMES
                if "/" not in part
                or part in listed
                or (part == "liquid/other" and "liquid" not in listed)
            } | {folded(line.label): line for line in block}
        return head

    def _block_of(self, head: Line) -> list[Line]:
        """The rows of fuels under a line, or else under the nearest category above it."""
        if not head.category:
            return [line for line in self._lines[self._lines.index(head) + 1 :] if line.part]
        return self._layout.fuels_under(self._lineage(head.category.partition("-")[0]))


def _invites(label: str) -> bool:
    return asks_to_specify(label) or folded(name_of(label)) == "other"


def _has_name(line: Line, label: str) -> bool:
    return folded(name_of(line.label)) == folded(name_of(label))


def _is_row(line: Line, label: str) -> bool:
    return code_of(line.label) == code_of(label) and _has_name(line, label)


def _order(steps: Sequence[str]) -> list[str]:
    """Roman numerals sort as letters do, as far as the template counts: to viii."""
    return [step.zfill(2) if step.isdigit() else step for step in steps]
