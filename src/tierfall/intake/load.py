"""A load: files or rows in, all of them or none."""

import hashlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

from tierfall.database import Connection
from tierfall.errors import TierfallError
from tierfall.intake.checking.kinds import KINDS
from tierfall.intake.checking.layout import Layout, find_layout
from tierfall.intake.checking.names import Vocabulary
from tierfall.intake.checking.numbers import Mark, mark_named
from tierfall.intake.checking.rows import RowReader, decimal_mark
from tierfall.intake.faults import Faults, LoadRefused
from tierfall.intake.options import LoadOptions
from tierfall.intake.reading.files import find_files, read_sheets
from tierfall.intake.reading.sheet import Cell, Sheet
from tierfall.intake.storing.conflicts import Tracer
from tierfall.intake.storing.merge import merge
from tierfall.intake.storing.recording import LoadSummary, Recording, recording
from tierfall.intake.storing.staging import Stage
from tierfall.intake.storing.surprises import surprises

# Is told what is being done, and how many of how many rows have been read.
Progress = Callable[[str, int, int], None]
LISTS_SHEET = "_lists"  # a questionnaire's drop-down lists


def load_files(
    connection: Connection,
    paths: Iterable[str | Path],
    options: LoadOptions,
    progress: Progress | None = None,
    command: str = "load",
) -> LoadSummary:
    faults, sheets = Faults(), []
    remarks: list[str] = []
    for path in find_files(paths, faults, remarks):
        try:
            sheets += read_sheets(path, options.encoding)
        except LoadRefused as refused:
            faults.add(*refused.faults)
    command += " --replace" * options.replace + " --remove" * options.remove
    with recording(connection, command, dry_run=options.dry_run) as record:
        record.summary.remarks += remarks
        Loader(record, options, faults, progress).load(sheets)
    return record.summary


def load_rows(
    connection: Connection,
    tables: Mapping[str, Iterable[Mapping[str, object]]],
    options: LoadOptions,
) -> LoadSummary:
    """Rows from a script, by kind of table. They pass through the same checks as a file's."""
    sheets = [sheet_of(kind, rows) for kind, rows in tables.items()]
    with recording(connection, "load rows", dry_run=options.dry_run) as record:
        Loader(record, replace(options, decimal=options.decimal or "point")).load(sheets)
    return record.summary


def sheet_of(kind: str, rows: Iterable[Mapping[str, object]], file: str = "<rows>") -> Sheet:
    """Rows of a known kind as a sheet. The first is row 1."""
    records = list(rows)
    header = list({column: None for record in records for column in record})
    grid: list[Sequence[Cell]] = [header]
    grid += ([_cell(record.get(column)) for column in header] for record in records)
    digest = hashlib.sha256(repr(grid).encode()).hexdigest()
    return Sheet(file, digest, lambda: enumerate(grid), kind, kind=kind)


def _cell(value: object) -> Cell:
    if value is None:
        return ""
    if isinstance(value, float | Decimal):
        return float(value)
    return str(value)


