"""Finds the header of a sheet, and from it the kind of table and what each column holds."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import PurePath

from tierfall.errors import TierfallError
from tierfall.intake.checking.headers import HEADER_WITHIN_ROWS, IGNORED, column_named, loose
from tierfall.intake.checking.kinds import KINDS, Kind, kind_named
from tierfall.intake.checking.names import Vocabulary
from tierfall.intake.faults import Fault, LoadRefused, suggestion
from tierfall.intake.options import LoadOptions
from tierfall.intake.reading.sheet import MAX_COLUMNS, Cell, Sheet, as_text, column_letters

_YEAR = re.compile(r"((?:19|20)\d\d)(?:[.,]0+)?")
_TITLE_FACTS = ("activity", "plant", "technology", "fuel", "year", "unit")
_WITH_UNIT = (
    re.compile(r"(.+?)\s*[(\[]([^()\[\]]+)[)\]]", re.DOTALL),
    re.compile(r"(.+?)[\s_]+(\S+)", re.DOTALL),
)


@dataclass(frozen=True)
class ValueColumn:
    """A column of values, with what its header says of them: a year, a pollutant, a fuel, a unit."""

    index: int
    says: dict[str, str]


@dataclass
class Layout:
    sheet: Sheet
    header_row: int
    headers: list[str]
    kind: Kind = KINDS[0]
    columns: dict[str, int] = field(default_factory=dict)
    values: list[ValueColumn] = field(default_factory=list)
    constants: dict[str, str] = field(default_factory=dict)
    where: list[tuple[int, str]] = field(default_factory=list)
    unknown: list[int] = field(default_factory=list)
    first_row: int = 0
    visible_only: bool = False
    renamed: set[str] = field(default_factory=set)

    @property
    def figure_indexes(self) -> list[int]:
        return [value.index for value in self.values]

    def cells_under(self, indexes: Sequence[int]) -> Iterator[Cell]:
        for number, cells in self.sheet.rows() if indexes else ():
            if number >= self.first_row:
                yield from (cells[index] for index in indexes if index < len(cells))

    @property
    def present(self) -> set[str]:
        said = {column for value in self.values for column in value.says}
        return {*self.columns, *self.constants, *said, *(["value"] if self.values else [])}

    def label(self, index: int) -> str:
        header = " ".join(self.headers[index].split()) if index < len(self.headers) else ""
        return column_letters(index) + (f" ({header})" if header else "")

    def fault(self, cause: str, index: int | None = None) -> Fault:
        column = None if index is None else self.label(index)
        return self.sheet.fault(cause, self.header_row, column)


def find_layout(sheet: Sheet, vocabulary: Vocabulary, options: LoadOptions) -> Layout | None:
    """None for a sheet that is empty, or a worksheet that holds only words, such as instructions."""
    filled = ((n, cells) for n, cells in sheet.rows() if any(map(as_text, cells)))
    head = list(islice(filled, HEADER_WITHIN_ROWS))
    readings = [
        _read_header(sheet, number, cells, head[i + 1 : i + 2], vocabulary, options)
        for i, (number, cells) in enumerate(head)
        if any(isinstance(cell, str) and column_named(cell) for cell in cells)
    ]
    readings = [r for r in readings if _known(r) > 1 or not r.unknown]
    if not readings:
        words_only = not any(re.fullmatch(r"[-\d., ]*\d", as_text(c)) for _, r in head for c in r)
        if not head or (sheet.name is not None and words_only):
            return None
        cause = f"no header with known column names in the first {HEADER_WITHIN_ROWS} rows"
        raise LoadRefused(sheet.fault(cause, head[0][0], found=", ".join(map(as_text, head[0][1]))))
    layout = max(readings, key=_known)
    titled = _facts_in_titles([cells for number, cells in head if number < layout.header_row])
    given = titled | {_column_to_set(name): value for name, value in options.set.items()}
    layout.constants = {name: value for name, value in given.items() if name not in layout.present}
    layout.kind = _choose_kind(layout, options)
    layout.constants = {c: text for c, text in layout.constants.items() if c in layout.kind.columns}
    faults = _header_faults(layout, options) + _lost_above(layout, readings, options)
    if faults:
        raise LoadRefused(*faults)
    return layout


def _facts_in_titles(rows: list[Sequence[Cell]]) -> dict[str, str]:
    """A form says `Plant: K` once, above its table. Passing over that would misplace every row."""
    facts = {}
    for cells in rows:
        texts = [text for text in map(as_text, cells) if text]
        for text, following in zip(texts, [*texts[1:], ""], strict=True):
            label, colon, value = text.partition(":")
            if (colon or len(texts) == 2) and (column := column_named(label)) in _TITLE_FACTS:
                facts[column] = value.strip() or following
    return {column: value for column, value in facts.items() if value}


def _column_to_set(name: str) -> str:
    if (column := column_named(name)) in (None, "value", "weight"):
        raise TierfallError(f"--set cannot supply a column {name!r}")
    return column


def _known(layout: Layout) -> int:
    """Headers that name a column count first: a row of data can look like a row of years."""
    return 2 * len(layout.columns) - 1 + bool(layout.values)


def _lost_above(layout: Layout, readings: list[Layout], options: LoadOptions) -> list[Fault]:
    """What stands above the header is passed over as a title, so it must not be another table."""
    return [
        other.fault(f"another table starts in row {layout.header_row}: give each its own sheet")
        for other in readings
        if other.header_row + 1 < layout.header_row
        and len(other.columns) > 1
        and not other.unknown
        and any(not _misfits(other, kind, options) for kind in KINDS)
    ]


def _read_header(
    sheet: Sheet,
    number: int,
    cells: Sequence[Cell],
    following: list[tuple[int, Sequence[Cell]]],
    vocabulary: Vocabulary,
    options: LoadOptions,
) -> Layout:
    if len(cells) > MAX_COLUMNS and any(map(as_text, cells[MAX_COLUMNS:])):
        raise LoadRefused(sheet.fault(f"over the limit of {MAX_COLUMNS:,} columns", number))
    layout = Layout(sheet, number, [as_text(cell) for cell in cells], first_row=number + 1)
    ignored = {loose(name) for name in options.ignore_columns}
    wanted = {loose(name): loose(value) for name, value in options.where.items()}
    for index, header in enumerate(layout.headers):
        column = column_named(header)
        if loose(header) in wanted:
            layout.where.append((index, wanted[loose(header)]))
        if not header or column == IGNORED or loose(header) in ignored:
            continue
        if column in ("value", "weight"):
            layout.values.append(ValueColumn(index, {}))
        elif column and column not in layout.columns:
            layout.columns[column] = index
        elif not column and (says := _value_header(header, vocabulary)):
            layout.values.append(ValueColumn(index, says))
        elif loose(header) not in wanted:
            layout.unknown.append(index)
    if following and "unit" not in layout.present:
        _read_unit_row(layout, *following[0])
    return layout


def _value_header(header: str, vocabulary: Vocabulary) -> dict[str, str] | None:
    """Reads `2012`, `NOx`, `NOx (t)`, `Gas natural [GJ]`, `Valor (kg)` and the like."""

    def subject(text: str) -> dict[str, str] | None:
        if year := _YEAR.fullmatch(text):
            return {"year": year[1]}
        if column_named(text) == "value":
            return {}
        for column in ("pollutant", "fuel"):
            if vocabulary.lists[column].matches(text):
                return {column: text}
        return None

    if len(header) > 100:
        return None
    if (says := subject(header)) is not None:
        return says
    for form in _WITH_UNIT:
        if (found := form.fullmatch(header)) and (says := subject(found[1])) is not None:
            return {**says, "unit": found[2]}
    return None


def _read_unit_row(layout: Layout, number: int, cells: Sequence[Cell]) -> None:
    """The annexes of a methodology sheet print the units in a row under the pollutants."""
    texts = [as_text(cell) for cell in cells] + [""] * len(layout.headers)
    units = [texts[value.index].strip("()[]") for value in layout.values]
    nothing_else = not any(texts[index] for index in layout.columns.values())
    if units and nothing_else and all(re.match(r"[^\W\d]|%|1000 ", unit) for unit in units):
        for value, unit in zip(layout.values, units, strict=True):
            value.says["unit"] = unit
        layout.first_row = number + 1


def _columns_as(layout: Layout, kind: Kind) -> set[str]:
    """A `year` is a period of one year, and the values of proxies are their weights."""
    present = layout.present - (set(layout.constants) - set(kind.columns))
    if "year" in present and "from_year" in kind.columns and not {"from_year", "to_year"} & present:
        present = present - {"year"} | {"from_year", "to_year"}
    if "value" in present and kind.value == "weight":
        present = present - {"value"} | {"weight"}
    return present


def _misfits(layout: Layout, kind: Kind, options: LoadOptions) -> list[tuple[str, bool]]:
    """The columns that the kind lacks (False), and those that the header lacks (True)."""
    present = _columns_as(layout, kind)
    if options.remove and not layout.values:
        present |= layout.present & {"year"}  # a bare key with a year is no period
    required = [c for c in kind.required if not options.remove or c in kind.key]
    missing = [column for column in required if column not in present]
    if options.remove and "dimension" in kind.key and "unit" not in present:
        missing.append("unit")
    needs_one = kind.one_of and (not options.remove or kind.one_of[0] in kind.key)
    if needs_one and not present & set(kind.one_of):
        missing.append(" or ".join(kind.one_of))
    return [(c, False) for c in sorted(present - set(kind.columns))] + [(c, True) for c in missing]


def _choose_kind(layout: Layout, options: LoadOptions) -> Kind:
    sheet = layout.sheet
    if told := sheet.kind or options.kind:
        return kind_named(told)
    named = [kind for kind in KINDS if kind.is_called(sheet.name or "")] or [
        kind for kind in KINDS if kind.is_called(PurePath(sheet.file).stem)
    ]
    candidates = [kind for kind in KINDS if kind in named or not kind.only_by_name]
    misfit = {kind: len(_misfits(layout, kind, options)) for kind in candidates}
    if not (fitting := [kind for kind in candidates if not misfit[kind]]):
        return min(candidates, key=lambda kind: misfit[kind] - 2 * (kind in named))
    if len(fitting) > 1:
        fitting = [kind for kind in fitting if kind in named] or fitting
    # A file called measurements that lacks its pollutant column is not activity data.
    meant = [
        kind for kind in named if loose(kind.name) == loose(sheet.name or PurePath(sheet.file).stem)
    ]
    if meant and meant[0] not in fitting and all(m for _, m in _misfits(layout, meant[0], options)):
        return meant[0]
    if len(fitting) > 1:
        names = " or ".join(kind.name for kind in fitting)
        raise LoadRefused(layout.fault(f"this could be {names}: name the file so, or add --kind"))
    return fitting[0]


def _header_faults(layout: Layout, options: LoadOptions) -> list[Fault]:
    kind, faults = layout.kind, []
    for index in layout.unknown:
        header = layout.headers[index]
        cause = f"unknown column in a table of {kind.name}"
        if column_named(header):
            cause = "the column stands twice"
        else:
            cause += suggestion(header, kind.columns) or "; to pass over it, add --ignore-column"
        faults.append(layout.fault(cause, index))
    for column, missing in _misfits(layout, kind, options):
        cause = f"a table of {kind.name} {'needs the' if missing else 'has no'} column {column}"
        faults.append(layout.fault(cause, layout.columns.get(column)))
    seen: list[dict[str, str]] = []
    for value in layout.values:
        if value.says in seen:
            faults.append(layout.fault("the column stands twice", value.index))
        elif twice := set(value.says) & set(layout.columns):
            faults.append(layout.fault(f"{min(twice)} also has a column of its own", value.index))
        elif seen and set(value.says) != set(seen[0]):
            faults.append(
                layout.fault("the header is not of the same form as the others", value.index)
            )
        seen.append(value.says)
    own = layout.present - set(layout.constants)
    for column in own & set(map(_column_to_set, options.set)) if not kind.declares else ():
        cause = f"--set names {column}, but the table has its own"
        faults.append(layout.fault(cause, layout.columns.get(column)))
    if len(layout.where) != len(options.where):
        faults.append(layout.fault("a column that --where names is not in the header"))
    return faults
