"""Other names that analysts keep for good."""

from tierfall.tables.columns import Choice, Listed, NewName, Text, required
from tierfall.tables.description import NAME, Description

_LISTS = {
    "plant": ("plants", "planta", "plantas"),
    "activity": ("activities", "actividad", "actividades"),
    "fuel": ("fuels", "combustible", "combustibles"),
    "pollutant": ("pollutants", "contaminante", "contaminantes"),
    "province": ("provinces", "provincia", "provincias"),
    "unit": ("units", "unidad", "unidades"),
}

TABLES = (
    Description(
        "aliases",
        key=[
            Choice("list", _LISTS, required=True, headers=("lista",)),
            NewName("alias", required=True, headers=("otro nombre",)),
        ],
        other=[required(NAME)],
        internal=[Text(name) if name == "unit" else Listed(name) for name in _LISTS],
        order=80,
        also_called=["alias"],
        declares="alias",
    ),
)
