"""Finds the rows that sum other rows. Taken as data, each would double an emission."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache

from tierfall.intake.forms import words
from tierfall.intake.forms.context import TableContext
from tierfall.intake.reading.sheet import Cell, Row, as_text
from tierfall.names.spelling import loose

_SUM = "passed over, as a sum"
_UNLABELLED = (
    "passed over, as its figures are the sums of other rows;"
    " if it is data, move it to a table of its own"
)
_EXACTLY, _CLOSELY, _ROUGHLY = Decimal("1e-9"), Decimal("0.001"), Decimal("0.05")


@dataclass(eq=False, slots=True)
class _Line:
    number: int
    cells: Sequence[Cell]
    names: dict[int, str] = field(default_factory=dict)  # but for blanks and a sum's label
    label: int | None = None  # the column that calls it a sum
    surely_sum: bool = False  # the label can be nothing else
    figures: dict[int, Decimal] | None = None  # once they are needed


def without_sums(rows: Iterable[Row], context: TableContext) -> Iterable[Row]:
    sums = _Sums(context)
    return sums.sift(rows) if context.typed else sums.sift_by_label(rows)


def agrees(total: Decimal, parts: Sequence[Decimal], within: Decimal = _ROUGHLY) -> bool:
    """As closely as figures that were rounded for printing can, and within this share."""
    gap, size = abs(total - sum(parts)), abs(total)
    if gap <= size * _EXACTLY or gap > size * within:
        return gap <= size * _EXACTLY
    last_place = max(int(number.as_tuple().exponent) for number in (total, *parts) if number)
    return gap <= Decimal(len(parts) + 1).scaleb(min(last_place, 0)) / 2


class _Sums:
    def __init__(self, context: TableContext) -> None:
        self._context = context
        self._layout = layout = context.layout
        self._columns = {index: column for column, index in context.names.items()}
        if layout.month is not None:
            self._columns[layout.month] = "month"
        self._labelling = [*self._columns, *context.headless, *context.remark_indexes]
        self._name = cache(self._read_name)
        self._lines: list[_Line] = []
        self._sums: set[_Line] = set()
        self._breaks: list[int] = []
        self._peers: dict[tuple[int, ...], dict[tuple[str, ...], list[_Line]]] = {}

    def sift_by_label(self, rows: Iterable[Row]) -> Iterable[Row]:
        """In a large table, a label in a column of names is refused as an unknown name."""
        plant, remarks = self._context.names.get("plant"), self._context.remark_indexes
        if not remarks or plant is None or self._layout.sheet.kind:
            return rows

        def is_data(row: Row) -> bool:
            if row[1][plant] != "" or not any(row[1][index] for index in remarks):
                return True
            if (line := self._line(row)).surely_sum:
                self._context.notes.add(_SUM, line.number)
            return not line.surely_sum

        return filter(is_data, rows)

    def sift(self, rows: Iterable[Row]) -> Iterator[Row]:
        lines = self._lines = [self._line(row) for row in rows]
        self._sums = {line for line in lines if line.surely_sum}
        self._breaks = sorted(line.number for line in self._sums)
        named = {index for line in lines for index in line.names}
        series: dict[object, list[_Line]] = defaultdict(list)
        year = self._context.names.get("year")
        for line in lines:
            blank = [index for index in named - line.names.keys() if self._columns[index] != "unit"]
            if line.label is not None:
                self._settle(line, self._is_labelled_sum(line, blank))
            elif blank and self._context.adds_up and not self._says_what_it_is(line):
                self._settle(line, self._adds_up(line, blank))
                series[*(name for name in line.names.items() if name[0] != year)].append(line)
        for years in series.values():
            found = [line for line in years if line in self._sums]
            # What equals the sum of others in only a few of its years does so by chance.
            if found and 2 * len(found) <= sum(any(self._figures(y).values()) for y in years):
                self._sums.difference_update(found)
            else:
                for line in found:
                    self._context.notes.add(_UNLABELLED, line.number)
        return ((line.number, line.cells) for line in lines if line not in self._sums)

    def _settle(self, line: _Line, is_sum: bool) -> None:
        if not is_sum:
            self._sums.discard(line)
        elif line not in self._sums:
            self._sums.add(line)
            self._breaks.insert(bisect(self._breaks, line.number), line.number)

    def _read_name(self, index: int, cell: Cell) -> tuple[str, bool | None]:
        """The name, or else whether the cell surely labels a sum, or only may."""
        text, column = as_text(cell), self._columns.get(index, "")
        plain = loose(text)
        if plain and (codes := self._context.phrases.codes(column, text)):
            return min(codes), None
        if words.BARE_SUM.fullmatch(plain) or words.STATISTIC.fullmatch(plain):
            return "", True
        if words.SUM.match(plain) and column != self._layout.kind.declares:
            return "", False
        return plain, None

    def _line(self, row: Row) -> _Line:
        line = _Line(*row)
        for index in self._labelling:
            if (cell := line.cells[index]) != "":
                name, surely_sum = self._name(index, cell)
                if name and index in self._columns:
                    line.names[index] = name
                elif surely_sum is not None and line.label is None:
                    line.label, line.surely_sum = index, surely_sum
        if line.label is not None:
            # Beside a full set of names, a note "total" only says that the figure is complete.
            complete = len(line.names) == len(self._columns) or not self._context.adds_up
            in_note = line.label in self._context.remark_indexes
            if (in_note and complete) or self._says_what_it_is(line):
                line.label, line.surely_sum = None, False
        return line

    def _says_what_it_is(self, line: _Line) -> bool:
        index = self._layout.columns.get("includes_plants")
        return index is not None and bool(as_text(line.cells[index]))

    def _is_labelled_sum(self, line: _Line, blank: list[int]) -> bool:
        context = self._context
        label = as_text(line.cells[line.label or 0])
        if not words.SUM.match(loose(label)):
            is_sum = line.label not in context.remark_indexes
            cause = "passed over, as a statistic"
        elif not (context.adds_up and self._figures(line)):
            is_sum, cause = line.surely_sum, _SUM
        elif self._adds_up(line, blank):
            is_sum, cause = True, _SUM
        else:
            summable = any(index in peer.names for peer in self._peers_of(line) for index in blank)
            is_sum = line.surely_sum and (summable or line.label not in context.remark_indexes)
            cause = f"{_SUM} that could not be checked"
            if is_sum and self._can_be_checked(line):
                self._refuse(line, label)
                return True
        if is_sum:
            context.notes.add(cause, line.number, label)
        return is_sum

    def _can_be_checked(self, line: _Line) -> bool:
        """Not if some of its rows are elsewhere, or in another unit."""
        layout, unit = self._layout, self._context.names.get("unit", -1)
        units = {each.names.get(unit) for each in (line, *self._peers_of(line, but=unit))}
        elsewhere = layout.section or layout.where or layout.where_not
        return not elsewhere and len(units - {None}) <= 1

    def _refuse(self, line: _Line, label: str) -> None:
        """A total that its rows do not reach may be the only record of the rest."""
        figures, peers = self._figures(line), self._peers_of(line)
        parts = {index: self._parts(peers, index) for index in figures}
        index = next((i for i in figures if not agrees(figures[i], parts[i])), min(figures))
        cause = (
            f"the row is labelled {label!r}, but the rows that it could sum give"
            f" {sum(parts[index]):g}: correct it or take it out. If it is data, leave the label"
            " out; a total that includes the plants takes includes_plants"
        )
        self._context.refuse(cause, line.number, index, line.cells[index])

    def _adds_up(self, line: _Line, blank: list[int]) -> bool:
        """Whether it is the sum of rows that have a name where it has none."""
        peers = self._peers_of(line) if self._figures(line) else []
        groups = [[peer for peer in peers if index in peer.names] for index in blank]
        groups += [peers] * (line.label is not None)
        runs = {tuple(run): None for group in groups if group for run in self._runs(line, group)}
        return any(self._is_sum_of(line, run) for run in runs if run)

    def _peers_of(self, line: _Line, but: int | None = None) -> list[_Line]:
        """The rows of data that have all of this row's names."""
        fixed = tuple(index for index in line.names if index != but)
        if fixed not in self._peers:
            self._peers[fixed] = defaultdict(list)
            for each in self._lines:
                self._peers[fixed][tuple(each.names.get(i, "") for i in fixed)].append(each)
        alike = self._peers[fixed][tuple(line.names[index] for index in fixed)]
        return [each for each in alike if each is not line and each not in self._sums]

    def _runs(self, line: _Line, group: list[_Line]) -> Iterator[list[_Line]]:
        """A sum is of all the rows, or of those on one side of it, or of those up to a break."""
        number, breaks = line.number, self._breaks
        before = [each for each in group if each.number < number]
        after = group[len(before) :]
        yield from (group, before, after)
        for last in breaks[: bisect(breaks, number - 1)][-1:]:
            yield [each for each in before if each.number > last]
        for following in breaks[bisect(breaks, number) :][:1]:
            yield [each for each in after if each.number < following]
        yield [each for back, each in enumerate(before[::-1], 1) if each.number + back == number]
        if hidden := self._layout.sheet.appearance.hidden_rows:
            yield [each for each in group if each.number not in hidden]

    def _is_sum_of(self, line: _Line, run: Sequence[_Line]) -> bool:
        """The less else there is to go by, the more exactly the figures must agree."""
        figures, evidence = self._figures(line), 0
        within = _ROUGHLY if line.label is not None else _CLOSELY if len(figures) > 1 else _EXACTLY
        for index, total in figures.items():
            parts = self._parts(run, index)
            if not agrees(total, parts, within):
                return False
            evidence += len(parts)
        return line.label is not None or evidence > 1

    def _parts(self, run: Sequence[_Line], index: int) -> list[Decimal]:
        return [number for line in run if (number := self._figures(line).get(index))]

    def _figures(self, line: _Line) -> dict[int, Decimal]:
        if line.figures is None:
            read = ((i, self._context.number(line.cells[i])) for i in self._layout.figure_indexes)
            line.figures = {index: number for index, number in read if number is not None}
        return line.figures
