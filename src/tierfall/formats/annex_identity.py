"""The cells that say whose annex it is, which all the CLRTAP templates share."""

import re

from tierfall.formats.cell_source import Selection, Source
from tierfall.formats.workbook import Page

_FIRST_VERSION = "v1.0"


class Identity:
    def __init__(self, source: Source, selection: Selection) -> None:
        self._source = source
        self.country = source.country.strip().upper()
        self._version = (selection.version or _FIRST_VERSION).strip()

    def write(self, page: Page, year: int, year_of: str) -> None:
        """Cells A4 to C7."""
        page.put_row(4, 0, ["COUNTRY:", self.country or None, "(as ISO2 code)"])
        page.put_row(5, 0, ["DATE:", f"{self._source.made:%d.%m.%Y}", "(as DD.MM.YYYY)"])
        page.put_row(6, 0, ["YEAR:", year, f"(as YYYY, year of {year_of})"])
        page.put_row(7, 0, ["Version:", self._version, "(as v1.0 for the initial submission)"])

    @property
    def remarks(self) -> list[str]:
        """Where these cells are not as the template asks."""
        remarks = list(self._source.remarks)
        if self.country and not re.fullmatch("[A-Z]{2}", self.country):
            remarks.append(
                f"the country {self._source.country!r} is no ISO2 code, which the template asks"
                " for: give two letters with --country"
            )
        if not re.fullmatch(r"v\d+\.\d+", self._version):
            remarks.append(f"the version {self._version!r} is not written like v1.0 or v2.1")
        return remarks


def csv_remarks(selection: Selection) -> list[str]:
    return ["a CSV has no place for the version"] if selection.version else []
