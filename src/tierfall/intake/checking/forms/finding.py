"""Finds the tables of a sheet."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import islice

from tierfall.intake.checking.headers import HEADER_WITHIN_ROWS
from tierfall.intake.checking.layout import Layout, find_layout
from tierfall.intake.checking.names import Vocabulary
from tierfall.intake.checking.spelling import loose
from tierfall.intake.faults import LoadRefused
from tierfall.intake.options import LoadOptions
from tierfall.intake.reading.sheet import Sheet, as_text


def find_layouts(
    sheet: Sheet, vocabulary: Vocabulary, options: LoadOptions, declaring: bool = False
) -> tuple[list[Layout], list[str]]:
    wanted = {loose(n): [v] if isinstance(v, str) else v for n, v in options.where.items()}
    try:
        layout = find_layout(sheet, vocabulary, replace(options, where=dict.fromkeys(wanted, "")))
    except LoadRefused:
        if declaring:
            return [], []
        raise
    if layout is None:
        said = sheet.approximate_rows and sheet.name and not declaring
        return [], [str(sheet.fault("passed over, no table"))] if said else []
    layout.where = [
        (i, frozenset(map(loose, wanted[loose(layout.headers[i])]))) for i, _ in layout.where
    ]
    if declaring:
        return [layout] if layout.kind.declares else [], []
    taken = layout.constants.items()
    return [layout], [str(sheet.fault(f"every row takes the {c} {text!r}")) for c, text in taken]


def raw_layout(sheet: Sheet, wanted_headers: Iterable[str] = ()) -> Layout:
    wanted = set(map(loose, wanted_headers))
    head = [(n, [*map(as_text, cells)]) for n, cells in islice(sheet.rows(), HEADER_WITHIN_ROWS)]
    number, headers = max(
        head,
        key=lambda row: (len(wanted & set(map(loose, row[1]))), sum(map(bool, row[1]))),
        default=(0, []),
    )
    return Layout(sheet, number, headers, first_row=number + 1)
