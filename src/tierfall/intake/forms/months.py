"""Sums twelve months, or four quarters, into their year. Fewer are refused."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from tierfall.intake.forms import words
from tierfall.intake.forms.context import TableContext
from tierfall.intake.forms.periods import YearPart, part_named, shortfall
from tierfall.intake.forms.sums import agrees
from tierfall.intake.reading.number_formats import under_either_mark
from tierfall.intake.reading.sheet import Cell, Row, as_text
from tierfall.intake.validation.cells import NO_VALUE, read_keys, unit_in
from tierfall.intake.validation.numbers import with_words
from tierfall.names.spelling import loose

# A month's cell, and where it stands: the row and the column.
Entry = tuple[Cell, int, int]


class _Refused(Exception):
    pass


def across(rows: Iterable[Row], context: TableContext) -> Iterator[Row]:
    """For a table that has a column for each month."""
    values = [value for value in context.layout.values if value.parts]
    for number, given in rows:
        cells = list(given)
        try:
            for value in values:
                entries = [(given[index], number, index) for index in value.parts]
                stated = None if value.total is None else (given[value.total], number, value.total)
                cells[value.index] = _year(entries, len(entries), stated, context)
        except _Refused:
            continue
        yield number, cells


def down(rows: Iterable[Row], context: TableContext, month: int) -> Iterator[Row]:
    """For a table that has a row for each month. The year takes the place of its first month."""
    layout = context.layout
    remarks = context.remark_indexes
    others = [index for index in layout.columns.values() if index not in remarks]
    others += [index for index, _ in layout.where]
    years: dict[tuple[str, ...], list[tuple[YearPart, Row]]] = defaultdict(list)
    for number, cells in rows:
        text = as_text(cells[month])
        in_quarters = loose(layout.headers[month]) in ("quarter", "trimestre")
        part = part_named(f"Q{text}" if in_quarters else f"2000-{text}") if text.isdigit() else None
        if (part := part._replace(year=None) if part else part_named(text)) is None:
            context.refuse("not a month or a quarter", number, month, text)
        elif part.year and part.year != _year_of(cells, context):
            context.refuse("the month is of another year than its row", number, month, text)
        else:
            key = (str(part.of), *(loose(as_text(cells[index])) for index in others))
            years[key].append((part, (number, cells)))
    for parts in years.values():
        (first, (number, given)), its_rows = parts[0], [row for _, row in parts]
        if cause := shortfall([part.number for part, _ in parts], first.of):
            context.refuse(cause, number, month, given[month])
            continue
        cells = list(given)
        for index in remarks:
            texts = dict.fromkeys(as_text(each[index]) for _, each in its_rows)
            cells[index] = "; ".join(filter(None, texts))
        try:
            for value in layout.values:
                entries = [(each[value.index], at, value.index) for at, each in its_rows]
                cells[value.index] = _year(entries, first.of, None, context)
        except _Refused:
            continue
        yield number, cells


def _year_of(cells: Sequence[Cell], context: TableContext) -> str | None:
    layout = context.layout
    header_years = [value.facts["year"] for value in layout.values if "year" in value.facts]
    own = [as_text(cells[layout.columns["year"]])] if "year" in layout.columns else header_years
    return words.year_in(next(iter(own), layout.constants.get("year", "")))


def _year(entries: list[Entry], of: int, stated: Entry | None, context: TableContext) -> Cell:
    def refuse(cause: str, entry: Entry) -> _Refused:
        context.refuse(cause, entry[1], entry[2], entry[0])
        return _Refused()

    blank = [entry for entry in entries if as_text(entry[0]) in NO_VALUE]
    total = context.number(stated[0]) if stated else None
    if len(blank) == of:
        return stated[0] if stated and total != 0 else ""  # a formula sums blanks to 0
    keys = {read_keys(as_text(entry[0])) for entry in entries}
    if len(keys) == 1 and None not in keys:
        if stated and total:
            raise refuse("the year's total is a number, and its parts are notation keys", stated)
        return entries[0][0]
    if blank:
        raise refuse(shortfall(list(range(of - len(blank))), of) or "", blank[0])
    numbers, unit = [], unit_in(entries[0][0])
    for entry in entries:
        if unit_in(entry[0]) != unit:
            raise refuse("the parts of a year must have one unit", entry)
        if (number := context.number(entry[0])) is None:
            raise refuse(context.why_no_number(entry[0]), entry)
        numbers.append(number)
    if stated and unit and unit_in(stated[0]) not in (None, unit):
        raise refuse("the year's total must have the unit of its parts", stated)
    year_sum = sum(numbers[1:], numbers[0])
    if stated and total is not None and not agrees(total, numbers):
        raise refuse(f"the year's total is not the sum of its parts, which is {year_sum:g}", stated)
    context.notes.add(f"the {of} {'months' if of == 12 else 'quarters'} are summed", entries[0][1])
    return with_words(under_either_mark(year_sum), unit)
