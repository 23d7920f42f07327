"""From a header to a layout: the columns of values, with months grouped and sums set aside."""

from collections import defaultdict
from itertools import islice

from tierfall.intake.forms.heading import Heading
from tierfall.intake.forms.periods import YearPart, shortfall
from tierfall.intake.forms.phrases import PhraseMeaning
from tierfall.intake.options import LoadOptions
from tierfall.intake.reading.sheet import Sheet, as_text
from tierfall.intake.validation.headers import MONTH
from tierfall.intake.validation.layout import Layout, ValueColumn
from tierfall.intake.validation.spelling import without_marks
from tierfall.names.spelling import loose


def lay_out(heading: Heading, sheet: Sheet, options: LoadOptions) -> tuple[Layout, list[str]]:
    """The layout that the header gives, and why its months are no whole years."""
    headers = [" ".join(heading.texts.get(index, ())) for index in range(heading.width)]
    layout = Layout(sheet, heading.first, headers, first_row=heading.last + 1)
    layout.columns, layout.unknown = dict(heading.columns), list(heading.unknown)
    layout.month, layout.renamed = layout.columns.pop(MONTH, None), heading.renamed
    layout.units_beside = heading.units_beside
    _name_row_numbers(layout)
    layout.visible_only = options.visible_only
    if heading.values and "reference_year" in layout.columns and "year" not in layout.columns:
        layout.columns["year"] = layout.columns.pop("reference_year")
    for name, wanted in options.wanted.items():
        texts = frozenset(map(loose, wanted))
        renamed = [old for old, new in options.rename.items() if loose(new) == loose(name)]
        names = set(map(loose, [name, *renamed]))
        layout.where += [(i, texts) for i, text in enumerate(headers) if loose(text) in names][:1]
    return layout, _add_values(layout, heading.values)


def _name_row_numbers(layout: Layout) -> None:
    """A data frame is saved with its rows numbered, under no header."""
    if not layout.header(0) and not layout.turned:
        texts = list(filter(None, map(as_text, islice(layout.cells_under([0]), 100))))
        counting = [[str(n) for n in range(start, start + len(texts))] for start in (0, 1)]
        if len(texts) > 1 and texts in counting:
            layout.headers[0] = "#"
            layout.remark("passed over, as the numbers of the rows", 0)


def _add_values(layout: Layout, values: dict[int, PhraseMeaning]) -> list[str]:
    years: dict[object, dict[int, YearPart]] = defaultdict(dict)
    for index, meaning in values.items():
        if meaning.part:
            years[*meaning.facts.items(), meaning.measure, meaning.part.of][index] = meaning.part
    yearly = {index: meaning for index, meaning in values.items() if not meaning.part}
    shortfalls = []
    for parts in years.values():
        first = min(parts)
        meaning = values[first]
        shortfalls.append(shortfall([part.number for part in parts.values()], parts[first].of))
        total = next((i for i in yearly if _is_total_of(meaning, yearly[i], len(years) == 1)), None)
        facts = meaning.facts if total is None else yearly.pop(total).facts | meaning.facts
        layout.values.append(ValueColumn(first, facts, meaning.measure, tuple(parts), total))
    for index, meaning in yearly.items():
        if meaning.total and any(_about(meaning) < _about(other) for other in values.values()):
            layout.remark("passed over, as a sum of other columns", index)
        else:
            layout.values.append(ValueColumn(index, meaning.facts, meaning.measure))
    return list(filter(None, shortfalls))


def _about(meaning: PhraseMeaning) -> set[tuple[str, str]]:
    return {fact for fact in meaning.facts.items() if fact[0] != "unit"}


def _is_total_of(months: PhraseMeaning, other: PhraseMeaning, only_months: bool) -> bool:
    """Beside the only months of a table, `Total 2023 (t)` may give them their year and unit."""
    units = {each.facts["unit"] for each in (months, other) if "unit" in each.facts}
    if len(units) > 1 or not months.refined_by(other):
        return False
    more = {column for column, _ in _about(other) - _about(months)}
    return _about(months) == _about(other) or (only_months and more <= {"year"})


def remark_on(heading: Heading, layout: Layout) -> None:
    """Says which words of the header are not used."""
    for index, text in heading.remarks:
        layout.remark(text, index)
    for index, meaning in heading.values.items():
        if meaning.product:
            layout.remark(
                f"read as the activity's production; {meaning.product!r} is not used", index
            )
    marked = [
        layout.header(index)
        for index, stack in heading.texts.items()
        if index in heading.values and any(without_marks(text) != text for text in stack)
    ]
    if marked:
        layout.remark(f"read without their marks: {', '.join(map(repr, marked))}")
