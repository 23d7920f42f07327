"""What an analyst can say about the files of a load."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypedDict

from tierfall.errors import TierfallError


@dataclass(frozen=True, kw_only=True)
class LoadOptions:
    """Each field is the `tierfall load` option of the same name."""

    dry_run: bool = False
    replace: bool = False
    remove: bool = False
    decimal: str | None = None
    encoding: str | None = None
    kind: str | None = None
    set: Mapping[str, str] = field(default_factory=dict)
    where: Mapping[str, str | Sequence[str]] = field(default_factory=dict)
    ignore_column: Sequence[str] = ()
    ignore_columns: Sequence[str] = ()  # another name for it, which holds both once tidied
    rename: Mapping[str, str] = field(default_factory=dict)
    sheet: Sequence[str] = ()
    visible_only: bool = False
    mapping: str | Path | None = None

    def __post_init__(self) -> None:
        """A script may give one name for a list of them, and a year as a number."""
        if self.replace and self.remove:
            raise TierfallError("a load can replace or remove, not both")
        if self.mapping and self.kind:
            raise TierfallError("a mapping names its own kinds of table: leave out --kind")
        tidied = {
            "sheet": _texts(self.sheet),
            "ignore_columns": _texts(self.ignore_columns) + _texts(self.ignore_column),
            "ignore_column": (),
            "set": {column: str(value) for column, value in self.set.items()},
            "where": {h: v if isinstance(v, str) else _texts(v) for h, v in self.where.items()},
        }
        for name, value in tidied.items():
            object.__setattr__(self, name, value)

    @property
    def wanted(self) -> dict[str, tuple[str, ...]]:
        """`where`, with all the values of each header."""
        return {header: _texts(values) for header, values in self.where.items()}


def _texts(given: object) -> tuple[str, ...]:
    several = isinstance(given, list | tuple | set | frozenset | range)
    return tuple(map(str, given)) if several else (str(given),)  # type: ignore[call-overload]


class LoadArguments(TypedDict, total=False):
    """The same, as keyword arguments."""

    dry_run: bool
    replace: bool
    remove: bool
    decimal: str | None
    encoding: str | None
    kind: str | None
    set: Mapping[str, str]
    where: Mapping[str, str | Sequence[str]]
    ignore_column: Sequence[str]
    ignore_columns: Sequence[str]
    rename: Mapping[str, str]
    sheet: Sequence[str]
    visible_only: bool
    mapping: str | Path | None
