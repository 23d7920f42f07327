"""What a mapping says. A header is the file's word, and a column is tierfall's."""

import re
from dataclasses import dataclass, field

from tierfall.intake.validation.kinds import Kind
from tierfall.names.spelling import loose


def header_key(header: str) -> str:
    """Headers are alike whatever their case, accents, spaces and line breaks."""
    return loose(header).replace(" ", "")


@dataclass
class TableMapping:
    kind: Kind
    number: int
    columns: dict[str, str] = field(default_factory=dict)  # the header of each column
    join: dict[str, list[str]] = field(default_factory=dict)  # the headers that make one column
    values: dict[str, dict[str, str]] = field(default_factory=dict)  # what each header says
    constants: dict[str, str] = field(default_factory=dict)
    where: dict[str, list[str]] = field(default_factory=dict)
    where_not: dict[str, list[str]] = field(default_factory=dict)
    translate: dict[str, dict[str, str]] = field(default_factory=dict)
    extract: dict[str, re.Pattern[str]] = field(default_factory=dict)
    repeats: str | None = None

    @property
    def headers(self) -> list[str]:
        joined = [header for headers in self.join.values() for header in headers]
        return [*self.columns.values(), *joined, *self.values, *self.where, *self.where_not]


@dataclass
class FileMapping:
    name: str
    text: str
    tables: list[TableMapping] = field(default_factory=list)
    sheets: list[str] = field(default_factory=list)
    rename: dict[str, str] = field(default_factory=dict)
    decimal: str | None = None
    encoding: str | None = None

    @property
    def headers(self) -> list[str]:
        return list(dict.fromkeys(header for table in self.tables for header in table.headers))
