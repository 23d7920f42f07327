"""The marks that a form adds to a word, and that are no part of its spelling."""

import re

_PROVISIONAL = (
    r"p|prov\.?|provisional|prelim\.?|preliminary|preliminar|avance|est\.?|estimated?|estimad[oa]"
)
# Of single letters, only those that are no unit: (g), (h), (l) and (t) are.
_MARK = re.compile(
    rf"""\s*(?:
        [*†‡]+ | [(\[](?:[*†‡]+|\d\d?|[a-fr]|{_PROVISIONAL})[)\]]
        | ⁽[⁰¹²³⁴-⁹]+⁾ | (?<![m⁻⁰¹²³⁴-⁹])[⁰¹²³⁴-⁹]+⁾?
        | (?:(?<=\d{{4}})|(?<=\d{{4}}\s))(?:{_PROVISIONAL}|e)
    )$""",
    re.IGNORECASE | re.VERBOSE,
)


def without_marks(text: str) -> str:
    """`Valor*`, `NOx (t)¹` and `2023 (p)` without what points to a footnote or says provisional."""
    while len(text) < 200 and (mark := _MARK.search(text)) and mark.start():
        text = text[: mark.start()]
    return text
