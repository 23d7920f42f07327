"""What a form says around its table: `Plant: North`, `Fuel use in 2023 (GJ)`, North-2023.xlsx."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain, pairwise
from pathlib import PurePath

from tierfall.intake.forms import non_actual_figures, periods, words
from tierfall.intake.forms.heading import Heading
from tierfall.intake.forms.phrases import Phrases
from tierfall.intake.reading.sheet import Row, Sheet
from tierfall.intake.validation.headers import MONTH, column_named
from tierfall.names.spelling import loose

FACTS = ("activity", "plant", "province", "technology", "fuel", "pollutant", "year", "unit")
# What holds for the whole of a form. A fuel or a unit above one table says nothing of the next.
LASTING = ("activity", "plant", "province", "year")
FILE_NAME = "the file's name"
PART_OF_A_YEAR, BARE_SCALE = "part of a year", "a scale with no unit"
PLANT_OR_PROVINCE, UNKNOWN_PLANT = "a plant and also a province", "no plant that is declared"
_NAME_OF = re.compile(
    r"^(nombre|denominacion|name|codigo|code|id) (de la|del|de|of the|of) |^(nombre|codigo) "
    r"| (name|code|id)$|^\d+(\.\d+)*[.)]? "
)
_SCALE_OR_UNIT = re.compile(
    r"[(\[](?:(?:in|en) )?([^()\[\]]+)[)\]]|\b(?:in|en) (?=([^()\[\];]+))", re.IGNORECASE
)


@dataclass(frozen=True)
class Title:
    """One fact. A labelled one is certain; one picked out of other words may be beside the point."""

    column: str
    text: str
    origin: str
    row: int | None = None
    certain: bool = True
    doubt: str = ""  # why it cannot simply be used
    labelled: bool = False

    @property
    def changes_figures(self) -> bool:
        return self.doubt in (PART_OF_A_YEAR, BARE_SCALE)


Facts = Mapping[str, Sequence[Title]]


def label_of(text: str) -> str | None:
    """The column that a label such as `Name of the plant:` asks for."""
    plain = loose(text).rstrip(": ")
    column = column_named(text) or column_named(_NAME_OF.sub("", _NAME_OF.sub("", plain)))
    column = "year" if column in ("reference_year", MONTH) else column
    return column if column in FACTS else None


class TitleReader:
    def __init__(self, phrases: Phrases) -> None:
        self._phrases = phrases

    def names_something(self, row: Row, heading: Heading) -> bool:
        """Whether a cell is a known name of the column that it stands in."""
        cells = words.filled(row[1])
        known = (self._phrases.codes(c, cells[i]) for c, i in heading.columns.items() if i in cells)
        corner = [cells[i] for i in cells if i == heading.concept or i not in heading.texts]
        return any(known) or any(self._phrases.read(text) for text in corner[:1])

    def labelled(self, row: Row, strictly: bool = False) -> list[Title]:
        """`strictly` asks for a colon, or for a known name beside its label."""
        return self._pairs(row, strictly)[0]

    def _pairs(self, row: Row, strictly: bool) -> tuple[list[Title], list[str]]:
        """The facts that a row gives with a label, and its other texts."""
        number, cells = row
        texts = list(words.filled(cells).values())
        titles: list[Title] = []
        others: list[str] = []
        bare = len(texts) % 2 == 0 and len(texts) <= 6
        while texts:
            text = texts.pop(0)
            label, colon, value = text.partition(":")
            column = label_of(label)
            answer = texts[0] if texts and not texts[0].endswith(":") else ""
            if column and not value.strip() and answer and not column_named(answer):
                known = bool(self._phrases.codes(column, answer))
                if colon or (bare and (known or not (strictly or titles or others or texts[1:]))):
                    value = texts.pop(0)
            elif column and colon and answer and self._phrases.codes(column, answer):
                value = value.strip() or texts.pop(0)
            if not (column and value.strip(" _.")):
                others.append(text)
                continue
            # Several may share a cell: `Plant: North; Year: 2023`.
            value = value.strip()
            for cut in re.finditer(r"[\s,;|/–-]+(?=([^\s:,;|/–-][^:,;|/–]{0,30}):)", value):
                if label_of(cut[1]):
                    value, texts = value[: cut.start()], [value[cut.end() :], *texts]
                    break
            titles.append(self._labelled(column, value.strip(), number))
        return titles, others

    def _labelled(self, column: str, text: str, number: int) -> Title:
        title = Title(column, text, f"the title in row {number}", number, labelled=True)
        if self._phrases.codes(column, text) or column in ("technology", "unit"):
            return title
        if column == "year":
            part = PART_OF_A_YEAR if periods.NAMES_A_PART.search(loose(text)) else ""
            year = periods.whole_year(text)
            return replace(title, text=year) if year else replace(title, doubt=part)
        return title

    def read(self, rows: Sequence[Row]) -> list[Title]:
        titles = []
        for row in rows:
            labelled, others = self._pairs(row, strictly=False)
            origin = f"the title in row {row[0]}"
            found = [self._unlabelled(*pair) for pair in pairwise(["", *others])]
            for text in words.filled(row[1]).values():
                found.append(
                    [
                        Title(non_actual_figures.NON_ACTUAL, text, "", doubt=d)
                        for d in non_actual_figures.doubts_in(text)
                    ]
                )
            titles += labelled + [replace(t, origin=origin, row=row[0]) for t in chain(*found)]
        return titles

    def _unlabelled(self, before: str, text: str) -> list[Title]:
        if own := words.OWN_TITLE.fullmatch(text):
            return [
                Title("plant", own["plant"], "", labelled=True),
                Title("year", own["year"], "", certain=False),
            ]
        if words.OWN_ADVICE.match(text):
            return []
        # An address names a town, and a date a year, that the table is not about.
        if any(words.is_aside(t) or words.ADDRESS.match(loose(t)) for t in (before, text) if t):
            return self._scale(text)
        label, _, answer = text.partition(":")
        if before and not (self._phrases.read(before) or any(self._places(before))):
            return [replace(title, certain=False) for title in self._places(text)]
        if answer and len(label.split()) < 5 and not self._phrases.read(label):
            # The answer to `Main fuel:` or `Built in:` says nothing of the figures.
            return [replace(t, certain=False) for t in (*self._places(text), *self._scale(text))]
        return self._in_words(text)

    def passed_over(self, row: Row) -> list[str]:
        """The texts of a row that carry no label, except tierfall's own."""
        others = self._pairs(row, strictly=False)[1]
        return [
            t for t in others if not (words.OWN_TITLE.fullmatch(t) or words.OWN_ADVICE.match(t))
        ]

    def in_footers(self, rows: Sequence[Row]) -> list[Title]:
        """A footnote may name another plant or year. Only its labels and its units count."""
        titles = self.read(rows)
        return [
            t
            for t in titles
            if t.labelled
            or t.column == "unit"
            or t.doubt in (non_actual_figures.GROSS, non_actual_figures.CO2_EQUIVALENT)
        ]

    def in_names(self, sheet: Sheet) -> tuple[list[Title], list[Title]]:
        """What the file's name says, and what the sheet's does."""
        stem, name = PurePath(sheet.file).stem, sheet.name or ""
        of_file = [
            replace(title, origin=FILE_NAME, certain=False)
            for title in self._in_words(stem)
            if title.column in ("activity", "plant", "province", "year")
            and len(title.text) > 2
            and not title.changes_figures
            and title.doubt != UNKNOWN_PLANT
        ]
        meaning = self._phrases.read(name)
        of_sheet = [
            replace(title, origin="the sheet's name", certain=False)
            for title in self._in_words(name)
            if title.doubt != UNKNOWN_PLANT
            # A sheet called Items gives no unit, and one called after its activity no fuel.
            if title.column != "unit" or (meaning and (meaning.measure or len(meaning.facts) > 1))
            if title.column != "fuel" or not self._phrases.codes("activity", name)
        ]
        return of_file, of_sheet

    def _in_words(self, text: str) -> list[Title]:
        meaning = self._phrases.read(text)
        if meaning and meaning.part and periods.NAMES_A_PART.search(loose(text)):
            return [Title("year", text, "", certain=False, doubt=PART_OF_A_YEAR)]
        if meaning and not meaning.part:
            stated = [Title(c, name, "", certain=c != "year") for c, name in meaning.facts.items()]
            if "unit" in meaning.facts and not self._phrases.codes("unit", meaning.facts["unit"]):
                stated = [title for title in stated if title.column != "unit"] + self._scale(text)
            return [self._place(title, "") for title in stated]
        found = [*self._places(text), *self._year(text), *self._scale(text)]
        for name, before in self._phrases.mentions("pollutant", text):
            follows = re.search(rf"{re.escape(name)} emissions?\b", text, re.IGNORECASE)
            if (words.MEASURES.get(before) == "emission" or follows) and not name.islower():
                found.append(Title("pollutant", name, ""))
        for name, before in self._phrases.mentions("fuel", text):
            follows = re.search(
                rf"{re.escape(name)} (consum|use|burn)", text.replace("-", " "), re.IGNORECASE
            )
            if words.MEASURES.get(before) == "consumption" or follows:
                found.append(Title("fuel", name, ""))
        return [replace(title, certain=False) for title in found]

    def _places(self, text: str) -> Iterator[Title]:
        codes, found = self._phrases.codes, False
        for name, before in self._phrases.mentions("plant", text):
            introduced = column_named(before) == "plant" and not name.islower()
            other_meaning = codes("activity", name) or codes("fuel", name)
            if column_named(before) != "province" and (
                introduced or ((len(name) > 2 or name == text) and not other_meaning)
            ):
                found = True
                yield self._place(Title("plant", name, ""), before)
        if not found and words.A_PLANT.match(text):
            yield Title("plant", text, "", doubt=UNKNOWN_PLANT)
        for name, before in self._phrases.mentions("province", text):
            if column_named(before) == "province":
                yield Title("province", name, "")
        for name, _ in self._phrases.mentions("activity", text):
            if len(name) > 2:
                yield Title("activity", name, "")

    def _place(self, title: Title, before: str) -> Title:
        both = title.column == "plant" and self._phrases.codes("province", title.text)
        if both and column_named(before) != "plant":
            return replace(title, doubt=PLANT_OR_PROVINCE, certain=False)
        return title

    def _year(self, text: str) -> list[Title]:
        if year := periods.whole_year(text):
            return [Title("year", year, "")]
        plain = loose(text)
        if re.search(
            r"\b\d\d? (de )?[a-z]+ (de )?\d{4}|[a-z]{3} \d\d?, \d{4}|\d[/.]\d\d?[/.]\d{4}", plain
        ) and not re.search(r"\b(al?|to|hasta)\b.*\d", plain):
            return []  # the day on which it was signed
        undated = re.sub(
            r"(?i)(edici[oó]n|edition|versi[oó]n|submission) \d{4}|\d{4} (edition|submission)",
            "",
            text,
        )
        years = re.findall(r"(?<![\d/.])(?:19|20)\d\d(?![\d/])", undated)
        if periods.NAMES_A_PART.search(plain) and years:
            return [Title("year", text, "", doubt=PART_OF_A_YEAR)]
        return [Title("year", year, "") for year in years]

    def _scale(self, text: str) -> list[Title]:
        """`(GJ)` or `in tonnes`; and `in thousands`, which is no unit but changes every figure."""
        for found in _SCALE_OR_UNIT.finditer(text[:300]):
            unit = (found[1] or found[2]).strip(" .")
            meaning = self._phrases.read(unit)
            if self._phrases.codes("unit", unit) and (
                found[1] or (meaning and "unit" in meaning.facts)
            ):
                exact = meaning.facts.get("unit", unit) if meaning and not found[1] else unit
                return [Title("unit", exact, "", certain=False)]
        if scale := words.SCALE.search(loose(text)):
            return [Title("unit", scale[0], "", certain=False, doubt=BARE_SCALE)]
        return []
