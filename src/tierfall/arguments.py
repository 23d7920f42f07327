"""The values that the options of the commands can take."""

from collections.abc import Iterable
from enum import StrEnum
from pathlib import Path
from typing import TypedDict, TypeVar

from tierfall.names.spelling import loose
from tierfall.refusals import UsageError

T = TypeVar("T", int, str)

YEARS, PORTS = range(1900, 2101), range(1024, 65536)
Severity = StrEnum("Severity", "error warning")
Language = StrEnum("Language", "en es")
GwpSet = StrEnum("GwpSet", {"AR4": "AR4", "AR5": "AR5", "AR6": "AR6"})
Export = StrEnum("Export", "nfr lps grid crt crf etf")
Import = StrEnum("Import", "nfr crt guidebook variables")
# The options of `export` that only some tables use.
EXPORTS_USING = {
    "country": ("nfr", "lps", "crt", "crf"),
    "submission": ("nfr", "lps", "crt", "crf", "etf"),
    "gwp": ("crf", "crt", "etf"),
    "compare": ("crt",),
    "template": ("etf",),
    "thresholds": ("lps",),
    "by_facility": ("lps",),
    "version": ("nfr", "lps"),
}


class ExportArguments(TypedDict, total=False):
    year: int | Iterable[int] | None
    country: str | None
    submission: str | None
    public: bool
    gwp: str | None
    strict: bool
    compare: str | None
    template: str | Path | None
    thresholds: bool
    by_facility: bool
    version: str | None


def require(condition: object, message: str) -> None:
    if not condition:
        raise UsageError(message)


def require_among(name: str, value: object, choices: type[StrEnum] | range) -> None:
    """None stands for an option that was left out."""
    if value is None or value in list(choices):
        return
    if isinstance(choices, range):
        raise UsageError(f"{name} is a number from {choices[0]} to {choices[-1]}, not {value!r}")
    raise UsageError(f"{name} is one of {', '.join(choices)}, not {value!r}")


def as_list(given: T | Iterable[T] | None) -> list[T]:
    """Where an option can be repeated, a script may give one value or several."""
    if given is None:
        return []
    return [given] if isinstance(given, str) or not isinstance(given, Iterable) else list(given)


def values_by_name(options: Iterable[str] | None) -> dict[str, list[str]]:
    """Options of the form NAME=VALUE, with every value that a name was given."""
    found: dict[str, list[str]] = {}
    for option in options or ():
        name, equals, value = map(str.strip, option.partition("="))
        require(name and equals, f"write COLUMN=VALUE, not {option!r}")
        name = next((known for known in found if loose(known) == loose(name)), name)
        found[name] = list(dict.fromkeys([*found.get(name, ()), value]))
    return found


def value_by_name(options: Iterable[str] | None, flag: str) -> dict[str, str]:
    """The same, where a name can have only one value."""
    found = values_by_name(options)
    for name, values in found.items():
        if len(values) > 1:
            raise UsageError(f"{flag} gives {name} both {values[0]!r} and {values[1]!r}")
    return {name: values[0] for name, values in found.items()}