class Loader:
    """Reads sheets kind by kind, so that names are declared before they are used."""

    def __init__(
        self,
        record: Recording,
        options: LoadOptions,
        faults: Faults | None = None,
        progress: Progress | None = None,
    ) -> None:
        if options.replace and options.remove:
            raise TierfallError("a load can replace or remove, not both")
        self._record, self._options = record, options
        self._faults = Faults() if faults is None else faults
        self._progress = progress or (lambda doing, done, total: None)
        self._vocabulary = Vocabulary(record.connection)
        self._tracer = Tracer(record.connection, record.load)
        self._marks: dict[str, Mark | None] = {}
        self._done = self._total = 0

    def load(self, sheets: Sequence[Sheet]) -> None:
        sheets = [sheet for sheet in sheets if sheet.name != LISTS_SHEET]
        self._total = sum(sheet.approximate_rows for sheet in sheets)
        layouts, unclear = self._lay_out(sheets, Faults())
        stages = self._stage(layouts, declaring=True)
        # A header may name a fuel that this load has only now declared.
        layouts += self._lay_out(unclear, self._faults)[0]
        if unclear:
            self._marks.clear()
        stages += self._stage(layouts, declaring=False)
        self._refuse_files_without_tables(sheets, layouts, unclear)

        connection, summary = self._record.connection, self._record.summary
        for stage in reversed(stages) if self._options.remove else stages:
            self._progress(f"Storing {stage.kind.name}", self._total, self._total)
            self._faults.add(*self._tracer.repeats(stage, summary.remarks, self._options.remove))
            counts = merge(connection, stage, self._tracer, self._options, self._faults)
            summary.tables[stage.kind.name] = counts
        self._faults.refuse_if_any()
        summary.remarks[:0] = surprises(connection, self._record.load, summary.tables)
        self._progress("Computing emissions", self._total, self._total)

    def _lay_out(self, sheets: Sequence[Sheet], faults: Faults) -> tuple[list[Layout], list[Sheet]]:
        layouts, unclear = [], []
        for sheet in sheets:
            try:
                if layout := find_layout(sheet, self._vocabulary, self._options):
                    layouts.append(layout)
                elif sheet.approximate_rows and sheet.name:
                    self._record.summary.remarks.append(str(sheet.fault("passed over, no table")))
            except LoadRefused as refused:
                faults.add(*refused.faults)
                unclear.append(sheet)
        return layouts, unclear

    def _refuse_files_without_tables(
        self, sheets: Sequence[Sheet], layouts: list[Layout], unclear: list[Sheet]
    ) -> None:
        used = {layout.sheet.file for layout in layouts} | {sheet.file for sheet in unclear}
        for sheet in sheets:
            if sheet.file not in used and not sheet.kind:
                self._faults.add(
                    replace(sheet.fault("the file is empty, or holds no table"), sheet=None)
                )

    def _stage(self, layouts: list[Layout], declaring: bool) -> list[Stage]:
        stages = []
        for kind in KINDS:
            of_kind = [layout for layout in layouts if layout.kind is kind]
            if of_kind and bool(kind.declares) == declaring:
                stage = Stage(self._record.connection, kind)
                sources = [(self._copy(stage, layout, layouts), layout) for layout in of_kind]
                stage.analyze()
                for source, layout in sources:
                    if absent := [c for c in kind.kept_if_absent if c not in layout.present]:
                        stage.keep_stored(absent, source)
                    if kind.name == "measurements" and "quality" not in layout.present:
                        # The same figure, sent again, stays rejected. A new one is a correction.
                        stage.keep_stored(["quality"], source, unless_changed=["value", "unit"])
                stages.append(stage)
        return stages

    def _copy(self, stage: Stage, layout: Layout, layouts: list[Layout]) -> int:
        sheet = layout.sheet
        doing = f"Reading {Path(sheet.file).name}"

        def advance(rows: int) -> None:
            self._done += rows
            self._progress(doing, min(self._done, self._total), self._total)

        advance(0)
        mark = self._mark(sheet.file, layouts)
        rows = RowReader(
            layout, self._vocabulary, mark, self._faults, self._options.remove, advance
        )
        source = self._record.add_source(sheet)
        stage.copy(rows, source)
        fate = (
            "--replace may remove a stored one" if self._options.replace else "a stored one stays"
        )
        remarks = {
            f"{rows.blank_values:,} cells have no value; {fate}": rows.blank_values,
            f"--where leaves out {rows.left_out:,} rows": rows.left_out,
            **{f"every row takes the {c} {text!r}": True for c, text in layout.constants.items()},
        }
        self._record.summary.remarks += [
            str(sheet.fault(r)) for r, applies in remarks.items() if applies
        ]
        return source

    def _mark(self, file: str, layouts: list[Layout]) -> Mark | None:
        if self._options.decimal:
            return mark_named(self._options.decimal)
        if file not in self._marks:
            self._marks[file] = decimal_mark([each for each in layouts if each.sheet.file == file])
        return self._marks[file]
