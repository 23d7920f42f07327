"""Which tables a load reads: those of the sheets asked for, by their headers or by a mapping."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from tierfall.intake.faults import Fault, Faults, LoadRefused
from tierfall.intake.forms.sheet_tables import find_layouts
from tierfall.intake.mappings.applying import listed, mapped_tables
from tierfall.intake.mappings.model import FileMapping, header_key
from tierfall.intake.options import LoadOptions
from tierfall.intake.reading.sheet import Sheet
from tierfall.intake.validation.headers import column_named
from tierfall.intake.validation.names import Vocabulary
from tierfall.intake.validation.rows import Table
from tierfall.names.spelling import loose

LISTS_SHEET = "_lists"  # a questionnaire's drop-down lists


def chosen_sheets(
    sheets: Sequence[Sheet], names: Sequence[str], faults: Faults, remarks: list[str]
) -> list[Sheet]:
    """Every name must fit a sheet, and every workbook have one of them. Text has no sheets."""
    sheets = [sheet for sheet in sheets if sheet.name != LISTS_SHEET]
    if not names:
        return sheets
    if not any(sheet.name for sheet in sheets):
        remarks.append(f"sheet {names[0]!r} is asked for, but no file is a workbook")
    wanted = set(map(loose, names))
    chosen = [s for s in sheets if s.name is None or s.kind or loose(s.name) in wanted]
    met = {loose(sheet.name) for sheet in chosen if sheet.name}
    for file, of_file in groupby((s for s in sheets if s.name and not s.kind), lambda s: s.file):
        own = [sheet.name or "" for sheet in of_file]
        others = [name for name in own if loose(name) not in wanted]
        missing = [name for name in names if loose(name) not in met or others == own]
        if missing:
            faults.add(Fault(f"no sheet {missing[0]!r}: it has {listed(own)}", file))
        elif others:
            remarks.append(str(Fault(f"sheets that were not asked for: {listed(others)}", file)))
    return chosen


def _refuse_two_values(
    flag: str, given: Mapping[str, str], meaning: Callable[[str], str | None]
) -> None:
    """`plant` and `Planta` are one column."""
    seen: dict[str, str] = {}
    for name, value in given.items():
        meant = meaning(name) or name
        if seen.setdefault(meant, value) != value:
            raise LoadRefused(Fault(f"{flag} gives {meant} both {seen[meant]!r} and {value!r}"))


class Selection:
    """Asked twice, since a header or a title may name what the load itself declares."""

    def __init__(
        self,
        sheets: Sequence[Sheet],
        options: LoadOptions,
        mapping: FileMapping | None,
        vocabulary: Vocabulary,
        faults: Faults,
    ) -> None:
        self._sheets, self._options, self._mapping = sheets, options, mapping
        self._vocabulary, self._faults = vocabulary, faults
        self._mapped: list[Table] = []
        self._read: list[Table] = []
        self.remarks: list[str] = []
        _refuse_two_values("--set", options.set, column_named)
        _refuse_two_values("--rename", options.rename, header_key)
        for _, of_file in groupby(sheets if mapping else (), lambda s: (s.file, s.kind)):
            assert mapping
            try:
                tables, remarks = mapped_tables([*of_file], mapping, options, vocabulary, faults)
            except LoadRefused as refused:
                faults.add(*refused.faults)
            else:
                self._mapped += tables
                self.remarks += remarks

    def declaring(self) -> list[Table]:
        """The tables that declare names, with any others that are known already."""
        if self._mapping:
            return self._mapped
        for sheet in self._sheets:
            layouts, _ = find_layouts(sheet, self._vocabulary, self._options, declaring=True)
            self._read += map(Table, layouts)
        return self._read

    def all(self) -> list[Table]:
        if self._mapping:
            self._remark_on_idle_options(self._mapped)
            return self._mapped
        tables, unclear = list(self._read), set()
        for sheet in self._sheets:
            try:
                layouts, remarks = find_layouts(sheet, self._vocabulary, self._options)
            except LoadRefused as refused:
                self._faults.add(*refused.faults)
                unclear.add(sheet.file)
            else:
                tables += (Table(layout) for layout in layouts if not layout.kind.declares)
                self.remarks += remarks
        used = unclear | {table.layout.sheet.file for table in tables}
        for sheet in self._sheets:
            if sheet.file not in used and not sheet.kind:
                cause = "the file is empty, or holds no table"
                self._faults.add(replace(sheet.fault(cause), sheet=None))
        if not unclear:
            self._remark_on_idle_options(tables)
        return tables

    def _remark_on_idle_options(self, tables: Sequence[Table]) -> None:
        layouts = [table.layout for table in tables]
        headers = {header_key(header) for layout in layouts for header in layout.headers}
        headers |= {header_key(old) for layout in layouts for old in layout.renamed}
        supplied = {column for layout in layouts for column in layout.constants}
        for old in self._options.rename if layouts else ():
            if header_key(old) not in headers:
                self._faults.add(Fault(f"--rename {old}: no table has this header"))
        for header in self._options.ignore_columns:
            if header_key(header) not in headers:
                self.remarks.append(f"--ignore-column {header}: no table has this header")
        for name, text in self._options.set.items():
            if text and column_named(name) not in supplied:
                self.remarks.append(f"--set {name}: no table takes it")
