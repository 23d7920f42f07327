"""Finds the tables of a sheet. All else that it holds is used, named in a remark, or refused."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, islice

from tierfall.errors import TierfallError
from tierfall.intake.faults import Fault, LoadRefused
from tierfall.intake.forms import cover, words
from tierfall.intake.forms.blocks import Block, BlockCutter
from tierfall.intake.forms.find_table import KindChooser
from tierfall.intake.forms.header_faults import no_header
from tierfall.intake.forms.heading import HeadingReader
from tierfall.intake.forms.notes import Notes, quoted
from tierfall.intake.forms.phrases import Phrases
from tierfall.intake.forms.split_columns import split_columns
from tierfall.intake.forms.title_scope import TitleScope, is_summary
from tierfall.intake.forms.title_text import Facts, Title, TitleReader
from tierfall.intake.forms.titles import TitleApplier
from tierfall.intake.forms.transposed import turned_blocks
from tierfall.intake.forms.value_columns import lay_out, remark_on
from tierfall.intake.options import LoadOptions
from tierfall.intake.reading.sheet import Row, Sheet, as_text
from tierfall.intake.validation.headers import HEADER_WITHIN_ROWS, TYPED_ROWS, column_named
from tierfall.intake.validation.layout import Layout
from tierfall.intake.validation.names import Vocabulary
from tierfall.names.spelling import loose


def find_layouts(
    sheet: Sheet, vocabulary: Vocabulary, options: LoadOptions, declaring: bool = False
) -> tuple[list[Layout], list[str]]:
    """The tables, and remarks on the rest.

    With `declaring`, only those that declare names, and no faults: the rest may use these names.
    """
    finder = _Finder(sheet, Phrases(vocabulary), options, declaring)
    try:
        finder.find()
    except LoadRefused as refused:
        finder.faults += refused.faults
    if declaring:
        return [layout for layout in finder.layouts if layout.kind.declares], []
    incidental = (
        sheet.appearance.hidden or loose(sheet.name or "") in words.INSTRUCTIONS | words.LISTS
    )
    if finder.faults and incidental and not (finder.layouts or options.sheet):
        why = "it is hidden" if sheet.appearance.hidden else "its name says that it holds no data"
        return [], [str(sheet.fault(f"passed over: no table can be read in it, and {why}"))]
    if finder.faults:
        raise LoadRefused(*dict.fromkeys(finder.faults))
    return finder.layouts, finder.remarks


def raw_layout(sheet: Sheet, wanted_headers: Iterable[str] = ()) -> Layout:
    """The header that holds most of these names, or else most words. Nothing in it is read."""
    wanted = {loose(header.rstrip(":")) for header in wanted_headers}
    head = _filled_rows(sheet, HEADER_WITHIN_ROWS)

    def fit(row: Row) -> tuple[int, int]:
        texts = words.filled(row[1]).values()
        return len(wanted & {loose(text.rstrip(":")) for text in texts}), sum(
            not words.is_figure(t) for t in texts
        )

    number, cells = max(head, key=fit, default=(0, []))
    layout = Layout(sheet, number, list(map(as_text, cells)), first_row=number + 1)
    notes = Notes(sheet)
    for above, cells in head:
        labels = {loose(text.partition(":")[0]) for text in words.filled(cells).values()}
        if above < number and not labels & wanted:
            notes.add(
                "passed over, above the header", above, " ".join(words.filled(cells).values())
            )
    layout.remarks += notes
    return layout


def _filled_rows(sheet: Sheet, most: int | None) -> list[Row]:
    rows = (row for row in sheet.typed_rows() if any(map(as_text, row[1])))
    return list(islice(rows, most))


class _Finder:
    def __init__(
        self, sheet: Sheet, phrases: Phrases, options: LoadOptions, declaring: bool
    ) -> None:
        self._declaring = declaring
        self._sheet, self._phrases, self._options = sheet, phrases, options
        self._titles = TitleReader(phrases)
        self._given = {_column_to_set(name): text for name, text in options.set.items()}
        self._asked_for = loose(sheet.name or "") in map(loose, options.sheet)
        # A large sheet was written by a program: it is one table, and is never held in memory.
        self._streamed = sheet.approximate_rows > TYPED_ROWS or bool(sheet.kind)
        self.layouts: list[Layout] = []
        self.faults: list[Fault] = []
        self.remarks: list[str] = []
        self._title_scope = TitleScope(sheet, phrases, options.visible_only)

    def find(self) -> None:
        sheet, name = self._sheet, loose(self._sheet.name or "")
        rows = _filled_rows(sheet, HEADER_WITHIN_ROWS + 3 if self._streamed else None)
        if not rows:
            return
        if sheet.kind:
            heading = HeadingReader(sheet, self._phrases, self._options).one_row(rows[0])
            self._add(Block(sheet, heading), {})
        elif sheet.appearance.hidden and self._options.visible_only:
            self._pass_over("as it is hidden")
        elif (
            name in words.EXAMPLES
            and len(sheet.workbook) > 1
            and not (self._asked_for or sheet.appearance.hidden)
        ):
            self._pass_over("as an example; --sheet would read it")
        elif not (blocks := self._blocks(sheet, rows)):
            self._no_table(rows)
        elif is_summary(name) and not self._asked_for and self._has_twin(blocks[0]):
            self._pass_over("as the sum of other sheets; --sheet would read it")
        else:
            self._read(blocks)

    def _has_twin(self, block: Block) -> bool:
        """Whether another sheet has this header, with nothing in it to tell their rows apart."""
        others = (sheet for sheet in self._sheet.workbook if sheet is not self._sheet)
        theirs = (
            self._blocks(other, _filled_rows(other, HEADER_WITHIN_ROWS))[:1] for other in others
        )
        told_apart = {"plant", "includes_plants"} & set(block.heading.columns)
        return not told_apart and any(
            each.heading.texts == block.heading.texts for each in chain(*theirs)
        )

    def _pass_over(self, why: str) -> None:
        self.remarks.append(str(self._sheet.fault(f"passed over, {why}")))

    def _blocks(self, sheet: Sheet, rows: list[Row]) -> list[Block]:
        cutter = BlockCutter(
            sheet, HeadingReader(sheet, self._phrases, self._options), self._titles
        )
        if blocks := cutter.cut(rows):
            return blocks[:1] if self._streamed else blocks
        turned = [] if self._streamed else turned_blocks(sheet, rows, self._phrases, self._options)
        if turned and (self._options.kind or not cover.only_identifies(turned[0].heading)):
            return turned
        at = cutter.likeliest(rows)
        return [] if at is None else cutter.under(rows, at)[: 1 if self._streamed else None]

    def _no_table(self, rows: list[Row]) -> None:
        sheet = self._sheet
        figures = any(words.is_figure(cell) for _, cells in rows for cell in cells)
        is_first = len(sheet.workbook) > 1 and sheet is sheet.workbook[0]
        is_cover = is_first and any(map(self._titles.labelled, rows))
        is_cover = is_cover or loose(sheet.name or "") in words.ABOUT_THE_FORM | words.LISTS
        if (
            sheet.name is not None
            and (not figures or is_cover)
            and not self._title_scope.stray_figures(rows)
        ):
            start = quoted(" ".join(words.filled(rows[0][1]).values()))
            self._pass_over(f"no table; it starts {start}")
            return
        self.faults.append(no_header(raw_layout(sheet)))

    def _on_the_cover(self) -> Iterator[Title]:
        for other in cover.may_be_covers(self._sheet):
            rows = _filled_rows(other, None)
            if not self._blocks(other, rows):
                yield from cover.titles_on(other, rows, self._phrases)

    def _read(self, blocks: list[Block]) -> None:
        used: set[Title] = set()
        blocks = self._title_scope.with_heads_as_titles(blocks)
        for block, facts in self._title_scope.of(blocks, [*self._on_the_cover()]):
            block.section |= any(
                b is not block and b.heading.texts == block.heading.texts for b in blocks
            )
            if not (self._declaring and block.heading.values):
                used |= self._add(block, facts, alone=len(blocks) == 1)
        self._title_scope.note_unused(blocks, used)
        self.faults += self._title_scope.faults
        self.remarks += self._title_scope.notes
        self._drop_lists()

    def _add(self, block: Block, facts: Facts, alone: bool = True) -> set[Title]:
        """Lays out the block's tables, and returns the titles that they use."""
        used: set[Title] = set()
        for part, origins in (
            [(block, {})] if self._streamed else split_columns(block, self._phrases)
        ):
            sheet = part.sheet if self._streamed else _holding(part)
            layout, shortfalls = lay_out(part.heading, sheet, self._options)
            layout.origins, layout.turned, layout.section = origins, part.turned, part.section
            layout.unknown += [part.heading.concept] if part.heading.concept is not None else []
            remark_on(part.heading, layout)
            self._mark_emissions(layout, block)
            self.faults += map(layout.fault, shortfalls)
            try:
                for table in KindChooser(self._options, facts, self._given).tables(layout):
                    applier = TitleApplier(table, self._phrases, self._given)
                    applier.settle(facts, alone)
                    self.layouts.append(table)
                    self.faults += applier.faults
                    used |= applier.used
            except LoadRefused as refused:
                self.faults += refused.faults
        return used

    def _mark_emissions(self, layout: Layout, block: Block) -> None:
        """Under the title `Emissions (t)`, a table that names no pollutant is no activity data."""
        texts = [text for row in block.above[-1:] for text in self._titles.passed_over(row)]
        meanings = filter(None, map(self._phrases.read, texts or [self._sheet.name or ""]))
        emitted = any(each.measure == "emission" for each in meanings)
        if emitted and "fuel" not in layout.own and not self._options.kind:
            layout.values = [replace(v, measure=v.measure or "emission") for v in layout.values]

    def _drop_lists(self) -> None:
        """The choices of a drop-down list look like a table of plants, and declare nothing."""
        sheet = self._sheet
        is_list = sheet.appearance.hidden or loose(sheet.name or "") in words.LISTS
        if is_list and not self._asked_for and any(each.kind.declares for each in self.layouts):
            self.layouts = [layout for layout in self.layouts if not layout.kind.declares]
            self._pass_over(
                f"as a {'hidden ' * sheet.appearance.hidden}list; --sheet would read it"
            )


def _holding(block: Block) -> Sheet:
    def rows() -> Iterator[Row]:
        return iter(block.rows)

    return replace(block.sheet, rows=rows, ragged=None, approximate_rows=len(block.rows))


def _column_to_set(name: str) -> str:
    if (column := column_named(name)) in (None, "value", "weight", "month", "previous_value"):
        raise TierfallError(f"--set cannot supply a column {name!r}")
    return column
