"""Gives a table what its titles say, and refuses it where they contradict its rows."""

from collections.abc import Iterator, Mapping, Sequence

from tierfall.intake.faults import Fault
from tierfall.intake.forms import non_actual_figures
from tierfall.intake.forms.notes import places
from tierfall.intake.forms.phrases import Phrases
from tierfall.intake.forms.title_text import BARE_SCALE, FILE_NAME, PART_OF_A_YEAR, Facts, Title
from tierfall.intake.reading.sheet import as_text
from tierfall.intake.validation.kinds import Kind
from tierfall.intake.validation.layout import Layout
from tierfall.names.spelling import Unreadable

AMOUNTS = ("activity_data", "measurements", "recoveries")  # whose figures can be summed
# The tables that a plant fills in. To any other, only a certain title supplies a column.
RETURNS = (*AMOUNTS, "fuel_properties", "abatement")


SCALE_ADVICE = "this scale has no unit: write it in the unit, as in 1000 t"


def columns_from_titles(
    layout: Layout, kind: Kind, facts: Facts, given: Mapping[str, str]
) -> dict[str, str]:
    """The columns that titles and options would give the table, if it were of this kind."""
    own, constants = layout.own, {}
    for column, (title, *_) in facts.items():
        wanted = column in kind.columns and (title.certain or kind.name in RETURNS)
        if column == "year" and "from_year" in kind.columns:
            wanted = (title.certain or layout.shared) and not own & {"from_year", "to_year"}
        elif column == "pollutant" and not title.certain:
            wanted = wanted and "fuel" not in own
        elif column == "fuel" and not title.labelled:
            wanted = wanted and all(value.measure != "production" for value in layout.values)
        elif column == "plant" and not title.certain:
            wanted = wanted and not own & {"province", "includes_plants"}
        elif column == "province" and not kind.declares:
            placed = "plant" in facts or given.get("plant")
            wanted = wanted and not placed and (title.certain or "plant" not in own)
        if wanted and column not in given:
            constants[column] = title.text
    for column, text in given.items():
        blank_is_meant = column in kind.columns and kind.column[column].may_be_blank
        of_period = column == "year" and layout.shared
        if (column in kind.columns or of_period) and (text or blank_is_meant):
            constants[column] = text
    return {column: text for column, text in constants.items() if column not in own}


