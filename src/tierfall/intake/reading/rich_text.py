"""Text in several fonts. Read as plain text, 100 with a raised 1 would be 1001."""

from collections.abc import Iterable
from typing import NamedTuple

_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


class Run(NamedTuple):
    text: str
    struck: bool | None = None  # None leaves it to the cell's font
    raised: bool = False


Text = str | tuple[Run, ...]


def joined(runs: Iterable[Run], cell_is_struck: bool) -> tuple[str, str]:
    """The text that stands, and the text that is struck out."""
    parts = {False: "", True: ""}
    for run in runs:
        struck = cell_is_struck if run.struck is None else run.struck
        struck = struck and not run.text.isspace()
        after_digit = parts[struck].rstrip()[-1:].isdigit()
        raised = run.raised and after_digit and run.text.strip().lstrip("-").isdigit()
        parts[struck] += run.text.translate(_RAISED) if raised else run.text
    return parts[False], parts[True]
