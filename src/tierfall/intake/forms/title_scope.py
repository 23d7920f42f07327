"""Which titles hold for which block: those above it, on the cover, and in the names of its file."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tierfall.intake.faults import Fault
from tierfall.intake.forms import words
from tierfall.intake.forms.blocks import Block
from tierfall.intake.forms.non_actual_figures import NON_ACTUAL
from tierfall.intake.forms.notes import Notes
from tierfall.intake.forms.phrases import Phrases
from tierfall.intake.forms.title_text import (
    LASTING,
    PLANT_OR_PROVINCE,
    UNKNOWN_PLANT,
    Facts,
    Title,
    TitleReader,
)
from tierfall.intake.reading.sheet import Row, Sheet
from tierfall.names.spelling import loose

_OUTSIDE = "passed over, outside the table"


class TitleScope:
    def __init__(self, sheet: Sheet, phrases: Phrases, visible_only: bool) -> None:
        self._sheet, self._phrases, self._visible_only = sheet, phrases, visible_only
        self._titles = TitleReader(phrases)
        self.faults: list[Fault] = []
        self.notes = Notes(sheet)

    def with_heads_as_titles(self, blocks: list[Block]) -> list[Block]:
        """`Plant | Year` over one row, `North | 2023`, says whose the next table is."""
        kept = []
        for block, following in zip(blocks, [*blocks[1:], None], strict=True):
            columns = block.heading.columns
            facts = {column: index for column, index in columns.items() if column in LASTING}
            if (
                following
                and following.heading.values
                and len(block.rows) == 1
                and not block.heading.values
            ):
                number, cells = block.rows[0]
                texts = words.filled(cells)
                stated = {
                    c: texts[i]
                    for c, i in facts.items()
                    if i in texts and c not in following.heading.columns
                }
                is_table = not set(columns) <= set(LASTING) or set(columns) <= {"plant", "province"}
                if stated and ("plant" in stated or not is_table):
                    title = number, [f"{column}: {text}" for column, text in stated.items()]
                    others = [texts[index] for index in block.heading.unknown if index in texts]
                    if not is_table:
                        title[1].extend(others)
                        following.above[:0] = [*block.above, title, *block.below]
                        continue
                    following.above.insert(0, title)
            kept.append(block)
        return kept

    def of(self, blocks: Sequence[Block], cover: list[Title]) -> Iterator[tuple[Block, Facts]]:
        of_file, of_sheet = self._titles.in_names(self._sheet)
        above = [self._titles.read(self._shown(block.above)) for block in blocks]
        if any(t.column == "plant" and not t.doubt for titles in above for t in titles):
            # Among headings that are plants, one that is also a province is a plant.
            above = [[_as_plant(title) for title in titles] for titles in above]
        standing: list[Title] = []
        for before, block, own in zip([None, *blocks], blocks, above, strict=False):
            if before and before.heading.texts == block.heading.texts:
                standing = self._carried_on(standing, block, own, blocks)
            else:
                standing = [title for title in standing if title.column in LASTING]
            standing = [title for titles in _overlaid(standing, own).values() for title in titles]
            self._note_disagreement(cover + of_sheet, own)
            for row in self.stray_figures(block.above):
                self._refuse(row, "these figures stand above the header, in no table")
            below = self._titles.in_footers(self._shown(block.below))
            yield block, _overlaid(of_file, cover, of_sheet, standing + below)

    def _carried_on(
        self, standing: list[Title], block: Block, own: list[Title], blocks: Sequence[Block]
    ) -> list[Title]:
        """Under the same header again, what was said still holds, unless the subject changes."""
        texts = [text for row in block.above for text in self._titles.passed_over(row)]
        if (
            texts
            and is_summary(texts[-1])
            and not any(t.column in LASTING and t.column != "year" for t in own)
        ):
            self._refuse(
                block.above[-1], "this table may sum those above: take it out, or load it alone"
            )
        if any(word in words.MEASURES for text in texts for word in loose(text).split()) or any(
            title.column in ("fuel", "pollutant") and not title.labelled for title in own
        ):
            return [
                t for t in standing if t.column in LASTING or (t.labelled and t.column == "unit")
            ]
        if texts and not own and not words.is_aside(texts[-1]):
            # After the heading North, the heading Suoth must not leave its rows with North.
            headings = {each.above[-1][0] for each in blocks if each.above}
            for title in standing:
                if title.row in headings and not title.labelled:
                    self._refuse(
                        block.above[-1],
                        f"this heading is no known {title.column}, and the rows under it would"
                        f" keep {title.text!r} from {title.origin}",
                    )
        return standing

    def stray_figures(self, rows: Sequence[Row]) -> list[Row]:
        """Of rows that stand outside any table, those that give a figure for something known."""

        def is_data(row: Row) -> bool:
            texts = self._titles.passed_over(row)
            known = filter(None, (self._phrases.read(text) for text in texts[:3]))
            about = any(set(s.facts) - {"unit", "province", "year"} or s.measure for s in known)
            return about and any(map(words.is_figure, texts[1:]))

        return list(filter(is_data, rows))

    def note_unused(self, blocks: Sequence[Block], used: set[Title]) -> None:
        in_part = {title.row for title in used if not title.labelled}
        places = {(title.row, title.column) for title in used}
        for row in (row for block in blocks for row in (*block.above, *block.below)):
            number, texts = row[0], self._titles.passed_over(row)
            unused = [
                t
                for t in self._titles.read([row])
                if (number, t.column) not in places and t.column != NON_ACTUAL
            ]
            if texts and number not in in_part:
                self.notes.add(_OUTSIDE, number, " ".join(texts))
            elif texts and (unused or not all(map(self._phrases.read, texts))):
                self.notes.add("a title that is read only in part", number, " ".join(texts))
            for title in unused:
                if title.labelled and self._titles.labelled(row):
                    self.notes.add(_OUTSIDE, number, f"{title.column}: {title.text}")

    def _shown(self, rows: list[Row]) -> list[Row]:
        appearance = self._sheet.appearance
        concealed = appearance.hidden_rows | {number for number, _ in appearance.struck}
        for number in concealed.intersection(row[0] for row in rows):
            self.notes.add("a title is hidden or struck out", number)
        return [row for row in rows if not (self._visible_only and row[0] in concealed)]

    def _note_disagreement(self, outer: list[Title], own: list[Title]) -> None:
        """A sheet that is copied for another plant or year often keeps the old title."""
        for title in own:
            codes = self._phrases.codes(title.column, title.text)
            for other in (each for each in outer if each.column == title.column):
                known = self._phrases.codes(other.column, other.text)
                if not (codes and known) or codes & known:
                    continue
                cause = f"{other.origin} gives the {title.column} as {other.text!r}"
                if title.column == "plant" and other.certain:
                    self.faults.append(self._sheet.fault(cause, title.row, found=title.text))
                else:
                    self.notes.add(f"{cause}, but this title counts", title.row or 0, title.text)

    def _refuse(self, row: Row, cause: str) -> None:
        found = " ".join(words.filled(row[1]).values())
        self.faults.append(self._sheet.fault(cause, row[0], found=found))


def is_summary(text: str) -> bool:
    return bool(words.BARE_SUM.fullmatch(loose(text)) or words.SUMMARY.match(loose(text)))


def _as_plant(title: Title) -> Title:
    return replace(title, doubt="") if title.doubt == PLANT_OR_PROVINCE else title


def _overlaid(*layers: Sequence[Title]) -> dict[str, list[Title]]:
    """Of each column, the titles of the last layer that has any. A certain one beats a mention."""
    facts: dict[str, list[Title]] = {}
    for layer in layers:
        if "plant" in facts and facts["plant"][0].row and any(t.column == "plant" for t in layer):
            facts.pop("province", None)  # it was the other plant's
        for column in dict.fromkeys(title.column for title in layer):
            titles = [title for title in layer if title.column == column]
            certain = [title for title in titles if title.certain or title.changes_figures]
            known = [title for title in titles if title.doubt != UNKNOWN_PLANT]
            # A plant's long name in a title does not unseat its code in the file's name.
            earlier = [
                title for title in facts.get(column, ()) if title.row is None or title.labelled
            ]
            facts[column] = certain or known or earlier or titles
    return facts
