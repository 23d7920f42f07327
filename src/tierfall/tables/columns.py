"""The sorts of column. Each says what the database holds, and how a cell of a file is read."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Literal, TypeVar


@dataclass(frozen=True, eq=False)
class Column:
    name: str
    _: KW_ONLY
    headers: Sequence[str] = ()  # its other names in a header, in any table
    required: bool = False  # a file must have the column, and fill it
    may_be_blank: bool = False  # though it is required, a blank in it has a meaning
    default: object = None  # what a blank is stored as
    kept: bool = False  # a file that lacks the column leaves the stored value as it is
    remark: str = ""  # for the manual
    type: str = "text"  # PostgreSQL's name for the base type
    null: bool | None = None  # whether it may hold NULL, where the above do not tell

    @property
    def nullable(self) -> bool:
        if self.null is not None:
            return self.null
        return self.may_be_blank or not (self.required or self.default is not None)


class Text(Column):
    """Stored as it is written."""


class NewName(Column):
    """The code that a row brings into being."""


class FreeName(Column):
    """A name that needs no declaring. Of two spellings of it, the first is kept."""


@dataclass(frozen=True, eq=False)
class Listed(Column):
    """A name that must be known. `among` is the list, if the column is not called after it."""

    among: str = ""

    @property
    def list(self) -> str:
        return self.among or self.name


class Technology(Column):
    """A process of the row's activity."""


class Category(Column):
    """A code of the tree that the row's pollutant is reported in."""


class Keys(Column):
    """One notation key, or several."""


@dataclass(frozen=True, eq=False)
class Choice(Column):
    """One of a few words, each with its other spellings."""

    choices: Mapping[str, Sequence[str]]


@dataclass(frozen=True, eq=False, kw_only=True)
class Flag(Column):
    """Yes or no."""

    default: bool | None = False
    type: str = "boolean"


@dataclass(frozen=True, eq=False, kw_only=True)
class Year(Column):
    words: Mapping[str, Sequence[str]] = field(default_factory=dict)  # that may stand for a year
    type: str = "integer"


@dataclass(frozen=True, eq=False)
class Number(Column):
    """A number from `low` to `high`. None is no bound."""

    low: int | None = 0
    high: int | None = None
    _: KW_ONLY
    above_zero: bool = False
    units: Sequence[str] = ()  # spellings of its own unit, which a cell may repeat
    fraction: bool = False  # 98% is 0.98. A column called *_pct, or weight, just drops the sign.
    type: str = "double precision"


@dataclass(frozen=True, eq=False, kw_only=True)
class Figure(Column):
    """The column `value`, whose cells a file may spread over years, pollutants or fuels."""

    negative: bool = True
    keys: bool = False  # a notation key may stand in its place, and is stored in `notation_key`
    per_cent: bool = False  # 45% is read, with a unit such as % of TSP
    limit: bool = False  # <0.5 is read, and marked in `below_limit`
    type: str = "double precision"


@dataclass(frozen=True, eq=False)
class Unit(Column):
    """Of activity data (any unit), of an emission (a mass of the pollutant), or of a factor."""

    of: Literal["activity", "emission", "factor"]


AnyColumn = TypeVar("AnyColumn", bound=Column)


def required(column: AnyColumn) -> AnyColumn:
    return replace(column, required=True)
