"""What is said of a table, and the columns that many tables have."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

from tierfall.tables.columns import (
    Category,
    Column,
    Figure,
    Listed,
    Technology,
    Text,
    Unit,
    Year,
)

ACTIVITY = Listed("activity", headers=("actividad", "activity code"))
PLANT = Listed("plant", headers=("planta", "instalación", "facility"))
PROVINCE = Listed("province", headers=("provincia",))
TECHNOLOGY = Technology("technology", headers=("tecnología", "proceso"))
FUEL = Listed("fuel", headers=("combustible",))
FUEL_GROUP = Listed(
    "fuel_group",
    headers=("grupo", "grupo de combustible", "grupo combustible", "tipo de combustible"),
)
POLLUTANT = Listed("pollutant", headers=("contaminante", "gas"))
CATEGORY = Category("category", headers=("categoría",))
NAME = Text("name", headers=("nombre",))
YEAR = Year("year", headers=("año", "anio", "ejercicio"))
FROM_YEAR = Year(
    "from_year", headers=("from", "desde", "año inicial", "año desde", "desde año", "año inicio")
)
TO_YEAR = Year("to_year", headers=("to", "hasta", "año final", "año hasta", "hasta año", "año fin"))
PERIOD = (FROM_YEAR, TO_YEAR)
VALUE = Figure("value", required=True, headers=("valor", "cantidad", "quantity"))
UNIT = Unit("unit", "emission", required=True, headers=("units", "unidad", "unidades"))
OTHER_SPELLINGS = Column("aliases", type="text[]", null=False)

_REMARKS = (
    Text("reference", headers=("referencia", "fuente", "source")),
    Text(
        "note",
        headers=(
            *("notes", "remark", "remarks", "comment", "comments"),
            *("nota", "notas", "observaciones", "comentario", "comentarios"),
        ),
    ),
)
_PROVENANCE = (
    Column("id", type="bigint", null=False),
    Column("source_id", type="integer"),
    Column("source_row", type="integer"),
)
# Looks at a row whose cells are read, and may give the column at fault and the cause.
Check = Callable[[Mapping[str, Any]], tuple[str, str] | None]


@dataclass(frozen=True, eq=False)
class Description:
    """A table of the schema `input` or `ref`. A file may hold `key` and `other`."""

    name: str
    _: KW_ONLY
    key: Sequence[Column]  # a row with the key of a stored row replaces it
    other: Sequence[Column] = ()
    derived: Sequence[Column] = ()  # the loader works them out
    internal: Sequence[Column] = ()  # the database fills them
    schema: str = "input"
    provenance: bool = True  # it was made LIKE audit.provenance
    # What only a table that files are loaded into needs:
    loadable: bool = True
    order: int = 1000  # tables are stored from the lowest to the highest
    also_called: Sequence[str] = ()  # in the name of a file or a sheet
    only_by_name: bool = False  # its header is not enough to tell it from another table
    in_template: bool = True
    declares: str | None = None  # the column whose names it brings into being
    one_of: Sequence[str] = ()  # at least one of these two is required
    replaces: Sequence[str] = ()  # what --replace takes as one set of rows
    checks: Sequence[Check] = ()
    remark: str = ""  # for the manual

    @property
    def written(self) -> tuple[Column, ...]:
        """The columns that a file may hold."""
        return (*self.key, *self.other, *(_REMARKS if self.provenance else ()))

    @property
    def columns(self) -> tuple[Column, ...]:
        provenance = _PROVENANCE if self.provenance else ()
        return (*self.written, *self.derived, *self.internal, *provenance)
