"""Reads one sheet of the CRT by its layout. Rows are found by their code and label."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from math import isclose

from tierfall.formats.crt.layouts import BLANK, FUEL_ROWS, SHADED, Layout, Line, column
from tierfall.formats.crt.workbook_figures import KEYS, Figure, Key, Workbook, added
from tierfall.intake.faults import Faults
from tierfall.intake.reading.sheet import Cell, Row, Sheet, as_text, column_letters
from tierfall.intake.validation.numbers import Mark, read_number
from tierfall.names.spelling import Unreadable

_CODE = re.compile(
    r"(\d(?:\. ?[A-J](?![a-z])(?:\. ?\d+(?:\. ?[a-z](?![a-z])(?:\.[ivx]+(?![a-z])(?:\.\d+)*)?)?)?)?)[. ]"
)
_MARKS = re.compile(r"\s*\(\s*\d+(\s*,\s*\d+)*\),?|\(please specify\)|_x000d_")
_FOOTER = re.compile(r"\(\d+\)|Notes?\b|Documentation box|Use the following", re.IGNORECASE)
_WORDS = re.compile(r"description|unit|.*basis|NCV.*")


def _clean(label: str) -> str:
    return " ".join(_MARKS.sub(" ", unicodedata.normalize("NFKC", label)).split())


def folded(label: str) -> str:
    return re.sub(r"[\W_]", "", _clean(label).casefold())


def code_of(label: str) -> str | None:
    match = _CODE.match(label + " ")
    return match and re.sub(r"[. ]", "", match[1])


class SheetReader:
    def __init__(
        self,
        book: Workbook,
        sheet: Sheet,
        layout: Layout,
        parents: Mapping[str, str | None],
        mark: Mark | None,
        faults: Faults,
    ) -> None:
        self._book, self._sheet, self._layout = book, sheet, layout
        self._parents, self._mark, self._faults = parents, mark, faults
        self._lines = [line for line in layout.lines if line.has_figures and line.label]
        self._names = [code_of(line.label) or folded(line.label) for line in self._lines]
        self._gases = {folded(label): gas for label, gas in layout.gases.items()}
        self._next = 0  # a label that the layout has twice is looked for from here on
        self._head = self._lines[0]  # the category that rows of fuels belong to
        self._listed = ""  # the last category of the tree: own rows go under it
        self._fuels: dict[str, Line] = {}
        self._seen: set[str] = set()  # the fuels that the head has had
        self._own_cattle = ""
        self._year_column = 0

    def read(self, rows: Sequence[Row]) -> None:
        places = [n for n, item in enumerate(self._lines[0].items, start=1) if not item]
        labelled = [
            (number, cells, " ".join(label.split()))
            for number, cells in rows
            for label in [_last_text(cells, places)]
            if label
        ]
        start = next((n for n, (*_, label) in enumerate(labelled) if self._starts(label)), None)
        if start is None:
            self._faults.add(
                self._sheet.fault(f"no row such as {self._lines[0].label!r}", None, "B")
            )
            return
        if not self._has_columns([cells for number, cells in rows if number < labelled[start][0]]):
            return
        body = labelled[start:]
        for (number, cells, label), following in zip(body, [*body[1:], None], strict=True):
            if _FOOTER.match(label) or (self._layout.end and label.startswith(self._layout.end)):
                break
            if gas := self._gases.get(folded(label)):
                items = tuple(item.replace("@gas", gas) for item in self._head.items)
                self._take(replace(self._head, items=items), label, number, cells)
            elif line := self._line(label, following[2] if following else ""):
                self._take(line, label, number, cells)
            elif self._is_lost(label, cells):
                cause = f"the row {_clean(label)!r} is passed over; its figures count in the row above it"
                if self._layout.table != "CRT":
                    cause = f"the row {_clean(label)!r} is not known, and is passed over"
                self._book.remarks.append(self._sheet.fault(cause, number))

    def _starts(self, label: str) -> bool:
        name = code_of(label) or folded(label)
        return name in self._names or name in self._parents

    def _is_lost(self, label: str, cells: Sequence[Cell]) -> bool:
        numbers = any(isinstance(cell, float) for cell in cells[2 : len(self._head.items) + 1])
        return numbers and not label.startswith(("GREENHOUSE", "Total"))

    def _has_columns(self, top: Sequence[Sequence[Cell]]) -> bool:
        """Gases and units must stand where the template has them. Longer headings may differ."""
        heads = []
        for line in self._layout.lines[: self._layout.lines.index(self._lines[0])]:
            heads += [line] * (line.role == "head")
        if "@years" in self._head.items:
            year = str(self._book.year)
            places = [
                n for cells in top[1:] for n, cell in enumerate(cells) if as_text(cell) == year
            ]
            self._year_column = places[-1] if places else 0
            return bool(places)
        for line in heads:
            for place, heading in enumerate(line.cells, start=1):
                found = {folded(as_text(cells[place])) for cells in top if place < len(cells)}
                is_short = len(heading) > 1 and " " not in heading and not heading.istitle()
                if is_short and folded(heading) not in found:
                    cause = f"the heading {heading!r} is not here: the columns are not the CRT's"
                    self._faults.add(self._sheet.fault(cause, None, column_letters(place)))
                    return False
        return True

    def _line(self, label: str, following: str) -> Line | None:
        """The layout's line for a row, or one made for it."""
        code, name = code_of(label), folded(label)
        if option := re.match(r"Option ([A-C])\b", label):
            # The other options for cattle use the codes of option A for other animals.
            self._own_cattle = "" if option[1] == "A" else self._listed[:3]
            return None
        if not code and name in self._fuels and self._fuels[name].part not in self._seen:
            self._seen.add(self._fuels[name].part)
            line = self._fuels[name]
            return replace(line, category=self._head.category or line.category)
        if code and self._own_cattle and code.startswith(self._own_cattle):
            return self._own_row(self._own_cattle, label) if len(code) == 4 else None
        self._own_cattle = "" if code else self._own_cattle
        for place in [*range(self._next, len(self._lines)), *range(self._next)]:
            line = self._lines[place]
            if self._names[place] == (code or name) and not (line.part and self._layout.by_fuel):
                self._next = place + 1
                self._listed = line.category
                return self._enter(line)
        if self._layout.table != "CRT" or self._year_column:
            return None
        if code and code in self._parents:
            self._listed = code
            return self._enter(self._made(code))
        if code:
            known = _CODE.match(label + " ")
            parent = re.sub(r"[. ]", "", known[1].rpartition(".")[0]) if known else ""
            self._listed = ""
            return self._own_row(parent, label)
        if self._layout.by_fuel:
            # A fuel within "Other liquid fuels" has no rows of fuels under it, as a category has.
            fuel = self._fuels.get(folded(following))
            if not fuel or (self._seen and fuel.part not in self._seen):
                return None
        return self._own_row(self._own_cattle or self._listed, label)

    def _made(self, category: str) -> Line:
        items = self._head.items
        return Line("row", ("",) * len(items), items, category)

    def _own_row(self, parent: str, label: str) -> Line | None:
        if parent not in self._parents or parent == "TOTAL" or not self._layout.expands:
            self._fuels, self._head = {}, self._made("")
            return None
        name = _clean(_CODE.sub("", label + " ", count=1) if code_of(label) else label)
        plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
        word = "-".join(re.findall(r"[a-z0-9]+", plain.lower()))[:60] or name.encode().hex()[:60]
        return self._enter(self._made(f"{parent}-{word or 'other'}").relabelled(name or "Other"))

    def _enter(self, head: Line) -> Line:
        self._head, self._seen = head, set()
        if self._layout.by_fuel:
            block = self._block_of(head)
            # Where liquid fuels are listed, one that the template lacks is within "Other liquid fuels".
            listed = {line.part for line in block}
            others = [
                replace(self._made(""), part=part).relabelled(name)
                for part, name in FUEL_ROWS.items()
                if "/" not in part or (part == "liquid/other" and "liquid" not in listed)
            ]
            self._fuels = {folded(line.label): line for line in others + block}
        return head

    def _block_of(self, head: Line) -> list[Line]:
        """The rows of fuels under a line, or else under the nearest category above it."""
        code: str | None = head.category.partition("-")[0]
        if not code:
            start = self._lines.index(head) + 1
            return [line for line in self._lines[start:] if line.part]
        while code:
            if block := [
                n for n in self._lines if n.category == code and n.part and not n.cells[1]
            ]:
                return block
            code = self._parents.get(code)
        return []

    def _take(self, line: Line, label: str, number: int, cells: Sequence[Cell]) -> None:
        values: dict[str, list[float | str]] = defaultdict(list)
        for place, spec in self._columns(line):
            shown = column(spec)
            try:
                value = self._value(cells[place] if place < len(cells) else "", shown.item)
            except Unreadable as error:
                letters = column_letters(place)
                self._faults.add(self._sheet.fault(str(error), number, letters, cells[place]))
                continue
            if value is not None:
                values[shown.item].append(value if isinstance(value, str) else value / shown.scale)
        if ":NCV" in line.items and any("GCV" in as_text(cell) for cell in cells[2:]):
            cause = (
                "consumption in gross calorific values (GCV) is left out: the tables here are net"
            )
            if (
                values.pop("consumption", None)
                and self._sheet.fault(cause) not in self._book.remarks
            ):
                self._book.remarks.append(self._sheet.fault(cause))
        for item, terms in values.items():
            if "-" in line.category and self._layout.table == "CRT":
                self._book.own_rows.setdefault(line.category, self._head.label)
            figure = Figure(added(terms), self._sheet, number)
            self._keep((self._layout.table, line.category, line.part, item), figure, label)

    def _columns(self, line: Line) -> Iterator[tuple[int, str]]:
        if not line.category:
            return
        if self._year_column:
            if SHADED not in line.cells:
                yield self._year_column, line.item
            return
        for place, (cell, item) in enumerate(zip(line.cells, line.items, strict=True), start=1):
            spec = item if cell == SHADED else cell or item
            if item and spec != BLANK and spec[0] not in ":@":
                yield place, spec

    def _keep(self, key: Key, figure: Figure, label: str) -> None:
        kept = self._book.figures.setdefault(key, figure)
        if isinstance(figure.value, str) or kept is figure:
            return
        if isinstance(kept.value, str):
            self._book.figures[key] = figure
        elif kept.sheet is figure.sheet and "-" in key[1] and not key[3].endswith(" factor"):
            # Two of a country's own rows have one label.
            self._book.figures[key] = replace(kept, value=kept.value + figure.value)
        elif not isclose(kept.value, figure.value, rel_tol=1e-6):
            self._book.remarks.append(
                figure.fault(
                    f"{key[3]} of {_clean(label)} is {figure.value:.10g} here, and"
                    f" {kept.value:.10g} in {kept.sheet.name}, row {kept.row}, which is taken"
                )
            )

    def _value(self, cell: Cell, item: str) -> float | str | None:
        text = as_text(cell)
        if not text.strip("-–—"):
            return None
        if _WORDS.fullmatch(item):
            return _clean(text) or None
        words = re.split(r"\s*[,;]\s*", text.strip('"'))
        if self._layout.table == "Summary3":
            return ",".join(word for word in words if word not in KEYS) or None
        if not isinstance(cell, str):
            return float(cell)
        # NR is no key of the CRT: what is not reported is not estimated.
        keys = {"NE" if word.upper() == "NR" else word.upper() for word in words}
        if keys <= set(KEYS):
            return ",".join(sorted(keys))
        if text == "no GWP":
            return text
        return float(read_number(text.removesuffix("%"), self._mark))


def _last_text(cells: Sequence[Cell], places: Sequence[int]) -> str:
    texts = [as_text(cells[place]) for place in places if place < len(cells)]
    return next((text for text in reversed(texts) if text), "")
