"""A column that says several things at once, as `Coal (t)` and `NOx (kg)` do, becomes several."""

from collections import Counter
from dataclasses import replace

from tierfall.intake.forms import words
from tierfall.intake.forms.blocks import Block
from tierfall.intake.forms.phrases import PhraseMeaning, Phrases
from tierfall.intake.reading.sheet import Cell, Row
from tierfall.intake.validation.headers import MONTH


def split_columns(block: Block, phrases: Phrases) -> list[tuple[Block, dict[int, int]]]:
    """The block, or two if it mixes emissions with activity; and where each new column is from."""
    index = _column_to_split(block, phrases)
    texts = {} if index is None else _texts(block, index)
    meanings = {number: each for number, text in texts.items() if (each := phrases.read(text))}
    meanings = {
        number: each for number, each in meanings.items() if each.facts or each.measure or each.part
    }
    if index is None or not meanings or 2 * len(meanings) < len(texts):
        return [(block, {})]
    others = {column for column, at in block.heading.columns.items() if at != index}
    new = {c for each in meanings.values() for c in (*each.facts, *[MONTH] * bool(each.part))}
    if "fuel" in others and new <= {*others, "unit"}:
        return [(block, {})]  # it has no column to become
    groups: dict[bool, list[Row]] = {}
    is_emission = _is_emission(next(iter(meanings.values())))
    for row in block.rows:  # what is not understood stays with the row above it
        is_emission = _is_emission(meanings[row[0]]) if row[0] in meanings else is_emission
        groups.setdefault(is_emission, []).append(row)
    return [_with_columns(replace(block, rows=rows), index, meanings) for rows in groups.values()]


def _is_emission(meaning: PhraseMeaning) -> bool:
    return "pollutant" in meaning.facts


def _texts(block: Block, index: int) -> dict[int, str]:
    found = ((number, words.filled(cells[index : index + 1])) for number, cells in block.rows)
    return {number: text[0] for number, text in found if text}


def _column_to_split(block: Block, phrases: Phrases) -> int | None:
    heading = block.heading
    if not heading.values or block.turned:
        return None
    if heading.concept is not None:
        return heading.concept
    for column in ("fuel", "pollutant", MONTH):
        if (index := heading.columns.get(column)) is not None:
            for text in set(_texts(block, index).values()):
                meaning = None if phrases.codes(column, text) else phrases.read(text)
                more = meaning and set(meaning.facts) - {column} - set(heading.columns)
                if meaning and (more or (meaning.measure and column != MONTH)):
                    return index
    corners = (index for index in range(min(heading.values)) if index not in heading.texts)
    return next((index for index in corners if _texts(block, index)), None)


def _with_columns(
    block: Block, index: int, meanings: dict[int, PhraseMeaning]
) -> tuple[Block, dict[int, int]]:
    heading, texts = block.heading, _texts(block, index)
    facts = {
        number: meanings[number].facts | ({MONTH: text} if meanings[number].part else {})
        for number, text in texts.items()
        if number in meanings
    }
    columns = {column: at for column, at in heading.columns.items() if at != index}
    counts = Counter(column for each in facts.values() for column in each if column not in columns)
    main = next((column for column, _ in counts.most_common() if column != "unit"), "fuel")
    width = max(heading.width, *(len(cells) for _, cells in block.rows))
    added = {column: width + n for n, column in enumerate(c for c in counts if c != main)}
    columns |= {main: index} | added
    rows: list[Row] = []
    for number, given in block.rows:
        cells: list[Cell] = [*given, *[""] * (width + len(added) - len(given))]
        # A row that contradicts itself stays as it is, and is refused.
        wanted = {columns[column]: text for column, text in facts.get(number, {}).items()}
        if number in facts and all(at == index or cells[at] in ("", t) for at, t in wanted.items()):
            for at, text in ({index: ""} | wanted).items():
                cells[at] = text
        rows.append((number, cells))
    names = {at: [column] for column, at in added.items()} | {
        index: heading.texts.get(index, [main])
    }
    products = sorted({each.product for number, each in meanings.items() if number in facts} - {""})
    remarks = [(index, f"read as the activity's production; {p!r} is not used") for p in products]
    heading = replace(
        heading,
        width=width + len(added),
        texts=heading.texts | names,
        columns=columns,
        concept=None,
        remarks=heading.remarks + remarks,
    )
    return replace(block, heading=heading, rows=rows), dict.fromkeys(added.values(), index)
