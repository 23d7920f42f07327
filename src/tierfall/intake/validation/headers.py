"""The names that a column may go by."""

from functools import lru_cache

from tierfall import tables
from tierfall.intake.validation.spelling import without_marks
from tierfall.names.spelling import loose

HEADER_WITHIN_ROWS = 50
TYPED_ROWS = 20_000  # a longer sheet is taken to be one table, written by a program
IGNORED = "previous_value"  # printed in a questionnaire for comparison, and never read
MONTH = "month"  # no table has it: the twelve of a year are summed

# How forms put it, beside the names that the tables themselves give.
_ON_FORMS = {
    IGNORED: ("valor anterior", "valor año anterior", "año anterior", "previous year", "last year"),
    MONTH: ("mes", "quarter", "trimestre"),
    "activity": ("código de actividad", "código actividad"),
    "fuel": ("fuel type", "fuel name", "type of fuel"),
    "ncv_gj_per_t": (
        *("PCI (MJ/kg)", "NCV (MJ/kg)", "NCV (TJ/kt)", "NCV (TJ/Gg)", "LHV (GJ/t)", "LHV (MJ/kg)"),
        *("net calorific value (GJ/t)", "poder calorífico inferior (GJ/t)"),
    ),
    "plant": (
        *("centro", "centro de trabajo", "central", "fábrica", "complejo", "establecimiento"),
        *("site", "installation", "plant code", "código de planta", "código planta"),
    ),
    "pollutant": ("substance", "sustancia", "parameter", "parámetro"),
    "sulphur_pct": ("S (%)", "sulfur (%)", "contenido de azufre (%)", "sulphur content (%)"),
    "unit": ("ud", "ud.", "uds", "uds.", "unid.", "unidad de medida", "unit of measure", "UoM"),
    "value": ("amount",),
    "year": (
        *("reporting year", "inventory year", "calendar year", "data year", "period", "periodo"),
        *("año de los datos", "año del inventario", "año de inventario", "anualidad"),
    ),
}


_BRACKETS = str.maketrans("[]", "()", " ")


def _key(header: str) -> str:
    return loose(header).strip("*:# ").translate(_BRACKETS)


_COLUMNS = {
    _key(spelling): column
    for spellings in (_ON_FORMS, tables.headers())
    for column, others in spellings.items()
    for spelling in (column, *others)
}


@lru_cache(maxsize=4096)
def column_named(header: str) -> str | None:
    """The column that a header stands for. A form's marks, as in `Year*` or `Year:`, are dropped."""
    if len(header) >= 100:
        return None
    return _COLUMNS.get(_key(header)) or _COLUMNS.get(_key(without_marks(header.rstrip(": "))))