class TitleApplier:
    """Settles each title against one table whose kind is known. `used` has those that counted."""

    def __init__(self, layout: Layout, phrases: Phrases, given: Mapping[str, str]) -> None:
        self._layout, self._phrases, self._given = layout, phrases, given
        self.faults: list[Fault] = []
        self.used: set[Title] = set()
        self._taken: list[str] = []

    def settle(self, facts: Facts, alone: bool) -> None:
        """`alone` if the sheet has no other block, so that a remark need not give its rows."""
        layout = self._layout
        given = {c: text for c, text in self._given.items() if text and c in layout.constants}
        self._taken = [f"the {column} {text!r}" for column, text in given.items()]
        for column, titles in facts.items():
            if column == non_actual_figures.NON_ACTUAL:
                self._refuse_non_actual(titles)
            elif column in self._given:
                self._overruled(column, titles)
            elif column in layout.constants:
                self._take(titles)
            elif column in layout.own and column != layout.kind.declares:
                self._compare(titles)
            elif column == "province" and "plant" in layout.constants:
                self._compare_place(titles[0], layout.constants["plant"])
        if self._taken:
            rows = [] if alone else [number for number, _ in layout.rows()]
            each = f"each of {places(rows, layout.turned)}" if len(rows) > 1 else "every row"
            each = places(rows, layout.turned) if len(rows) == 1 else each
            self._remark(f"{each} takes {'; '.join(self._taken)}")

    def _refuse_non_actual(self, titles: Sequence[Title]) -> None:
        for title in titles if self._layout.kind.name in AMOUNTS else ():
            units, pollutants = self._texts("unit"), self._texts("pollutant")
            if non_actual_figures.applies(title.doubt, units, pollutants, self._phrases):
                self._refuse(title, title.doubt)

    def _texts(self, column: str) -> list[str]:
        constant = self._layout.constants.get(column)
        return [constant] if constant else [text for text, _ in self._written(column)]

    def _overruled(self, column: str, titles: Sequence[Title]) -> None:
        given = self._given[column]
        for title in titles:
            if given and self._same(column, given, title.text):
                self.used.add(title)
            elif given and column in self._layout.constants:
                self._remark(f"--set overrules {title.origin}, which says {title.text!r}")

    def _take(self, titles: Sequence[Title]) -> None:
        title = titles[0]
        column = title.column
        advice = f"say which with --set {column}=NAME, or --set {column}= for none"
        if self._doubted(titles):
            return
        if title.doubt:
            self._refuse(title, f"this is {title.doubt}: {advice}")
        elif other := next((t for t in titles if not self._same(column, t.text, title.text)), None):
            self._refuse(other, f"{title.origin} gives the {column} as {title.text!r}: {advice}")
        elif (
            names := self._phrases.vocabulary.lists.get(column)
        ) and not self._layout.kind.declares:
            try:
                names.find(title.text)
            except Unreadable as error:
                self._refuse(title, str(error))
        self.used.update(titles)
        self._taken.append(f"the {column} {title.text!r}, from {title.origin}")

    def _doubted(self, titles: Sequence[Title]) -> bool:
        """Refuses what would change every figure, and cannot be applied."""
        layout = self._layout
        for title in titles:
            if title.doubt == BARE_SCALE and layout.values:
                self._refuse(title, SCALE_ADVICE)
                return True
            if (
                title.doubt == PART_OF_A_YEAR
                and not layout.by_month
                and layout.kind.name in RETURNS
            ):
                self._refuse(title, "this is part of a year, and an inventory takes whole years")
                return True
        return False

    def _compare(self, titles: Sequence[Title]) -> None:
        """The table has the column too."""
        layout, title = self._layout, titles[0]
        column = title.column
        written = dict(self._written(column))
        if column == "unit" and any(self._is_scaled(text) for text in written):
            titles = [title for title in titles if not title.doubt]
        if self._doubted(titles):
            return
        title_codes = {code for title in titles for code in self._phrases.codes(column, title.text)}
        known = {text: codes for text in written if (codes := self._phrases.codes(column, text))}
        differing = [
            text for text, codes in known.items() if title_codes and not codes & title_codes
        ]
        agreeing = len(known) > len(differing)
        if column == "unit" and not title.certain:
            differing = [
                text
                for text in differing
                if self._dimensions(known[text]) & self._dimensions(title_codes)
            ]
        is_binding = title.certain or (
            not agreeing and column in ("plant", "unit") and title.origin != FILE_NAME
        )
        if differing and is_binding and not (column == "year" and agreeing):
            number, index = written[differing[0]]
            cause = f"{title.origin} gives the {column} as {title.text!r}: correct one of the two"
            self.faults.append(layout.fault_at(cause, number, index, differing[0]))
        elif differing and (title.certain or not agreeing or column == "plant"):
            others = ", ".join(differing[:5])
            self._remark(
                f"{title.origin} says {title.text!r}, but the table's {column} is read: {others}"
            )
        elif column in layout.columns and len(title_codes) <= 1:
            named = title.origin != FILE_NAME or not written
            if title.certain or (column == "plant" and named and not title.doubt):
                layout.fills[layout.columns[column]] = title.text
        if title_codes:
            self.used.update(titles)

    def _written(self, column: str) -> Iterator[tuple[str, tuple[int, int]]]:
        """The column's distinct texts, each with its first place."""
        layout, seen = self._layout, {""}
        for value in layout.values:
            if column in value.facts:
                yield value.facts[column], (layout.header_row, value.index)
        index = layout.columns.get(column)
        for number, cells in layout.rows() if index is not None else ():
            if (
                index is not None
                and index < len(cells)
                and (text := as_text(cells[index])) not in seen
            ):
                seen.add(text)
                yield text, (number, index)

    def _compare_place(self, title: Title, plant: str) -> None:
        provinces = self._phrases.vocabulary.plant_provinces
        stands_in = {provinces.get(code) for code in self._phrases.codes("plant", plant)} - {None}
        title_codes = self._phrases.codes("province", title.text)
        if stands_in & title_codes:
            self.used.add(title)
        elif stands_in and title_codes and title.certain:
            self._refuse(
                title, f"plant {plant} is in province {stands_in.pop()} in the table of plants"
            )

    def _same(self, column: str, one: str, other: str) -> bool:
        return one == other or bool(
            self._phrases.codes(column, one) & self._phrases.codes(column, other)
        )

    def _dimensions(self, units: set[str]) -> set[str]:
        return {self._phrases.vocabulary.units.dimensions.get(unit, unit) for unit in units}

    def _is_scaled(self, unit: str) -> bool:
        return any(
            code.startswith(("1000 ", "million ")) for code in self._phrases.codes("unit", unit)
        )

    def _refuse(self, title: Title, cause: str) -> None:
        where = "" if title.row else f"in {title.origin}: "
        self.faults.append(self._layout.sheet.fault(where + cause, title.row, found=title.text))

    def _remark(self, text: str) -> None:
        self._layout.remarks.append(str(self._layout.sheet.fault(text)))
