"""The differences in spelling that never matter, and the near misses that are safe to point out."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches

_GAPS = re.compile(r"[\s_\-\u2010-\u2015\u200b\ufeff]+")
_ROMAN_OR_SCALE = re.compile(r"[ivx]+|pct|[a-z]{1,2}")
_PARTICLES = {"de", "of", "la", "el", "in", "is", "to", "y"}


class Unreadable(ValueError):
    """A text cannot be read. The message says why; the caller knows where it stands."""

    def __init__(self, cause: str, column: str | None = None) -> None:
        super().__init__(cause)
        self.column = column


def loose(text: str) -> str:
    """Without case, accents, subscripts, or differences between spaces, hyphens and underscores."""
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text)
        text = "".join(c for c in letters if not unicodedata.combining(c))
    return _GAPS.sub(" ", text.casefold()).strip()


def _telling_parts(text: str) -> list[str]:
    """What tells `Unit 2` from `Unit 3`, `Aboño I` from `Aboño II`, and `per_t` from `per_kg`."""
    words = re.findall(r"[^\W_]+", loose(text))
    short = [w for w in words if len(words) > 1 and _ROMAN_OR_SCALE.fullmatch(w)]
    return [*re.findall(r"\d+", text), *(word for word in short if word not in _PARTICLES)]


def near_misses(text: str, known: Iterable[str], cutoff: float = 0.6) -> list[str]:
    """The known spellings that the text may be a slip for, the nearest first."""
    by_case = {name.casefold(): name for name in known}
    near = get_close_matches(text.casefold()[:100], by_case, n=10, cutoff=cutoff)
    return [by_case[name] for name in near if _telling_parts(name) == _telling_parts(text)]


def suggestion(text: str, known: Iterable[str]) -> str:
    """The end of a message, naming the nearest known spelling if one is near."""
    near = near_misses(text, known)
    return f"; did you mean {near[0]!r}?" if near else ""
