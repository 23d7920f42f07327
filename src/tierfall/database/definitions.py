"""The files of schema/, in an order in which they can be run."""

import re
from dataclasses import dataclass
from graphlib import TopologicalSorter
from pathlib import Path

from psycopg import sql

from tierfall.resources import SCHEMA

_DEFINES = re.compile(r"^CREATE OR REPLACE (?:VIEW|FUNCTION|AGGREGATE) (\w+\.\w+)", re.MULTILINE)
_REMARKS = re.compile(r"^COMMENT ON .*?';$|--[^\n]*", re.MULTILINE | re.DOTALL)
_NAMES = re.compile(r"\b\w+\.\w+\b")


@dataclass(frozen=True)
class Definition:
    path: Path
    sql: str

    @property
    def names(self) -> list[str]:
        """The views and functions that the file defines."""
        return _DEFINES.findall(self.sql)

    @property
    def views(self) -> list[str]:
        return [name for name in self.names if f"CREATE OR REPLACE VIEW {name}" in self.sql]

    @property
    def script(self) -> str:
        """Its SQL. The header becomes the object's comment, unless the file gives one for users."""
        if len(self.names) != 1 or re.search(r"^COMMENT ON (VIEW|FUNCTION)", self.sql, re.M):
            return self.sql
        header = "\n".join(re.findall(r"^-- (.*)", self.sql.partition("CREATE ")[0], re.M))
        kind = "VIEW" if self.views else "ROUTINE"
        return f"{self.sql};\nCOMMENT ON {kind} {self.names[0]} IS {sql.quote(header)}"


def names_in(statements: str) -> set[str]:
    """Each name with a schema in some SQL, comments aside."""
    return set(_NAMES.findall(_REMARKS.sub("", statements)))


def definitions(folder: Path = SCHEMA) -> list[Definition]:
    """Each file comes after those whose view or function it names.

    Files that define none follow, and of those roles/ comes last, as it governs all the others.
    """
    texts = {path: path.read_text(encoding="utf-8") for path in sorted(folder.rglob("*.sql"))}
    homes = {name: path for path, text in texts.items() for name in _DEFINES.findall(text)}
    needs = {
        path: sorted({homes[name] for name in names_in(texts[path]) if name in homes} - {path})
        for path in homes.values()
    }
    rest = sorted((p for p in texts if p not in needs), key=lambda p: p.parent.name == "roles")
    order = [*TopologicalSorter(needs).static_order(), *rest]
    return [Definition(path, texts[path]) for path in order]
