"""Reads what a header or a title says: `NOx (t)`, `Consumo de gas natural 2023 [GJ]`, `Ene`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache

from tierfall.intake.forms import words
from tierfall.intake.forms.periods import YearPart, part_named
from tierfall.intake.validation.headers import column_named
from tierfall.intake.validation.layout import Measure
from tierfall.intake.validation.names import Vocabulary
from tierfall.intake.validation.spelling import without_marks
from tierfall.names.spelling import Unreadable, loose

SUBJECTS = ("pollutant", "fuel", "plant", "activity", "province")
_TOKEN = re.compile(r"[(\[](?:[^()\[\]]|\([^()]*\))*[)\]]|[^\s_(\[]+|[^\s_]")
_LONGEST_NAME = 10  # in words


@dataclass(frozen=True)
class PhraseMeaning:
    facts: dict[str, str] = field(default_factory=dict)
    measure: Measure | None = None
    part: YearPart | None = None
    total: bool = False
    product: str = ""  # of `Production of clinker`, which no table has a column for

    def refined_by(self, other: "PhraseMeaning") -> "PhraseMeaning | None":
        """Both together, or None if they disagree. The other's unit is the more exact."""
        pairs: list[tuple[object, object]] = [
            (self.measure, other.measure),
            (self.part, other.part),
        ]
        pairs += [(text, other.facts.get(c)) for c, text in self.facts.items() if c != "unit"]
        if any(mine and its and mine != its for mine, its in pairs):
            return None
        return PhraseMeaning(
            self.facts | other.facts,
            self.measure or other.measure,
            self.part or other.part,
            self.total or other.total,
            self.product or other.product,
        )


