"""A form whose labels run down a column is a table on its side."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from tierfall.intake.forms import words
from tierfall.intake.forms.blocks import Block
from tierfall.intake.forms.heading import HeadingReader
from tierfall.intake.forms.phrases import Phrases
from tierfall.intake.forms.title_text import LASTING, label_of
from tierfall.intake.options import LoadOptions
from tierfall.intake.reading.sheet import MAX_COLUMNS, Appearance, Cell, Row, Sheet, as_text
from tierfall.intake.validation.cells import read_keys
from tierfall.intake.validation.headers import column_named

# A row of the form: its label, and its other cells by their column.
Entry = tuple[int, str, dict[int, Cell]]


def turned_blocks(
    sheet: Sheet, rows: Sequence[Row], phrases: Phrases, options: LoadOptions
) -> list[Block]:
    """A label that comes again starts another block. Nothing, if the sheet is no such form."""
    if not rows or rows[-1][0] > MAX_COLUMNS:
        return []
    turned = replace(sheet, merged={}, appearance=_turned(sheet.appearance))
    headings = HeadingReader(turned, phrases, options)
    groups: list[tuple[list[Row], list[Entry]]] = [([], [])]
    for row in rows:
        entry = _entry(row, sheet, phrases)
        known = entry and not headings.one_row((0, [entry[1]])).unknown
        if entry and known and any(entry[1] == earlier[1] for earlier in groups[-1][1]):
            groups.append(_next_group(*groups[-1]))
        titles, entries = groups[-1]
        # A label with a figure that is not understood must be refused, and not passed over.
        measured = entry and any(map(words.is_figure, entry[2].values())) and entries
        if entry and (known or (measured and not words.is_aside(f"{entry[1]}:"))):
            entries.append(entry)
        else:
            titles.append(row)
    for (_, earlier), (titles, entries) in pairwise(groups):
        titles[:0] = _still_standing(earlier, entries)
    left = min(min(words.filled(cells)) for _, cells in rows)
    blocks = [_block(turned, headings, left, rows, *group) for group in groups if group[1]]
    first = blocks[0].heading if blocks else None
    # `Fuel | Tons` over `coke | 5` is a header that is not understood, and no fuel called Tons.
    return blocks if first and first.understood > 1 and not first.says_a_column_twice else []


def _next_group(titles: list[Row], entries: list[Entry]) -> tuple[list[Row], list[Entry]]:
    """The titles after a block's last label are the next block's, as are names set apart from it."""
    start = len(entries)
    while start > 1 and label_of(entries[start - 1][1]):
        start -= 1
    apart = start < len(entries) and entries[start][0] > entries[start - 1][0] + 1
    names = entries[start:] if apart else []
    del entries[len(entries) - len(names) :]
    following = [row for row in titles if row[0] > entries[-1][0]]
    del titles[len(titles) - len(following) :]
    return following, names


def _still_standing(earlier: list[Entry], entries: list[Entry]) -> list[Row]:
    """The plant or year of the block before, as titles, unless this block has its own."""
    lacking = set(LASTING) - {label for _, label, _ in entries}
    return [
        (number, [f"{label}:", *rest.values()])
        for number, label, rest in earlier
        if label in lacking and len(rest) == 1
    ]


def _entry(row: Row, sheet: Sheet, phrases: Phrases) -> Entry | None:
    number, cells = row
    (left, label), *others = words.filled(cells).items()
    rest: dict[int, Cell] = {index: cells[index] for index, _ in others}
    if not rest:
        label, _, value = label.partition(":")
        if not value.strip():
            return None
        rest = {left + 1: value.strip()}
    label = label_of(label) or label.rstrip(": ")
    if (column_named(label) or "").endswith("_pct"):
        return number, label, {index: cell for index, cell in rest.items() if cell != "%"}
    if column_named(label) not in (None, "value", "ncv_gj_per_t", "density_kg_per_m3"):
        for index in list(rest):
            reach = sheet.appearance.reaches.get((number, index), index)
            rest |= dict.fromkeys(range(index + 1, min(reach + 1, MAX_COLUMNS)), rest[index])
        return number, label, rest
    # In `Coal | 120 | t` the unit belongs to the label.
    meanings = {index: phrases.read(as_text(cell)) for index, cell in rest.items()}
    units = [index for index, each in meanings.items() if each and set(each.facts) == {"unit"}]
    if len(units) == 1:
        label += f" ({as_text(rest.pop(units[0])).strip('()[]')})"
    return number, label, rest


def _block(
    turned: Sheet,
    headings: HeadingReader,
    left: int,
    rows: Sequence[Row],
    titles: list[Row],
    entries: list[Entry],
) -> Block:
    titles = [*titles, *_take_remarks(entries)]
    if all(len(rest) <= 1 for _, _, rest in entries):
        # One record, whichever column each answer is in.
        column = max((index for _, _, rest in entries for index in rest), default=left + 1)
        entries = [
            (n, label, dict.fromkeys([column], *rest.values()) if rest else {})
            for n, label, rest in entries
        ]
    else:
        # What is said once, before the first row of several answers, holds for them all.
        first = next(number for number, _, rest in entries if len(rest) > 1)
        once = {n for n, label, _ in entries if n < first and label_of(label)}
        titles = [*titles, *(row for row in rows if row[0] in once)]
        entries = [entry for entry in entries if entry[0] not in once]
    width = entries[-1][0]
    labels: list[Cell] = [""] * width
    records: dict[int, list[Cell]] = {}
    for number, label, rest in entries:
        labels[number - 1] = label
        for index, cell in rest.items():
            records.setdefault(index + 1, [""] * width)[number - 1] = cell
    heading = headings.one_row((left + 1, labels))
    return Block(turned, heading, titles, sorted(records.items()), turned=True)


def _take_remarks(entries: list[Entry]) -> list[Row]:
    """Takes out a last column that holds only words, each beside a figure."""
    last = max((index for _, _, rest in entries for index in rest), default=0)
    beside = [(number, rest) for number, _, rest in entries if last in rest]
    for _, rest in beside:
        *others, text = map(as_text, rest.values())
        is_words = text[0].isalpha() and len(text) > 2 and not read_keys(text)
        if not (is_words and any(map(words.is_figure, others))):
            return []
    return [(number, [f"Note: {rest.pop(last)}"]) for number, rest in beside]


def _turned(appearance: Appearance) -> Appearance:
    return replace(
        appearance,
        hidden_rows={index + 1 for index in appearance.hidden_columns},
        hidden_columns={number - 1 for number in appearance.hidden_rows},
        hidden_cells={(index + 1, number - 1) for number, index in appearance.hidden_cells},
        struck={(index + 1, number - 1) for number, index in appearance.struck},
        reaches={},
    )
