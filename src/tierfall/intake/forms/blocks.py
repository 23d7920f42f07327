"""Cuts a sheet into blocks, each of which is some titles, a header and the rows under it."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from tierfall.intake.forms import words
from tierfall.intake.forms.heading import Heading, HeadingReader
from tierfall.intake.forms.title_text import TitleReader
from tierfall.intake.reading.sheet import Cell, Row, Sheet
from tierfall.intake.validation.cells import read_keys
from tierfall.intake.validation.headers import HEADER_WITHIN_ROWS, column_named
from tierfall.names.spelling import loose


@dataclass
class Block:
    sheet: Sheet
    heading: Heading
    above: list[Row] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    below: list[Row] = field(default_factory=list)
    turned: bool = False
    section: bool = False  # it shares its header with the block before or after


class BlockCutter:
    def __init__(self, sheet: Sheet, headings: HeadingReader, titles: TitleReader) -> None:
        self._sheet, self._headings, self._titles = sheet, headings, titles

    def cut(self, rows: Sequence[Row]) -> list[Block]:
        """Nothing, if none of the first rows is clearly a header."""
        head = range(min(len(rows), HEADER_WITHIN_ROWS))
        first = next((at for at in head if self._starts_table(rows, at, None)), None)
        if first is None:
            return []
        # A header that is understood only in part must not be passed over as a title.
        earlier = self.likeliest(rows[: max(first - 1, 0)])
        if earlier is not None and len(self._headings.one_row(rows[earlier]).columns) > 1:
            return self.under(rows, earlier)
        if (gap := self._gap(rows, first)) is None:
            return self.under(rows, first)
        left = self.cut(_strip(rows, 0, gap))
        right = self.cut(_strip(rows, gap, None))
        return [*left[:1], *right, *left[1:]] if left and right else self.under(rows, first)

    def likeliest(self, rows: Sequence[Row]) -> int | None:
        """Where no row is clearly a header: the one with most known names, if any has one."""
        scores = {}
        for at, row in enumerate(rows[:HEADER_WITHIN_ROWS]):
            heading = self._headings.one_row(row)
            named = any(column_named(texts[-1]) for texts in heading.texts.values())
            named = (named or bool(heading.columns)) and (
                heading.understood > 1 or not heading.unknown or len(heading.texts) > 2
            )
            under = words.filled(rows[at + 1][1]) if at + 1 < len(rows) else {}
            over_figures = any(words.is_figure(under.get(index, "")) for index in heading.values)
            if heading.columns and any(map(words.is_figure, under.values())):
                over_figures |= self._titles.names_something(rows[at + 1], heading)
            is_title = self._titles.labelled(row, strictly=True) or heading.has_labels
            is_data = len(heading.columns) < 2 and any(map(words.is_figure, row[1]))
            if (named or over_figures) and not (is_title or is_data):
                scores[at] = 2 * len(heading.columns) + bool(heading.values)
        return max(scores, key=scores.__getitem__, default=None)

    def under(self, rows: Sequence[Row], at: int) -> list[Block]:
        """The block whose header is at this position, and those that follow it."""
        blocks: list[Block] = []
        pending = list(rows[:at])  # rows that may prove to be titles
        while at < len(rows):
            row, block = rows[at], blocks[-1] if blocks else None
            if block and not pending and _is_plainly_data(row[1]):
                block.rows.append(row)
                at += 1
                continue
            if block is None or self._starts_table(rows, at, block):
                heading = self._headings.around(rows, at, not_above=at - bool(pending))
                pending = [row for row in pending if row[0] < heading.first]
                if block is None:
                    blocks.append(Block(self._sheet, heading, pending))
                elif pending or heading.texts != block.heading.texts:  # not just a new page
                    above = self._close(block, pending, heading.first)
                    blocks.append(Block(self._sheet, heading, above))
                pending = []
                while at < len(rows) and rows[at][0] <= heading.last:
                    at += 1
                continue
            if self._may_be_title(row, block):
                pending.append(row)
            else:
                if pending and self._starts_section(pending, block, row):
                    blocks.append(self._section(block, pending))
                    if not block.rows:
                        blocks.remove(block)
                else:
                    block.rows += pending
                blocks[-1].rows.append(row)
                pending = []
            at += 1
        self._close(blocks[-1], pending, None)
        return blocks

    def _starts_table(self, rows: Sequence[Row], at: int, current: Block | None) -> bool:
        number, cells = rows[at]
        if any(map(words.is_figure, reversed(cells))):
            return False
        texts = words.filled(cells).values()
        apart = not at or rows[at - 1][0] + 1 < number or len(words.filled(rows[at - 1][1])) == 1
        if len(texts) < 2 or not (apart or current is None or any(map(column_named, texts))):
            return False
        heading = self._headings.one_row(rows[at])
        if not heading.columns and all(map(words.year_in, texts)):
            years = sorted(int(text[:4]) for text in texts)
            if current and any(b - a > 1 for a, b in pairwise(years)):
                return False
        if self._titles.labelled(rows[at], strictly=True):
            return False
        # Under a header, `natural-gas | t` is a row whose figures are blank.
        in_place = current and self._titles.names_something(rows[at], current.heading)
        if heading.is_convincing:
            return bool(heading.columns) or not in_place
        # A header that is not understood is better refused as one than row by row.
        after_figures = current and current.heading.values and current.rows and apart
        labels = len(texts) < 3 or any(":" in text for text in texts)
        return bool(after_figures and heading.columns and not (labels or in_place))

    def _gap(self, rows: Sequence[Row], at: int) -> int | None:
        """An empty column between two tables that stand side by side."""
        cells = words.filled(rows[at][1])
        for index, following in pairwise(cells):
            if following > index + 1:
                sides = [_strip([rows[at]], 0, following), _strip([rows[at]], following, None)]
                left, right = (self._headings.one_row(side[0]) for side in sides)
                twins = set(left.columns) & set(right.columns) or (left.values and right.values)
                under = (words.filled(row[1][index + 1 : following]) for row in rows[at:])
                both_complete = all(side.columns and side.is_convincing for side in (left, right))
                if twins and both_complete and not any(under):
                    return index + 1
        return None

    def _may_be_title(self, row: Row, block: Block) -> bool:
        cells = row[1]
        is_apart = bool(block.rows) and block.rows[-1][0] + 1 < row[0]
        if len(cells) - cells.count("") > 2 and not any(":" in str(cell) for cell in cells):
            # Such as the years above the pollutants of the next table's header.
            return is_apart and cells[0] == "" and not any(map(words.is_figure, cells))
        texts = words.filled(cells)
        if self._titles.labelled(row, strictly=True):
            return True
        if not block.heading.values:
            return len(texts) == 1
        if self._titles.labelled(row):
            return not self._titles.names_something(row, block.heading)
        index, text = next(iter(texts.items()))
        if len(texts) > 1:
            return text.endswith(":") and not any(map(words.is_figure, cells))
        is_value = text[0] in "0123456789+-−.,<#" or bool(read_keys(text))
        is_year = is_apart and bool(words.year_in(text))
        return is_year or not (index in block.heading.values and is_value)

    def _starts_section(self, pending: list[Row], block: Block, following: Row) -> bool:
        """Whether these rows, among the data, are titles of the rows that follow."""
        for row in pending:
            if self._titles.labelled(row):
                return True
            texts = list(words.filled(row[1]).values())
            if block.heading.values and len(texts) == 1 and not words.is_aside(texts[0]):
                if self._titles.names_something(row, block.heading):
                    (index,) = words.filled(row[1])
                    if row is pending[-1] and index not in words.filled(following[1]):
                        return True
                elif block.section or any(
                    title.column not in block.heading.columns for title in self._titles.read([row])
                ):
                    return True
        return False

    def _section(self, block: Block, pending: list[Row]) -> Block:
        above = self._close(block, pending, pending[-1][0] + 1, keep_last=True)
        block.section = True
        return replace(block, above=above if block.rows else block.above + above, rows=[], below=[])

    def _close(
        self, block: Block, pending: list[Row], header: int | None, keep_last: bool = False
    ) -> list[Row]:
        """Gives the block its last rows and its footers. The rest are titles of what follows."""
        end = block.rows[-1][0] if block.rows else block.heading.last
        # What touches the table, up to an empty line, belongs to it.
        touching = sum(row[0] == end + 1 + position for position, row in enumerate(pending))
        if header is None:
            touching = len(pending)
        elif header == end + 1 + len(pending):
            touching = 0  # there is no empty line to go by
        has_lone_rows = not block.rows or any(len(words.filled(c)) == 1 for _, c in block.rows)
        titles: list[Row] = []
        for position, row in enumerate(pending):
            first = next(iter(words.filled(row[1]).values()))
            own = position < touching or words.is_aside(first)
            if block.heading.values:
                is_sum = bool(words.SUM.match(loose(first)))
                is_data = is_sum or self._titles.names_something(row, block.heading)
            else:
                # A lone name is a row, unless it stands apart from rows that all say more.
                heads_next = header == row[0] + 1
                is_data = has_lone_rows or (row[0] == end + 1 + position and not heads_next)
            if self._titles.labelled(row):
                (block.below if header is None else titles).append(row)
            elif keep_last and row is pending[-1]:
                titles.append(row)
            elif is_data and (own or (row[0] == end + 1 + position and not titles)):
                block.rows.append(row)
            else:
                (block.below if own else titles).append(row)
        return titles


def _is_plainly_data(cells: Sequence[Cell]) -> bool:
    """The quick test that most rows pass: a figure, other cells beside it, and no label."""
    if len(cells) - cells.count("") < 3 or ":" in "".join(map(str, cells)):
        return False
    return any(map(words.is_figure, reversed(cells)))


def _strip(rows: Sequence[Row], left: int, right: int | None) -> list[Row]:
    """The rows with only these columns filled."""
    cut = ((number, [*[""] * left, *cells[left:right]]) for number, cells in rows)
    return [row for row in cut if words.filled(row[1])]
