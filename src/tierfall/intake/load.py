"""A load: files or rows in, all of them or none."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from pathlib import Path

from tierfall import progress
from tierfall.database import Connection
from tierfall.errors import TierfallError
from tierfall.intake.faults import Fault, Faults, LoadRefused
from tierfall.intake.mappings.model import FileMapping, header_key
from tierfall.intake.mappings.parsing import read_mapping
from tierfall.intake.mappings.writing import options_as_text, suggest_mapping
from tierfall.intake.options import LoadOptions
from tierfall.intake.reading.files import find_files, read_sheets
from tierfall.intake.reading.records import Records, sheet_of
from tierfall.intake.reading.sheet import Sheet, as_text
from tierfall.intake.storing.conflicts import Tracer
from tierfall.intake.storing.likely_mistakes import likely_mistakes
from tierfall.intake.storing.merge import merge
from tierfall.intake.storing.recording import LoadSummary, Recording, recording
from tierfall.intake.storing.repeats import settle_repeats
from tierfall.intake.storing.staging import Stage
from tierfall.intake.validation.headers import column_named
from tierfall.intake.validation.kinds import KINDS, Kind
from tierfall.intake.validation.names import Vocabulary
from tierfall.intake.validation.numbers import Mark, mark_named
from tierfall.intake.validation.rows import RowReader, Table, decimal_mark
from tierfall.intake.validation.selection import Selection, chosen_sheets
from tierfall.names.spelling import loose


def load_files(
    connection: Connection, paths: Iterable[str | Path], options: LoadOptions, command: str = "load"
) -> LoadSummary:
    mapping = read_mapping(options.mapping) if options.mapping else None
    faults, remarks = Faults(), list[str]()
    sheets = _open(paths, options, mapping, faults, remarks)
    command += " --replace" * options.replace + " --remove" * options.remove
    command += f" --mapping {mapping.name}" if mapping else ""
    with recording(connection, command, dry_run=options.dry_run) as record:
        record.summary.remarks += remarks
        Loader(record, options, faults, mapping).load(sheets)
    return record.summary


def load_rows(
    connection: Connection, tables: Mapping[str, Records], options: LoadOptions
) -> LoadSummary:
    """Rows from a script, by kind of table. They pass through the same checks as a file's."""
    if options.mapping or options.sheet:
        raise TierfallError("a mapping and sheets are for files: rows take rename, set and where")
    sheets = [sheet_of(kind, rows) for kind, rows in tables.items()]
    with recording(connection, "load rows", dry_run=options.dry_run) as record:
        Loader(record, replace(options, decimal=options.decimal or "point")).load(sheets)
    return record.summary


def mapping_to_start_from(
    connection: Connection, paths: Iterable[str | Path], options: LoadOptions
) -> str:
    """For the largest sheet of the file, unless one is asked for."""
    faults = Faults()
    sheets = _open(paths, options, None, faults, [])
    faults.refuse_if_any()
    if len({sheet.file for sheet in sheets}) != 1:
        raise TierfallError("--suggest-mapping looks at one file")
    largest = max(sheets, key=lambda sheet: sheet.approximate_rows)
    return suggest_mapping(largest, Vocabulary(connection), options.kind)


def _open(
    paths: Iterable[str | Path],
    options: LoadOptions,
    mapping: FileMapping | None,
    faults: Faults,
    remarks: list[str],
) -> list[Sheet]:
    expected = [*options.rename, *([*mapping.headers, *mapping.rename] if mapping else ())]
    known = set(map(header_key, expected))
    encoding = options.encoding or (mapping.encoding if mapping else None)
    sheets = []
    for path in find_files(paths, faults, remarks):
        try:
            sheets += read_sheets(
                path, encoding, lambda h: column_named(h) or header_key(h) in known
            )
        except LoadRefused as refused:
            faults.add(*refused.faults)
    return chosen_sheets(
        sheets, options.sheet or (mapping.sheets if mapping else ()), faults, remarks
    )


