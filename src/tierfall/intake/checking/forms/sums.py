"""Finds the rows that sum other rows. Taken as data, each would double an emission."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from tierfall.intake.checking.forms import words
from tierfall.intake.checking.forms.context import Context
from tierfall.intake.checking.forms.supplying import RETURNS
from tierfall.intake.reading.sheet import Cell, Row, as_text
from tierfall.names.spelling import loose

_PASSED = "passed over, as a sum"
_UNLABELLED = "passed over, as its figures are the sums of other rows"
_CLOSE = Decimal("0.001")


@dataclass(eq=False)
class _Line:
    number: int
    cells: Sequence[Cell]
    names: dict[int, str]  # of the columns that are filled, and hold no sum's label
    label: int | None  # the column that calls it a sum
    sure: bool  # the label can be nothing else


def without_sums(rows: Iterable[Row], context: Context) -> Iterable[Row]:
    sums = _Sums(context)
    return sums.sift(rows) if context.typed else sums.sift_by_label(rows)


def agrees(total: Decimal, parts: Sequence[Decimal]) -> bool:
    """As closely as figures that were rounded for printing can."""
    last_place = (
        max(int(number.as_tuple().exponent) for number in (total, *parts) if number)
        if total or any(parts)
        else 0
    )
    allowed = Decimal(len(parts) + 1).scaleb(min(last_place, 0)) / 2
    return abs(total - sum(parts)) <= max(
        min(allowed, abs(total) / 20), abs(total) * Decimal("1e-9")
    )


class _Sums:
    def __init__(self, context: Context) -> None:
        self._context, self._layout = context, context.layout
        layout = context.layout
        self._columns = {index: column for column, index in context.names.items()}
        if layout.month is not None:
            self._columns[layout.month] = "month"
        self._remarks = [
            index for column, index in layout.columns.items() if column in ("note", "reference")
        ]
        self._margins = [index for index, header in enumerate(layout.headers) if not header]
        self._adds_up = layout.kind.name in RETURNS[:3] and "hours" not in layout.present
        self._name = cache(self._read_name)
        self._lines: list[_Line] = []
        self._sums: set[_Line] = set()
        self._peers: dict[tuple[int, ...], dict[tuple[str, ...], list[_Line]]] = {}

    def sift_by_label(self, rows: Iterable[Row]) -> Iterable[Row]:
        """In a large table, a label in a column of names is refused as an unknown name."""
        plant = self._context.names.get("plant")
        if not self._remarks or plant is None or self._layout.sheet.kind:
            return rows

        def is_data(row: Row) -> bool:
            line = self._line(row) if row[1][plant] == "" else None
            if line and line.sure and not self._says_it_is_a_total(line):
                self._context.notes.add(_PASSED, line.number)
                return False
            return True

        return filter(is_data, rows)

    def sift(self, rows: Iterable[Row]) -> Iterator[Row]:
        self._lines = [self._line(row) for row in rows]
        self._sums = {
            line for line in self._lines if line.sure and not self._says_it_is_a_total(line)
        }
        named = {index for line in self._lines for index in line.names}
        for line in self._lines:
            suspect = line.label is not None or len(line.names) < len(named)
            if suspect and not self._says_it_is_a_total(line) and self._is_sum(line, named):
                self._sums.add(line)
            else:
                self._sums.discard(line)
                yield line.number, line.cells

    def _read_name(self, index: int, cell: Cell) -> tuple[str, bool | None]:
        """The name, or else whether the cell surely labels a sum, or only may."""
        text, column = as_text(cell), self._columns.get(index, "")
        plain = loose(text)
        if codes := self._context.phrases.codes(column, text) if plain else None:
            return min(codes), None
        if words.BARE_SUM.fullmatch(plain) or words.STATISTIC.fullmatch(plain):
            return "", True
        if words.SUM.match(plain) and column != self._layout.kind.declares:
            return "", False
        return plain, None

    def _line(self, row: Row) -> _Line:
        line = _Line(*row, {}, None, False)
        for index in (*self._columns, *self._margins, *self._remarks):
            if (cell := line.cells[index]) != "":
                name, sure = self._name(index, cell)
                if name and index in self._columns:
                    line.names[index] = name
                elif sure is not None and line.label is None:
                    line.label, line.sure = index, sure
        # Beside a full set of names, a note "total" only says that the figure is complete.
        if line.label in self._remarks and (
            not self._adds_up or len(line.names) == len(self._columns)
        ):
            line.label, line.sure = None, False
        return line

    def _says_it_is_a_total(self, line: _Line) -> bool:
        index = self._layout.columns.get("includes_plants")
        return index is not None and bool(as_text(line.cells[index]))

    def _is_sum(self, line: _Line, named: set[int]) -> bool:
        context = self._context
        label = "" if line.label is None else as_text(line.cells[line.label])
        figures = self._figures(line) if self._adds_up else {}
        if not figures or words.STATISTIC.fullmatch(loose(label)):
            if line.sure:
                cause = _PASSED if words.SUM.match(loose(label)) else "passed over, as a statistic"
                context.notes.add(cause, line.number, label)
            return line.sure
        peers = self._peers_of(line)
        filling = [
            [p for p in peers if index in p.names]
            for index in named - set(line.names)
            if self._columns[index] != "unit"
        ]
        for group in filter(None, [*filling, peers if label else []]):
            if any(self._match(line, figures, run) for run in self._runs(line, group)):
                context.notes.add(_PASSED if label else _UNLABELLED, line.number, label)
                return True
        if not line.sure or (line.label in self._remarks and not any(filling)):
            return False
        self._settle_mismatch(line, figures, peers, label)
        return True

    def _settle_mismatch(
        self, line: _Line, figures: dict[int, Decimal], peers: list[_Line], label: str
    ) -> None:
        """A total that its rows do not reach may be the only record of the rest."""
        context = self._context
        unit = context.names.get("unit")
        others = self._peers_of(line, but=unit)
        if (
            self._layout.section
            or self._layout.where
            or len({p.names.get(unit or -1) for p in [*others, line] if unit in p.names}) > 1
        ):
            context.notes.add(f"{_PASSED} that could not be checked", line.number, label)
            return
        sums = {
            index: [n for p in peers if (n := context.number(p.cells[index])) is not None]
            for index in figures
        }
        index = next((i for i in figures if not agrees(figures[i], sums[i])), min(figures))
        cause = (
            f"the row is labelled {label!r}, but the rows that it could sum give {sum(sums[index]):g}:"
            " correct it or take it out. If it is data, leave the label out; a total that includes"
            " the plants takes includes_plants"
        )
        context.refuse(cause, line.number, index, line.cells[index])

    def _figures(self, line: _Line) -> dict[int, Decimal]:
        read = (
            (index, self._context.number(line.cells[index]))
            for index in self._layout.figure_indexes
        )
        return {index: number for index, number in read if number is not None}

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
        yield group
        breaks = (
            [each.number for each in self._sums if each is not line]
            if len(self._sums) < 1000
            else []
        )
        before = [each for each in group if each.number < line.number]
        after = group[len(before) :]
        last = max((number for number in breaks if number < line.number), default=0)
        following = min((number for number in breaks if number > line.number), default=0)
        yield from (before, after, [each for each in before if each.number > last])
        yield [each for each in after if each.number < following]
        yield [
            each
            for back, each in enumerate(reversed(before), 1)
            if each.number + back == line.number
        ]
        if hidden := self._layout.sheet.look.hidden_rows:
            yield [each for each in group if each.number not in hidden]

    def _match(self, line: _Line, figures: dict[int, Decimal], run: list[_Line]) -> bool:
        evidence = 0
        for index, total in figures.items():
            parts = [n for each in run if (n := self._context.number(each.cells[index]))]
            # With no label, 1 and 1 do not make 3 by rounding.
            loosely = line.label is None and abs(total - sum(parts)) > abs(total) * _CLOSE
            if loosely or not agrees(total, parts):
                return False
            evidence += len(parts)
        return bool(run) and (line.label is not None or evidence > 1)
