"""The tables of the schemas `input` and `ref`: `tables.activity_data` is an SQLAlchemy Core table.

Each module describes the tables of one area in its `TABLES`, in plain declarations. The loader, the
blank templates and the manual read those, so only a script that asks for a Core table imports
SQLAlchemy. A migration creates each table, and a test holds it to its description.
"""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from typing import TYPE_CHECKING

from tierfall.tables.description import Description

if TYPE_CHECKING:
    from sqlalchemy import MetaData, Table

    metadata: MetaData


@cache
def descriptions() -> dict[str, Description]:
    """Every table by its name, in the order in which a load stores them."""
    areas = (area.name for area in iter_modules(__path__) if area.name != "core")
    found = [
        table
        for area in areas
        for table in getattr(import_module(f"{__name__}.{area}"), "TABLES", ())
    ]
    return {table.name: table for table in sorted(found, key=lambda table: table.order)}


@cache
def headers() -> dict[str, tuple[str, ...]]:
    """Each column that a file may hold, with its other names."""
    found: dict[str, tuple[str, ...]] = {}
    for table in descriptions().values():
        for column in table.written if table.loadable else ():
            found[column.name] = tuple(
                dict.fromkeys((*found.get(column.name, ()), *column.headers))
            )
    return found


def __getattr__(name: str) -> "Table":
    if name != "metadata" and (name.startswith("_") or name not in descriptions()):
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from tierfall.tables.core import METADATA

    if name == "metadata":
        return METADATA  # type: ignore[return-value]
    return METADATA.tables[f"{descriptions()[name].schema}.{name}"]


def __dir__() -> list[str]:
    return [*globals(), "metadata", *descriptions()]
