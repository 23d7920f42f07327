"""Lays a mapping's tables over the sheets of a file."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice, takewhile

from tierfall.intake.faults import Fault, Faults
from tierfall.intake.forms.notes import places
from tierfall.intake.forms.sheet_tables import raw_layout
from tierfall.intake.mappings.model import FileMapping, TableMapping, header_key
from tierfall.intake.mappings.parsing import column_of, fault_in
from tierfall.intake.mappings.rows import conditions_never_met, rewriter, rows_left_out
from tierfall.intake.options import LoadOptions
from tierfall.intake.reading.sheet import Row, Sheet, as_text
from tierfall.intake.validation.headers import HEADER_WITHIN_ROWS
from tierfall.intake.validation.layout import Layout, ValueColumn
from tierfall.intake.validation.names import Vocabulary
from tierfall.intake.validation.rows import Table
from tierfall.listing import some
from tierfall.names.spelling import Unreadable, loose, suggestion

YEAR_HEADER = re.compile(r"(19|20)\d\d")
_LISTED = 40


def listed(headers: Sequence[str]) -> str:
    return some([" ".join(header.split())[:60] for header in headers], _LISTED)


def mapped_tables(
    sheets: Sequence[Sheet],
    mapping: FileMapping,
    options: LoadOptions,
    vocabulary: Vocabulary,
    faults: Faults,
) -> tuple[list[Table], list[str]]:
    """The tables of one file, and remarks. Only a sheet that is clearly another is passed over."""
    read = [_MappedSheet(sheet, mapping, options, vocabulary) for sheet in sheets]
    asked_for = bool(options.sheet or mapping.sheets)
    fitting = [sheet for sheet in read if asked_for or sheet.fit >= 0.5]
    fitting = fitting or [max(read, key=lambda sheet: sheet.fit)]
    if not any(each.fit for each in fitting):
        raw = fitting[0].raw
        has = listed([header for header in raw.headers if header]) or "none"
        cause = f"the mapping's headers are {listed(mapping.headers)}, and the file's are {has}"
        faults.add(raw.fault(cause))
        return [], []
    tables: list[Table] = []
    remarks = []
    for each in read:
        sheet = each.raw.sheet
        if each not in fitting:
            remarks.append(str(sheet.fault("passed over: it lacks the mapping's headers")))
        elif sheet.appearance.hidden and options.visible_only and not asked_for:
            remarks.append(str(sheet.fault("passed over: it is hidden")))
        elif len(fitting) > 1 and each.is_empty:
            remarks.append(str(sheet.fault("passed over: it has no rows")))
        else:
            own = [table for table in map(each.table, mapping.tables) if table]
            faults.add(*each.faults)
            tables += own
            remarks += each.remarks(own)
    for asked in mapping.tables:
        if laid := [table for table in tables if table.number == asked.number]:
            remarks += [
                f"{sheets[0].file}: {remark}" for remark in conditions_never_met(asked, laid)
            ]
    if not tables and not faults:
        faults.add(Fault("no sheet has rows for the mapping", sheets[0].file))
    return tables, remarks


class _MappedSheet:
    def __init__(
        self, sheet: Sheet, mapping: FileMapping, options: LoadOptions, vocabulary: Vocabulary
    ) -> None:
        self._mapping, self._options, self._units = mapping, options, vocabulary.units
        renamed = {**mapping.rename, **options.rename}
        self.raw = raw = raw_layout(sheet, [*mapping.headers, *renamed])
        new_names = {header_key(old): new for old, new in renamed.items()}
        self._names = [new_names.get(header_key(header), header) for header in raw.headers]
        self._places: dict[str, list[int]] = defaultdict(list)
        for index, name in enumerate(self._names):
            if name:
                self._places[header_key(name)].append(index)
        wanted = {header_key(header) for header in mapping.headers}
        self.fit = len(wanted & self._places.keys()) / len(wanted) if wanted else 1
        self.faults: list[Fault] = []
        self._used: set[int] = set()
        self._taken: list[str] = []
        self._unit_row = self._read_unit_row()

    @property
    def is_empty(self) -> bool:
        rows = self.raw.sheet.typed_rows()
        return not any(n >= self.raw.first_row and any(map(as_text, cells)) for n, cells in rows)

    def remarks(self, tables: Sequence[Table]) -> list[str]:
        """The columns and the rows that no table reads."""
        ignored = {header_key(header) for header in self._options.ignore_columns}
        unused = [
            header
            for index, header in enumerate(self.raw.headers)
            if header and index not in self._used and header_key(header) not in ignored
        ]
        texts = [*self._taken, f"columns that are passed over: {listed(unused)}" * bool(unused)]
        if left := rows_left_out(self.raw, tables):
            texts.append(f"no table takes {places(left)}")
        return [str(self.raw.sheet.fault(remark)) for remark in texts if remark]

    def _above(self) -> Iterator[Row]:
        return takewhile(lambda row: row[0] < self.raw.header_row, self.raw.sheet.rows())

    def _read_unit_row(self) -> dict[int, str]:
        """The row under the header gives units if it has one for every column of values."""
        headers = (header for table in self._mapping.tables for header in table.values)
        indexes = [i for header in headers for i in self._places.get(header_key(header), ())]
        rows = islice(self.raw.sheet.rows(), 2 * HEADER_WITHIN_ROWS)
        cells = next((cells for number, cells in rows if number == self.raw.first_row), ())
        texts = {i: as_text(cells[i]).strip("()[]") for i in indexes if i < len(cells)}
        units = {index: text for index, text in texts.items() if self._size(text)}
        if not indexes or len(units) < len(set(indexes)):
            return {}
        self.raw.first_row += 1
        return units

    def _size(self, unit: str) -> list[str] | None:
        try:
            return [self._units.split(part)[0] for part in unit.replace("PCDD/F", "").split("/")]
        except Unreadable:
            return None

    def _index(self, table: TableMapping, key: str, header: str, advice: str = "") -> int | None:
        found = self._places.get(header_key(header), [])
        if len(found) == 1:
            self._used.add(found[0])
            return found[0]
        names = [name for name in self.raw.headers if name]
        where = self.raw.sheet.fault("", self.raw.header_row)
        hint = suggestion(header, names) or f"{advice}. It has {listed(names)}"
        cause = f"{where} has the header twice" if found else f"{where} has no such header{hint}"
        keys = (key, header) if table.number else (key,)
        self.faults.append(fault_in(self._mapping, table.number, keys, cause))
        return None

    def _title(self, label: str) -> str | None:
        """What stands after `YEAR:` above the header, in the same cell or the next."""
        for _, cells in self._above():
            texts = [*map(as_text, cells), ""]
            for index, text in enumerate(texts[:-1]):
                name, _, value = text.partition(":")
                if text and header_key(name) == header_key(label):
                    return value.strip() or texts[index + 1] or None
        return None

    def _given(self, table: TableMapping) -> dict[str, str]:
        """What --set says of this table's columns."""
        given = {}
        for name, text in self._options.set.items():
            try:
                given[column_of(table.kind, name)] = text
            except Unreadable:
                continue
        return given

    def table(self, table: TableMapping) -> Table | None:
        faults_before, given = len(self.faults), self._given(table)
        layout = replace(
            self.raw,
            kind=table.kind,
            columns={},
            values=self._values(table),
            constants=dict(table.constants),
            where=self._conditions(table, "where", table.where),
            where_not=self._conditions(table, "where_not", table.where_not),
            visible_only=self._options.visible_only,
        )
        layout.where += self._conditions(replace(table, number=0), "--where", self._options.wanted)
        for column, header in table.columns.items():
            if header_key(header) not in self._places and self._from_outside(
                layout, column, header, given
            ):
                continue
            advice = f"; --set {column}=VALUE can stand for it"
            if (index := self._index(table, "columns", header, advice)) is not None:
                layout.columns[column] = index
        joined = {}
        for column, headers in table.join.items():
            indexes = [self._index(table, "join", header) for header in headers]
            joined[column] = [index for index in indexes if index is not None]
            layout.columns[column] = (joined[column] or [0])[0]
        from_headers = {column for value in layout.values for column in value.facts}
        for column, text in given.items():
            if column not in {*layout.columns, *from_headers}:
                layout.constants[column] = text
                self._taken.append(f"every row takes the {column} {text!r}")
            elif not table.kind.declares:
                self._refuse(table, f"--set names {column}, but the table reads its own")
        if len(self.faults) == faults_before:
            self._refuse_what_is_missing(table, layout)
        if len(self.faults) > faults_before:
            return None
        rewrites = {
            column: rewriter(table, column, joined.get(column))
            for column in {*table.join, *table.translate, *table.extract}
        }
        return Table(layout, rewrites, table.repeats, table.number)

    def _from_outside(
        self, layout: Layout, column: str, header: str, given: dict[str, str]
    ) -> bool:
        """A header that the table lacks may be a title's label, or be made up for by --set."""
        title = self._title(header)
        if title is not None and loose(given.get(column, title)) != loose(title):
            cause = f"the title gives the {column} {title!r}, and --set {given[column]!r}"
            self.faults.append(self.raw.sheet.fault(cause))
        elif title is not None:
            layout.constants[column] = title
            self._taken.append(f"every row takes the {column} {title!r}")
        return title is not None or column in given

    def _values(self, table: TableMapping) -> list[ValueColumn]:
        if (
            table.kind.value
            and not table.values
            and "year" not in {*table.columns, *table.constants}
        ):
            years = {i: name for i, name in enumerate(self._names) if YEAR_HEADER.fullmatch(name)}
            table = replace(table, values={year: {"year": year} for year in years.values()})
        values = []
        for header, facts in table.values.items():
            if (index := self._index(table, "values", header)) is None:
                continue
            unit = facts.get("unit") or table.constants.get("unit")
            printed = self._unit_row.get(index)
            if printed and unit and self._size(printed) != self._size(unit):
                cause = f"the file's unit is {printed!r}, and the mapping's {unit!r}"
                self.faults.append(self.raw.fault(cause, index))
            values.append(
                ValueColumn(index, {**facts, "unit": printed} if printed else dict(facts))
            )
        return values

    def _conditions(
        self, table: TableMapping, key: str, conditions: Mapping[str, Sequence[str]]
    ) -> list[tuple[int, frozenset[str]]]:
        found = [(self._index(table, key, header), texts) for header, texts in conditions.items()]
        return [(i, frozenset(map(loose, texts))) for i, texts in found if i is not None]

    def _refuse_what_is_missing(self, table: TableMapping, layout: Layout) -> None:
        kind = table.kind
        present = {*layout.columns, *layout.constants}
        if layout.values:
            present |= {kind.value or "", *set.intersection(*(set(v.facts) for v in layout.values))}
        if "year" in present and "year" not in kind.columns:
            if present & {"from_year", "to_year"}:
                self._refuse(table, "give a year, or from_year and to_year, and not both")
            present |= {"from_year", "to_year"}
        needed = [c for c in kind.required if not self._options.remove or c in kind.key]
        missing = [column for column in needed if column not in present]
        if kind.one_of and not present & set(kind.one_of) and not self._options.remove:
            missing.append(" or ".join(kind.one_of))
        for column in missing:
            self._refuse(table, f"a table of {kind.name} needs the column {column}")

    def _refuse(self, table: TableMapping, cause: str) -> None:
        self.faults.append(fault_in(self._mapping, table.number, (), cause))
