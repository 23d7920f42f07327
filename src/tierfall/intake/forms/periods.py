"""Months and quarters, as a header or a cell names them."""

import re
from typing import NamedTuple

from tierfall.names.spelling import loose

_NAMES = (
    "january enero jan ene, february febrero feb, march marzo mar, april abril apr abr, may mayo,"
    " june junio jun, july julio jul, august agosto aug ago, september septiembre setiembre sep sept"
    " set, october octubre oct, november noviembre nov, december diciembre dec dic"
)
_MONTHS = {name: n for n, names in enumerate(_NAMES.split(","), start=1) for name in names.split()}
NUMBERED = {str(n): names.split()[0] for n, names in enumerate(_NAMES.split(","), start=1)}
_MONTH = "|".join(sorted(_MONTHS, key=len, reverse=True))
_YEAR = r"(?P<year>(?:19|20)\d\d)"
_FORMS = [
    re.compile(form)
    for form in (
        rf"(?P<name>{_MONTH})\.?(?:[ /]?(?:de )?(?P<year>(?:19|20)?\d\d))?",
        rf"{_YEAR}[ /m](?P<month>\d\d?)(?:[ /](?:01|28|29|30|31))?",
        rf"(?:0?1/)?(?P<month>\d\d?)[ /]{_YEAR}",
        rf"(?:[qt]|quarter |trimestre )(?P<quarter>[1-4])(?:[ /]{_YEAR})?",
        rf"(?P<quarter>[1-4])(?:[qt]|\S{{0,3}} (?:quarter|trimestre))(?:[ /]{_YEAR})?",
    )
]
_WHOLE_YEAR = re.compile(
    r"(?:del? |from )?(?:"
    r"(?:0?1 (?:de )?)?(?:january|enero|jan|ene)\D*?(?P<a>\d{4})? "
    r"(?:to |al? )?(?:31 (?:de )?)?(?:december|diciembre|dec|dic)\D*(?P<b>\d{4})"
    r"|0?1[/. ]0?1[/. ](?P<c>\d{4}) (?:to |al? )?(?:31[/. ]12|12[/. ]31)[/. ](?P<d>\d{4})"
    r"|(?P<e>\d{4}) 01 01 (?:to |al? )?(?P<f>\d{4}) 12 31)"
)
# Of the short names, only those that are no other word: mar, may, set and ago are.
NAMES_A_PART = re.compile(
    rf"\b({'|'.join(name for name in _MONTHS if len(name) > 3)}|jan|ene|feb|jun|jul|oct|nov|dec|dic"
    r"|semestre|trimestre|cuatrimestre|quarter|half year|first half|second half|[qh][1-4]|[1-4]t)\b"
    r"|\d\d?[/.]\d\d?[/.]\d{4}|\d{4} \d\d \d\d"
)


class YearPart(NamedTuple):
    """A month is one of 12, and a quarter one of 4."""

    number: int
    of: int
    year: str | None = None


def part_named(text: str) -> YearPart | None:
    plain = loose(text)
    for form in _FORMS:
        if found := form.fullmatch(plain):
            groups = found.groupdict()
            year = groups["year"] and groups["year"].rjust(4, "#").replace("##", "20")
            if "quarter" in groups:
                return YearPart(int(groups["quarter"]), 4, year)
            month = _MONTHS[groups["name"]] if "name" in groups else int(groups["month"])
            return YearPart(month, 12, year) if 1 <= month <= 12 else None
    return None


def whole_year(text: str) -> str | None:
    """The year of `01/01/2023 - 31/12/2023`, or of `January to December 2023`."""
    found = _WHOLE_YEAR.search(loose(text)) if len(text) < 300 else None
    years = set(filter(None, found.groups())) if found else set()
    return years.pop() if len(years) == 1 else None


def shortfall(numbers: list[int], of: int) -> str | None:
    """Why these months or quarters are no whole year."""
    what = "months" if of == 12 else "quarters"
    if len(set(numbers)) < len(numbers):
        return f"one of the {what} stands twice"
    if len(numbers) < of:
        return (
            f"only {len(numbers)} of the {of} {what} are given, which is part of a year:"
            " give them all, with 0 where there was nothing"
        )
    return None
