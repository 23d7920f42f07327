"""What a cell's number format makes of its number: 0.87 may be 87%, a date, or nothing at all."""

import re
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal
from functools import lru_cache

EPOCH_1900, EPOCH_1904 = datetime(1899, 12, 30), datetime(1904, 1, 1)
# The formats that a workbook names only by number (ECMA-376, part 1, 18.8.30), where they matter.
BUILT_IN = {
    9: "0%",
    10: "0.00%",
    **dict.fromkeys((14, 15, 16, 17, 22), "d-mmm-yy"),
    **dict.fromkeys((18, 19, 20, 21, 45, 46, 47), "h:mm"),
}
# Quoted or escaped text; padding (_x), filling (*x) and brackets, which print no sign; the rest.
_TOKEN = re.compile(
    r'"([^"]*)"?|\\(.)|[_*].|\[[^\]]*\]|(General|[Ee][+-]|.)', re.DOTALL | re.IGNORECASE
)


@dataclass(frozen=True)
class Shape:
    """How one number is shown."""

    per_cent: bool = False
    divisor: int = 1
    date: bool = False
    year_only: bool = False
    words: str = ""  # printed beside the number, such as a unit
    invisible: bool = False


PLAIN = Shape()
Shapes = tuple[Shape, Shape, Shape]  # of a positive number, a negative one, and zero


@lru_cache(maxsize=1024)
def shapes_of(code: str) -> Shapes | None:
    """None for a format that shows every number as the number it is."""
    sections = [["", ""]]
    for token in _TOKEN.finditer(code or "General"):
        if token[3] == ";":
            sections.append(["", ""])
        else:
            sections[-1][0] += token[3] or ""
            sections[-1][1] += token[1] or token[2] or ""
    shapes = [_shape(signs.lower(), printed) for signs, printed in sections[:3]]
    positive, negative, zero = (*shapes, shapes[0], shapes[0])[:3]
    if zero.invisible and not positive.invisible:
        zero = positive  # zeros are often left blank for tidiness
    return None if positive == negative == zero == PLAIN else (positive, negative, zero)


def _shape(signs: str, printed: str) -> Shape:
    letters = set(re.sub(r"general|e[+-]", "", signs)) & set("ymdhs")
    digits = re.search(r"general|[0#?@]", signs)
    if letters and (not digits or ":" in signs):
        return Shape(date=True, year_only=letters == {"y"})
    thousands = sum(map(len, re.findall(r"(?<=[0#?.]),+(?![,0#?])", signs)))
    return Shape(
        per_cent="%" in signs,
        divisor=1000**thousands,
        words=printed.strip() if any(map(str.isalpha, printed)) else "",
        invisible=not signs.strip() and not printed.strip(),
    )


def per_cent(fraction: float) -> str:
    """With an exponent, so that neither decimal mark can be read into it."""
    return under_either_mark(Decimal(repr(fraction)).scaleb(2)) + "%"


def under_either_mark(number: Decimal) -> str:
    sign, digits, exponent = number.as_tuple()
    return f"{'-' * sign}{''.join(map(str, digits))}E{exponent}"


def date_text(days: float, epoch: datetime, year_only: bool) -> str:
    try:
        moment = epoch + timedelta(seconds=round(days * 86_400))
    except (OverflowError, ValueError):
        return "#VALUE!"
    return str(moment.year) if year_only else str(moment).removesuffix(" 00:00:00")
