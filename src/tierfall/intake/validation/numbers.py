"""Numbers as people write them, and the decimal mark that a whole file points to."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from tierfall.errors import TierfallError
from tierfall.intake.reading.sheet import Cell
from tierfall.intake.validation.spelling import without_marks
from tierfall.names.spelling import Unreadable

Mark = Literal[".", ","]
MARK_NAMES = {".": "point", ",": "comma"}

_SMALLEST, _LARGEST = Decimal("1e-40"), Decimal("1e40")  # the bounds of the domain ref.number
_DECISIVE_LEAD = 10_000
_TIDY = str.maketrans("\u2212\u2013\xa0\u202f\u2009\u2019", "--   '")
# The commonest numbers, which need none of the rules below.
_SURELY_POINT = re.compile(r"\d+\.(?:\d{4,}|\d\d?)", re.ASCII).fullmatch
_ROUND = re.compile(r"[1-9]\d{0,2}[.,]\d00", re.ASCII).fullmatch
SIMPLE = re.compile(r"\d{1,20}(?:\.\d{1,20})?", re.ASCII).fullmatch
_THEN_WORDS = re.compile(
    r"([-+\u2212]?[.,]?\d[\d.,'\u2019\s]*?(?:[eE][-+]?\d+)?)\s*"
    r"([(\[]?(?![eE][-+]?\d)[^\W\d_].*|%.+|[(\[]['\d][^()\[\]]*[^\W\d_].*)",
    re.DOTALL,
)
_FORMS = {
    mark: re.compile(
        rf"([+-]?)([1-9]\d{{0,2}}([{other} '])\d{{3}}(?:\3\d{{3}})*|\d*)"
        rf"(?:[{mark}](\d*))?([eE][+-]?\d{{1,3}})?",
        re.ASCII,
    )
    for mark, other in ((".", ","), (",", "."))
}


def mark_named(name: str) -> Mark:
    if name.lower() in (".", "point", "dot"):
        return "."
    if name.lower() in (",", "comma"):
        return ","
    raise TierfallError(f"the decimal mark is point or comma, not {name!r}")


def number_and_words(text: str) -> tuple[str, str]:
    """`12,5 t*` as `12,5` and `t`. The mark of a footnote is no part of either."""
    if len(text) > 200:
        return text, ""
    plain = without_marks(text)
    if plain.endswith("10") and text[len(plain) :][:1] in tuple("⁰¹²³⁴⁵⁶⁷⁸⁹"):
        return text, ""  # it may be a power of ten
    found = _THEN_WORDS.fullmatch(plain)
    if found is None:
        return plain.strip(), ""
    words = found[2][1:-1] if found[2][0] + found[2][-1] in ("()", "[]") else found[2]
    return found[1], words


def with_words(number: str, words: str | None) -> str:
    """The reverse. Words that start with digits are bracketed, or 5 of `100 kg` would be 5,100."""
    if not words:
        return number
    return f"{number} {words}" if words[0].isalpha() or words[0] in "([%" else f"{number} ({words})"


def _plain(text: str, mark: str) -> str | None:
    """The number in Python's spelling, if the text is one under this mark."""
    found = _FORMS[mark].fullmatch(text.translate(_TIDY))
    if found is None:
        return None
    sign, whole, grouping, fraction, exponent = found.groups()
    if not (whole or fraction) or (grouping and exponent):
        return None
    digits = whole.replace(grouping, "") if grouping else whole
    return f"{sign}{digits or 0}{'.' + fraction if fraction else ''}{exponent or ''}"


@dataclass
class Evidence:
    """Counts the numbers of a file that only one decimal mark can explain."""

    counts: dict[str, int] = field(default_factory=lambda: dict.fromkeys(MARK_NAMES, 0))
    commas_in_doubt: bool = False
    # For each mark, a number such as 120.000, whose writer may have meant the other mark.
    round_figures: dict[str, str] = field(default_factory=dict)

    def see(self, text: str) -> None:
        if _SURELY_POINT(text):
            self.counts["."] += 1
        elif "." in text or "," in text:
            number = number_and_words(text.strip().lstrip("< "))[0].removesuffix("%").strip()
            fitting = [mark for mark in MARK_NAMES if _plain(number, mark)]
            if len(fitting) == 1:
                self.counts[fitting[0]] += 1
            elif fitting:
                self.commas_in_doubt |= "," in number
                if _ROUND(number):
                    self.round_figures.setdefault(number[-4], number)

    @property
    def settled(self) -> bool:
        """Any later number that disagrees will be refused, whichever side has the majority."""
        return abs(self.counts["."] - self.counts[","]) >= _DECISIVE_LEAD

    def mark(self, comma_separated: bool) -> Mark | None:
        """Where the evidence conflicts the majority decides, and the other cells become faults."""
        if any(self.counts.values()):
            return "." if self.counts["."] >= self.counts[","] else ","
        return "." if comma_separated and not self.commas_in_doubt else None


def read_number(cell: Cell, mark: Mark | None) -> Decimal:
    """The number, with its written precision. With no mark, only one that needs none."""
    if not isinstance(cell, str):
        number = Decimal(repr(cell).removesuffix(".0"))
    elif mark == "." and SIMPLE(cell):
        return Decimal(cell)
    elif mark and (plain := _plain(cell, mark)):
        number = Decimal(plain)
    else:
        number = Decimal(_without_mark(cell, mark))
    if not number.is_finite() or (number and not _SMALLEST <= abs(number) <= _LARGEST):
        raise Unreadable("the number is out of range")
    return number


def _without_mark(text: str, mark: Mark | None) -> str:
    point, comma = _plain(text, "."), _plain(text, ",")
    plain = point or comma
    if plain is None:
        raise Unreadable("not a number")
    if mark:
        raise Unreadable(
            f"not a number with a decimal {MARK_NAMES[mark]}, which is this file's decimal mark"
        )
    if point and comma and Decimal(point) != Decimal(comma):
        raise Unreadable(
            f"could be {point} or {comma}, and nothing in the file decides:"
            " add --decimal point or --decimal comma"
        )
    return plain