class Loader:
    """Reads tables kind by kind, so that names are declared before they are used."""

    def __init__(
        self,
        record: Recording,
        options: LoadOptions,
        faults: Faults | None = None,
        mapping: FileMapping | None = None,
    ) -> None:
        self._record, self._options, self._mapping = record, options, mapping
        self._faults = Faults() if faults is None else faults
        self._remarks = record.summary.remarks
        self._vocabulary = Vocabulary(record.connection)
        self._tracer = Tracer(record.connection, record.load)
        self._marks: dict[str, Mark | None] = {}
        self._met: set[str] = set()
        self._done = self._total = 0
        self._how_read = options_as_text(options)
        if mapping:
            lines = (self._how_read or "").splitlines()
            self._how_read = "".join(f"# option {line}\n" for line in lines) + mapping.text

    def load(self, sheets: Sequence[Sheet]) -> None:
        options, connection, summary = self._options, self._record.connection, self._record.summary
        self._total = sum(sheet.approximate_rows for sheet in sheets)
        selection = Selection(sheets, options, self._mapping, self._vocabulary, self._faults)
        tables = selection.declaring()
        self._learn_aliases(tables)
        stages = self._stage(tables, declaring=True)
        stages += self._stage(selection.all(), declaring=False)
        self._remarks[:0] = selection.remarks
        self._remarks += [
            f"--where {header}={text}: no row is taken for it"
            for header, texts in options.wanted.items()
            for text in texts
            if loose(text) not in self._met
        ]

        for stage in reversed(stages) if options.remove else stages:
            progress.report(f"Storing {stage.kind.name}")
            self._faults.add(*self._tracer.repeats(stage, self._remarks, options.remove))
            counts = merge(connection, stage, self._tracer, options, self._faults)
            summary.tables[stage.kind.name] = counts
        self._faults.refuse_if_any()
        found = likely_mistakes(connection, self._record.load, summary.tables)
        self._remarks[:] = dict.fromkeys([*found, *self._remarks])
        progress.report("Computing emissions")

    def _learn_aliases(self, tables: Sequence[Table]) -> None:
        """Aliases are stored after the names that they stand for, but serve those tables too."""
        for table in tables:
            if table.layout.kind.name == "aliases" and not self._options.remove:
                list(
                    RowReader(
                        table, self._vocabulary, None, _IgnoredFaults(), False, lambda _: None
                    )
                )

    def _stage(self, tables: Sequence[Table], declaring: bool) -> list[Stage]:
        self._marks.clear()
        stages = []
        for kind in KINDS:
            of_kind = [table for table in tables if table.layout.kind is kind]
            if of_kind and bool(kind.declares) == declaring:
                stages.append(self._stage_kind(kind, of_kind, tables))
        return stages

    def _stage_kind(self, kind: Kind, own: Sequence[Table], tables: Sequence[Table]) -> Stage:
        stage = Stage(self._record.connection, kind)
        sources = [(self._copy(stage, table, tables), table) for table in own]
        stage.analyze()
        by_number = sorted(sources, key=lambda source: source[1].number)
        for (number, how), group in groupby(by_number, lambda s: (s[1].number, s[1].repeats)):
            alike = list(group)
            if how == "sum":
                self._refuse_copies([table.layout.sheet for _, table in alike])
            if how and (remark := settle_repeats(stage, [source for source, _ in alike], how)):
                self._remarks.append(f"table {number} of the mapping ({kind.name}): {remark}")
        for source, table in sources:
            present = table.layout.present
            if absent := [column for column in kind.kept_if_absent if column not in present]:
                stage.keep_stored(absent, source)
            if kind.name == "measurements" and "quality" not in present:
                # The same figure, sent again, stays rejected. A new one is a correction.
                stage.keep_stored(["quality"], source, unless_changed=["value", "unit"])
        return stage

    def _refuse_copies(self, sheets: Sequence[Sheet]) -> None:
        """A folder often holds a file twice, and a sum would count it twice."""
        files: dict[str, str] = {}
        for sheet in sheets:
            if (first := files.setdefault(sheet.sha256, sheet.file)) != sheet.file:
                cause = f"this is a copy of {first}, and the mapping would add the two up"
                self._faults.add(Fault(cause, sheet.file))

    def _copy(self, stage: Stage, table: Table, tables: Sequence[Table]) -> int:
        sheet, options = table.layout.sheet, self._options
        doing = f"Reading {Path(sheet.file).name}"

        def advance(rows: int) -> None:
            self._done += rows
            progress.report(doing, min(self._done, self._total), self._total)

        advance(0)
        mark = self._mark(sheet.file, tables)
        rows = RowReader(table, self._vocabulary, mark, self._faults, options.remove, advance)
        source = self._record.add_source(sheet, self._how_read)
        stage.copy(rows, source)
        self._met |= {loose(as_text(cell)) for cell in rows.met}
        fate = "--replace may remove a stored one" if options.replace else "a stored one stays"
        remarks = []
        if rows.blank_values:
            cells = "cells have" if rows.blank_values > 1 else "cell has"
            remarks.append(f"{rows.blank_values:,} {cells} no value; {fate}")
        if rows.left_out and not self._mapping:
            remarks.append(f"--where leaves out {rows.left_out:,} row{'s' * (rows.left_out > 1)}")
        which = f"table {table.number} ({stage.kind.name}): " if table.number else ""
        self._remarks += [
            *rows.remarks(),
            *(str(sheet.fault(which + remark)) for remark in remarks),
        ]
        return source

    def _mark(self, file: str, tables: Sequence[Table]) -> Mark | None:
        if told := self._options.decimal or (self._mapping and self._mapping.decimal):
            return mark_named(told)
        if file not in self._marks:
            layouts = [table.layout for table in tables if table.layout.sheet.file == file]
            self._marks[file], doubt = decimal_mark(layouts)
            self._remarks += [f"{file}: {doubt}"] if doubt else []
        return self._marks[file]


class _IgnoredFaults(Faults):
    """For a first look at rows whose faults are reported when they are read again."""

    def add(self, *faults: object) -> None:
        pass