class Phrases:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self._read: dict[str, PhraseMeaning | None] = {}
        self.codes = lru_cache(maxsize=50_000)(self._codes)

    def _codes(self, column: str, text: str) -> set[str]:
        """What the text stands for in a column. Nothing, if it is not known there."""
        if column == "year":
            return set(filter(None, [words.year_in(without_marks(text))]))
        if column == "unit":
            return set(filter(None, [self._unit(text)]))
        names = self.vocabulary.lists.get(column)
        return names.matches(text) if names else set()

    def _unit(self, text: str, alone: bool = False) -> str | None:
        """The unit that the text starts with, and what it is per."""
        first, _, per = text.partition("/")
        try:
            unit, rest = self.vocabulary.units.split(first)
        except Unreadable as error:
            doubtful = "ambiguous" in str(error) and not (alone and " " in first.strip())
            return loose(text) if doubtful else None
        if alone and rest:
            return None
        return f"{unit}/{rate}" if per and (rate := self._unit(per)) else unit

    def is_plain_unit(self, text: str) -> bool:
        return self._unit(text, alone=True) is not None

    def read(self, text: str) -> PhraseMeaning | None:
        """None unless every word is understood."""
        if text not in self._read:
            plain = without_marks(text.strip().rstrip(":").strip())
            readable = len(text) <= 120 and not words.is_figure(plain)
            self._read[text] = self._phrase(_TOKEN.findall(plain)) if readable else None
        return self._read[text]

    def _phrase(self, tokens: list[str]) -> PhraseMeaning | None:
        meaning, understood = PhraseMeaning(), False
        units: list[str] = []
        left: list[str] = []
        while tokens:
            length, piece = self._longest(tokens)
            if not length and tokens[0][0] in "([":
                inner = tokens[0][1:-1].strip()
                piece, length = self.read(inner), 1
                if piece is None or "unit" in piece.facts:
                    marked = without_marks(f"x {tokens[0]}") == "x"
                    units += [] if marked else [re.sub(r"(?i)^(in|en) ", "", inner)]
                    piece = None
            elif not length and (units or left) and self._is_unit_word(tokens[0]):
                units, length = [*units, tokens[0]], 1
            elif not length and (length := self._unit_length(tokens)):
                units.append(" ".join(tokens[:length]))
                understood = True
            elif not length:
                left, length = [*left, tokens[0]], 1
            if piece is not None:
                if (both := meaning.refined_by(piece)) is None:
                    return None
                meaning, understood = both, True
            tokens = tokens[length:]
        if meaning.measure == "production":
            product = " ".join([*left, *filter(None, [meaning.facts.get("fuel")])])
            doubt = loose(product)
            if words.NOT_ACTUAL.search(doubt) or words.SCALE.search(doubt) or len(left) > 3:
                return None
            facts = {column: text for column, text in meaning.facts.items() if column != "fuel"}
            meaning, left = replace(meaning, facts=facts, product=product), []
        unit = " ".join(units)
        if left or words.NOT_ACTUAL.search(loose(unit)):
            return None
        if not (understood or self._unit(unit) or unit.startswith("%")):
            return None
        return replace(meaning, facts=meaning.facts | {"unit": unit}) if unit else meaning

    def _longest(self, tokens: list[str]) -> tuple[int, PhraseMeaning | None]:
        """How many of the first tokens are one known thing, and what it says; a filler, nothing."""
        for length in range(min(len(tokens), _LONGEST_NAME), 0, -1):
            text = " ".join(tokens[:length]).rstrip(",:")
            if piece := self._piece(text) or self._piece(without_marks(text)):
                return length, piece
            if not loose(text) or loose(text) in words.FILLERS:
                return length, None
        return 0, None

    def _piece(self, text: str) -> PhraseMeaning | None:
        plain = loose(text)
        if year := words.year_in(text):
            return PhraseMeaning({"year": year})
        if part := part_named(text):
            return PhraseMeaning(
                {"year": part.year} if part.year else {}, part=part._replace(year=None)
            )
        if plain in ("fossil", "fosil"):
            return PhraseMeaning({"scope": "fossil"})
        if column_named(text) == "value":
            return PhraseMeaning()
        if plain in words.MEASURES or plain in words.TOTALS:
            return PhraseMeaning(measure=words.MEASURES.get(plain), total=plain in words.TOTALS)
        if plain and plain not in words.FILLERS and not words.is_figure(text):
            return next((PhraseMeaning({c: text}) for c in SUBJECTS if self.codes(c, text)), None)
        return None

    def _unit_length(self, tokens: list[str]) -> int:
        lengths = range(min(len(tokens), _LONGEST_NAME), 0, -1)
        spans = ((n, " ".join(tokens[:n])) for n in lengths if tokens[n - 1][0] not in "([")
        ends = (
            (n, text)
            for n, text in spans
            if "/" not in text or " " not in text.partition("/")[2].strip()
        )
        return next((n for n, text in ends if self._unit(text, alone=True)), 0)

    def _is_unit_word(self, token: str) -> bool:
        return loose(token) in ("pci", "pcs", "ncv", "gcv", "lhv", "hhv", "i teq", "teq")

    def mentions(self, column: str, text: str) -> Iterator[tuple[str, str]]:
        """The names of a list that stand among other words, each with the word before it."""
        tokens = re.findall(r"[^\W_]+(?:[.,]\d+)?", text[:300])
        start = 0
        while start < len(tokens):
            ends = range(min(len(tokens), start + _LONGEST_NAME), start, -1)
            spans = ((end, " ".join(tokens[start:end])) for end in ends)
            known = (
                span for span in spans if not span[1].isdigit() and self.codes(column, span[1])
            )
            end, name = next(known, (start + 1, ""))
            if name:
                before = [word for word in map(loose, tokens[:start]) if word not in words.FILLERS]
                # North II is another plant than North.
                numbered = re.fullmatch(r"[IVX]+|\d\d?", "".join(tokens[end : end + 1]))
                if column == "plant" and numbered:
                    name = f"{name} {numbered[0]}"
                yield name, before[-1] if before else ""
            start = end
